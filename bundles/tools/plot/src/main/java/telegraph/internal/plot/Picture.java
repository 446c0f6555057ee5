package telegraph.internal.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** A figure drawn in both formats. */
public record Picture(byte[] svg, byte[] png) {
  /** Pixels for each point of the SVG. */
  private static final double RESOLUTION = 1.5;

  /** Batik's own encoder needs a further library. */
  private static final class InlineImages extends ImageHandlerBase64Encoder {
    @Override
    public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
      try {
        out.write(encoded(image));
      } catch (IOException problem) {
        throw new SVGGraphics2DIOException(problem);
      }
    }
  }

  /** Empty where no text can be drawn, as on a machine without fonts. */
  public static Optional<Picture> of(Figure figure) {
    if (!canDrawText()) {
      return Optional.empty();
    }
    List<JFreeChart> panels = new ArrayList<>();
    for (Panel panel : figure.panels()) {
      panels.add(
          panel instanceof HeatMap map ? HeatMapDrawing.of(map) : ChartDrawing.of((Chart) panel));
    }
    int columns = figure.columns();
    int rows = (panels.size() + columns - 1) / columns;
    Dimension panel =
        columns > 1
            ? new Dimension(columns > 2 ? 430 : 520, columns > 2 ? 390 : 460)
            : new Dimension(760, rows > 1 ? 300 : 500);
    Dimension size = new Dimension(columns * panel.width, rows * panel.height);
    Consumer<Graphics2D> painter =
        graphics -> {
          graphics.setColor(Color.WHITE);
          graphics.fillRect(0, 0, size.width, size.height);
          for (int k = 0; k < panels.size(); k++) {
            double x = k % columns * panel.width;
            double y = k / columns * panel.height;
            panels.get(k).draw(graphics, new Rectangle2D.Double(x, y, panel.width, panel.height));
          }
        };
    try {
      return Optional.of(new Picture(svg(size, painter), png(size, painter)));
    } catch (IOException | ParserConfigurationException onlyMemoryIsWritten) {
      throw new IllegalStateException(onlyMemoryIsWritten);
    }
  }

  private static boolean canDrawText() {
    try {
      Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      return graphics.getFontMetrics(Style.FONT).stringWidth("x") > 0;
    } catch (InternalError | LinkageError | RuntimeException noFont) {
      return false;
    }
  }

  private static byte[] png(Dimension size, Consumer<Graphics2D> painter) throws IOException {
    BufferedImage image =
        new BufferedImage(
            (int) (RESOLUTION * size.width),
            (int) (RESOLUTION * size.height),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(RESOLUTION, RESOLUTION);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    painter.accept(graphics);
    return encoded(image);
  }

  private static byte[] encoded(RenderedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }

  private static byte[] svg(Dimension size, Consumer<Graphics2D> painter)
      throws IOException, ParserConfigurationException {
    SVGGeneratorContext context =
        SVGGeneratorContext.createDefault(
            DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    context.setComment(null);
    context.setPrecision(2);
    context.setImageHandler(new InlineImages());
    StringWriter text = new StringWriter();
    synchronized (Picture.class) { // Batik shares its number formats among all threads
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      graphics.setSVGCanvasSize(size);
      painter.accept(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
      graphics.stream(root, text, false, true);
    }
    // Without the DOCTYPE no reader is sent to the network for a DTD.
    return text.toString()
        .replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "")
        .getBytes(StandardCharsets.UTF_8);
  }
}
