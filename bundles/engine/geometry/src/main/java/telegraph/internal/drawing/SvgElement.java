package telegraph.internal.drawing;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;
import telegraph.api.InputException;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** An element of an SVG. What its {@code style} says counts as its attributes. */
final class SvgElement implements Entity {
  static final int MOST_DEPTH = 200;

  private static final Pattern LENGTH = Pattern.compile("(.*?)(px|pt|pc|mm|cm|in)?");

  /** In user units, as CSS fixes them. */
  private static final Map<String, Double> UNITS =
      Map.of("px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);

  final String name;
  final List<SvgElement> children = new ArrayList<>();

  /** The rules, if it is a style sheet. */
  final StringBuilder rules = new StringBuilder();

  private final Map<String, String> attributes = new HashMap<>();
  private final String place;

  private SvgElement(String place, String tag, Attributes given) {
    this.place = place;
    name = tag.replaceFirst("^svg:", "");
    for (int k = 0; k < given.getLength(); k++) {
      attributes.put(given.getQName(k).replaceFirst(".*:href", "href"), given.getValue(k).strip());
    }
    for (String declaration : get("style").split(";")) {
      String[] pair = declaration.split(":", 2);
      if (pair.length == 2) {
        attributes.put(pair[0].strip(), pair[1].replace("!important", "").strip());
      }
    }
  }

  /** The root of a document. No outside entity or DTD is loaded. */
  static SvgElement parse(Path file, String text) {
    Builder builder = new Builder(file);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://javax.xml.XMLConstants/feature/secure-processing", true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.newSAXParser().parse(new InputSource(new StringReader(text)), builder);
    } catch (SAXException | IOException problem) {
      String line = problem instanceof SAXParseException at ? ":" + at.getLineNumber() : "";
      throw new InputException(
          file + line + ": not valid XML: " + Words.oneLine(String.valueOf(problem.getMessage())));
    } catch (ParserConfigurationException theseFeaturesAreStandard) {
      throw new IllegalStateException(theseFeaturesAreStandard);
    }
    return builder.roots.get(0);
  }

  @Override
  public String label() {
    return place + ": " + name + (get("id").isEmpty() ? "" : " " + Words.quote(get("id")));
  }

  /** Empty if it is not given. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  double length(String attribute, double usual) {
    Matcher length = LENGTH.matcher(get(attribute));
    if (get(attribute).matches("(auto)?") || !length.matches()) {
      return usual;
    }
    return Numbers.parse(length.group(1))
            .orElseThrow(
                () ->
                    refusal(
                        attribute
                            + " is "
                            + Words.quote(get(attribute))
                            + ", which is no length in user units"))
        * (length.group(2) == null ? 1 : UNITS.getOrDefault(length.group(2), 1.0));
  }

  private static final class Builder extends DefaultHandler {
    private final Path file;
    private final List<SvgElement> roots = new ArrayList<>();
    private final Deque<SvgElement> open = new ArrayDeque<>();
    private Locator locator = new LocatorImpl();

    Builder(Path file) {
      this.file = file;
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public void startElement(String space, String local, String tag, Attributes attributes) {
      SvgElement element = new SvgElement(file + ":" + locator.getLineNumber(), tag, attributes);
      if (open.size() == MOST_DEPTH) {
        throw element.refusal("elements nest more than " + MOST_DEPTH + " deep");
      }
      (open.isEmpty() ? roots : open.getLast().children).add(element);
      open.addLast(element);
    }

    @Override
    public void endElement(String space, String local, String tag) {
      open.removeLast();
    }

    @Override
    public void characters(char[] text, int start, int length) {
      if (open.getLast().name.equals("style")) {
        open.getLast().rules.append(text, start, length);
      }
    }

    @Override
    public void skippedEntity(String entity) {
      throw new InputException(
          "%s:%s: the entity %s lies outside the file, and is not loaded"
              .formatted(file, locator.getLineNumber(), Words.quote(entity)));
    }
  }
}
