package telegraph.internal.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import telegraph.internal.plot.ColourScale;
import telegraph.internal.plot.Outline;
import telegraph.internal.plot.Palette;
import telegraph.internal.plot.Scale;
import telegraph.internal.report.Row;
import telegraph.internal.text.Numbers;

/** Maps of the plane over time, for a page. Each pixel takes a byte for each layer and scale. */
public final class MapMovie {
  /** The frames are thinned until they fit, so that a page stays under 20 MB. */
  private static final int MOST_BYTES = 10_000_000;

  /** Codes up to this are colours; the next is a negative value, and the last a solid. */
  private static final int BRIGHTEST = 127;

  /** Of Deflate's nine. The usual sixth takes three times as long, and saves a fifth. */
  private static final int EFFORT = 3;

  /**
   * One of the things that a reader can choose to see. Only the first has a logarithmic scale too.
   *
   * @param name in the chooser
   * @param symbol at the colour bar
   */
  public record Layer(String name, String symbol, Palette palette) {}

  private MapMovie() {}

  /**
   * @param maps at each time, the pixels of each layer, row by row from the bottom
   * @param body the pixels of the picture, with NaN in a solid. The maps may have fewer, and are
   *     then interpolated
   * @param fit whether each frame gets the whole colour bar, until the reader says otherwise
   */
  public static Player player(
      List<Double> times,
      List<Layer> layers,
      IntFunction<List<double[][]>> maps,
      double[][] body,
      double[] box,
      List<Outline> outlines,
      Scale scale,
      boolean fit) {
    SortedMap<Integer, Row> frames = new TreeMap<>();
    List<Integer> wanted =
        IntStream.range(0, times.size()).filter(k -> Movie.keeps(k, times.size())).boxed().toList();
    long bytes = 0;
    // Coarse to fine, so that what fits is evenly spread.
    for (int stride = Integer.highestOneBit(wanted.size());
        stride > 0 && bytes < MOST_BYTES / 2;
        stride /= 2) {
      for (int k = 0; k < wanted.size(); k++) {
        int snapshot = wanted.get(k);
        if ((k % stride == 0 || k == wanted.size() - 1) && !frames.containsKey(snapshot)) {
          List<double[][]> pixels = maps.apply(snapshot);
          List<List<Row>> packed = packed(layers, pixels);
          bytes +=
              packed.stream()
                  .flatMap(List::stream)
                  .mapToInt(map -> map.get("codes") instanceof byte[] codes ? codes.length : 0)
                  .sum();
          frames.put(
              snapshot,
              new Row()
                  .with("time", Numbers.rounded(times.get(snapshot), 6))
                  .with("size", Scale.largest(pixels.get(0)))
                  .with("maps", packed));
        }
      }
    }

    Row data =
        new Row()
            .with("box", DoubleStream.of(box).boxed().toList())
            .with("body", packed(body, Scale.LINEAR, Palette.PALE))
            .with("layers", layers.stream().map(MapMovie::data).toList())
            .with("fit", fit)
            .with("log", scale.resolve(maps.apply(times.size() - 1).get(0)) == Scale.LOG)
            .with("lines", outlines.stream().map(outline -> data(outline, box)).toList())
            .with("frames", List.copyOf(frames.values()));
    return Player.of("maps.js", data, frames.size(), times.size());
  }

  /** The scale that the page does not open with has half the resolution. */
  private static List<List<Row>> packed(List<Layer> layers, List<double[][]> maps) {
    return IntStream.range(0, layers.size())
        .mapToObj(
            k ->
                Stream.of(Scale.LINEAR, Scale.LOG)
                    .limit(k == 0 ? 2 : 1)
                    .map(scale -> packed(maps.get(k), scale, layers.get(k).palette))
                    .toList())
        .toList();
  }

  /** A map of one value has no range of its own that the other frames should make room for. */
  private static Row packed(double[][] pixels, Scale kind, Palette palette) {
    ColourScale scale = ColourScale.of(pixels, kind, palette);
    int width = pixels[0].length;
    byte[] codes = new byte[pixels.length * width];
    byte[] above = new byte[width];
    for (int j = 0; j < pixels.length; j++) {
      encode(pixels[pixels.length - 1 - j], scale, above, codes, j * width);
    }
    DoubleUnaryOperator onBar = scale.isLogarithmic() ? Math::log10 : value -> value;
    return new Row()
        .with("low", onBar.applyAsDouble(scale.low()))
        .with("high", onBar.applyAsDouble(scale.high()))
        .with("columns", width)
        .with("rows", pixels.length)
        .with("varies", scale.level().isEmpty())
        .with("level", onBar.applyAsDouble(scale.level().orElse(Double.NaN)))
        .with("codes", deflated(codes));
  }

  /** A row as its difference from the one above, which it then replaces. */
  private static void encode(
      double[] row, ColourScale scale, byte[] above, byte[] codes, int start) {
    for (int i = 0; i < row.length; i++) {
      int code =
          !Double.isFinite(row[i])
              ? BRIGHTEST + 2
              : scale.isMarked(row[i])
                  ? BRIGHTEST + 1
                  : (int) (BRIGHTEST * scale.share(row[i]) + 0.5);
      codes[start + i] = (byte) (code - above[i]);
      above[i] = (byte) code;
    }
  }

  private static byte[] deflated(byte[] codes) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(EFFORT);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      out.write(codes);
    } catch (IOException onlyMemoryIsWritten) {
      throw new UncheckedIOException(onlyMemoryIsWritten);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static Row data(Layer layer) {
    return new Row()
        .with("name", layer.name)
        .with("symbol", layer.symbol)
        .with(
            "palette",
            IntStream.rangeClosed(0, BRIGHTEST)
                .mapToObj(code -> layer.palette.colour((code + 0.5) / (BRIGHTEST + 1)))
                .toList());
  }

  /** As an SVG path in a square of side 8000. */
  private static Row data(Outline outline, double[] box) {
    StringBuilder path = new StringBuilder();
    for (double[] stroke : outline.strokes()) {
      for (int k = 0; k < stroke.length; k += 2) {
        path.append(k == 0 ? 'M' : 'L')
            .append(Math.round(8000 * (stroke[k] - box[0]) / (box[1] - box[0])))
            .append(' ')
            .append(Math.round(8000 * (box[3] - stroke[k + 1]) / (box[3] - box[2])));
      }
    }
    return Movie.key(outline.label(), outline.colour())
        .with("width", outline.width())
        .with("path", path.toString());
  }
}
