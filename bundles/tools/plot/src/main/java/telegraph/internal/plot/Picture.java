package telegraph.internal.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Document;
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
    return of(figure, Scale.AUTO);
  }

  /** A scale other than {@link Scale#AUTO} wins over that of the panels. */
  public static Optional<Picture> of(Figure figure, Scale scale) {
    if (!canDrawText()) {
      return Optional.empty();
    }
    Consumer<Graphics2D> painter = painter(figure, scale);
    return Optional.of(new Picture(svg(size(figure), painter), png(size(figure), painter)));
  }

  /** The SVG alone, of a figure that {@link #of} could draw. */
  public static byte[] svg(Figure figure, Scale scale) {
    return svg(size(figure), painter(figure, scale));
  }

  private static JFreeChart drawing(Panel panel, Scale scale, Dimension size) {
    if (panel instanceof PlaneMap map) {
      return PlaneMapDrawing.of(map, scale, size);
    }
    return panel instanceof HeatMap map
        ? HeatMapDrawing.of(map, scale)
        : ChartDrawing.of((Chart) panel, scale, size);
  }

  /** Maps in a column each take the height that they need; all other panels are alike. */
  private static Dimension panelSize(Figure figure, int panel) {
    int columns = figure.columns();
    if (columns == 1 && figure.panels().get(panel) instanceof PlaneMap map) {
      return PlaneMapDrawing.size(map, figure.rows() > 1 ? 980 : 760);
    }
    return columns > 1
        ? new Dimension(columns > 2 ? 430 : 520, columns > 2 ? 390 : 460)
        : new Dimension(760, figure.rows() > 1 ? 300 : 500);
  }

  private static Rectangle place(Figure figure, int panel) {
    Dimension size = panelSize(figure, panel);
    int above =
        IntStream.range(0, panel / figure.columns())
            .map(row -> panelSize(figure, row * figure.columns()).height)
            .sum();
    return new Rectangle(panel % figure.columns() * size.width, above, size.width, size.height);
  }

  private static Dimension size(Figure figure) {
    Rectangle last = place(figure, figure.panels().size() - 1);
    return new Dimension(figure.columns() * last.width, last.y + last.height);
  }

  private static Consumer<Graphics2D> painter(Figure figure, Scale scale) {
    List<JFreeChart> panels =
        IntStream.range(0, figure.panels().size())
            .mapToObj(k -> drawing(figure.panels().get(k), scale, panelSize(figure, k)))
            .toList();
    return graphics -> {
      graphics.setColor(Color.WHITE);
      graphics.fill(new Rectangle(size(figure)));
      for (int k = 0; k < panels.size(); k++) {
        panels.get(k).draw(graphics, place(figure, k));
      }
    };
  }

  private static boolean canDrawText() {
    try {
      Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      return graphics.getFontMetrics(Style.FONT).stringWidth("x") > 0;
    } catch (InternalError | LinkageError | RuntimeException noFont) {
      return false;
    }
  }

  private static byte[] png(Dimension size, Consumer<Graphics2D> painter) {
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

  private static byte[] encoded(RenderedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException onlyMemoryIsWritten) {
      throw new UncheckedIOException(onlyMemoryIsWritten);
    }
    return bytes.toByteArray();
  }

  private static byte[] svg(Dimension size, Consumer<Graphics2D> painter) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document());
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
      try {
        // Unescaped, as Batik would escape each half of a surrogate pair by itself.
        graphics.stream(root, text, false, false);
      } catch (IOException onlyMemoryIsWritten) {
        throw new UncheckedIOException(onlyMemoryIsWritten);
      }
    }
    // Without the DOCTYPE no reader is sent to the network for a DTD.
    return text.toString()
        .replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "")
        .getBytes(StandardCharsets.UTF_8);
  }

  private static Document document() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException nothingIsConfigured) {
      throw new IllegalStateException(nothingIsConfigured);
    }
  }
}
