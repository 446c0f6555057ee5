package telegraph.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Initializes, on a second core, the parts of the JDK that Declarative Services will wait for. */
final class Preloader extends Thread {
  Preloader() {
    super("telegraph-preloader");
    setDaemon(true);
  }

  @Override
  public void run() {
    ZoneId.systemDefault().getRules();
    try {
      SAXParserFactory factory = SAXParserFactory.newInstance();
      factory.setNamespaceAware(true);
      byte[] sample =
          "<?xml version='1.0' encoding='UTF-8'?><a b='c'/>".getBytes(StandardCharsets.UTF_8);
      factory.newSAXParser().parse(new ByteArrayInputStream(sample), new DefaultHandler());
    } catch (IOException | ParserConfigurationException | SAXException problem) {
      throw new IllegalStateException("the JDK's XML parser does not work", problem);
    }
  }
}
