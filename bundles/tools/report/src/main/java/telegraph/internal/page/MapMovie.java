package telegraph.internal.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import telegraph.internal.plot.ColourScale;
import telegraph.internal.plot.Outline;
import telegraph.internal.plot.Palette;
import telegraph.internal.plot.Scale;
import telegraph.internal.report.Row;
import telegraph.internal.text.Numbers;

/** Maps of the plane over time, for a page. Each pixel takes a byte for each scale. */
public final class MapMovie {
  /** The frames are thinned until they fit, so that a page stays under 20 MB. */
  private static final int MOST_BYTES = 10_000_000;

  /** Codes up to this are colours; the next is a negative value, and the last a solid. */
  private static final int BRIGHTEST = 127;

  private MapMovie() {}

  /**
   * @param maps the pixels at each time, row by row from the bottom
   */
  public static Player player(
      List<Double> times,
      IntFunction<double[][]> maps,
      double[] box,
      List<Outline> outlines,
      Scale scale,
      String symbol,
      Palette palette) {
    SortedMap<Integer, Row> frames = new TreeMap<>();
    List<Integer> wanted =
        IntStream.range(0, times.size()).filter(k -> Movie.keeps(k, times.size())).boxed().toList();
    int bytes = 0;
    // Coarse to fine, so that what fits is evenly spread.
    for (int stride = Integer.highestOneBit(wanted.size());
        stride > 0 && bytes < MOST_BYTES / 2;
        stride /= 2) {
      for (int k = 0; k < wanted.size(); k++) {
        int snapshot = wanted.get(k);
        if ((k % stride == 0 || k == wanted.size() - 1) && !frames.containsKey(snapshot)) {
          Row frame = frame(times.get(snapshot), maps.apply(snapshot));
          bytes += String.valueOf(frame.get("codes")).length();
          frames.put(snapshot, frame);
        }
      }
    }
    double[][] last = maps.apply(times.size() - 1);
    Row data =
        new Row()
            .with("box", DoubleStream.of(box).boxed().toList())
            .with("pixels", List.of(last[0].length, last.length))
            .with(
                "palette",
                IntStream.rangeClosed(0, BRIGHTEST)
                    .mapToObj(code -> palette.colour((code + 0.5) / (BRIGHTEST + 1)))
                    .toList())
            .with("symbol", symbol)
            .with("fit", palette != Palette.THERMAL)
            .with("log", scale.resolve(last) == Scale.LOG)
            .with("lines", outlines.stream().map(outline -> data(outline, box)).toList())
            .with("frames", List.copyOf(frames.values()));
    return Player.of("maps.js", data, frames.size(), times.size());
  }

  private static Row frame(double time, double[][] pixels) {
    ColourScale linear = ColourScale.of(pixels, Scale.LINEAR);
    ColourScale log = ColourScale.of(pixels, Scale.LOG);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      for (ColourScale scale : List.of(linear, log)) {
        for (int j = pixels.length - 1; j >= 0; j--) {
          byte[] codes = new byte[pixels[j].length];
          for (int i = 0; i < codes.length; i++) {
            double value = pixels[j][i];
            codes[i] =
                (byte)
                    (!Double.isFinite(value)
                        ? BRIGHTEST + 2
                        : scale.isMarked(value)
                            ? BRIGHTEST + 1
                            : Math.round(BRIGHTEST * scale.share(value)));
          }
          out.write(codes);
        }
      }
    } catch (IOException onlyMemoryIsWritten) {
      throw new UncheckedIOException(onlyMemoryIsWritten);
    }
    return new Row()
        .with("time", Numbers.rounded(time, 6))
        .with("size", Scale.magnitudes(pixels).max().orElse(0))
        .with(
            "ranges",
            List.of(
                List.of(linear.low(), linear.high()),
                List.of(Math.log10(log.low()), Math.log10(log.high()))))
        .with("codes", Base64.getEncoder().encodeToString(bytes.toByteArray()));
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
