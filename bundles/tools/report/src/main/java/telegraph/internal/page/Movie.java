package telegraph.internal.page;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Marks;
import telegraph.internal.plot.Scale;
import telegraph.internal.report.Row;
import telegraph.internal.text.Numbers;

/**
 * Curves over time, for a page.
 *
 * @param snapshots how many the run took
 * @param frames at least one: those that {@link #keeps} chooses, or all, which are then thinned
 */
public record Movie(int snapshots, List<Frame> frames, Marks marks) {
  private static final int MOST_FRAMES = 201;

  /** About as many as the picture has pixels across. */
  private static final int COLUMNS = 700;

  /**
   * One time. Each curve has a panel of its own, under its label.
   *
   * @param curves with x rising, and a NaN where the line breaks
   */
  public record Frame(double time, List<Chart.Series> curves) {
    /** Crowded curves shrink at once, so that a list of frames is small too. */
    public Frame {
      curves = curves.stream().map(Movie::thinned).toList();
    }
  }

  public Movie {
    List<Frame> all = frames;
    frames =
        IntStream.range(0, all.size())
            .filter(k -> keeps(k, all.size()))
            .mapToObj(all::get)
            .toList();
  }

  /** Whether a page shows this one of so many snapshots: evenly spread, with the first and last. */
  public static boolean keeps(int snapshot, int snapshots) {
    int stride = Math.max(1, (snapshots - 2) / (MOST_FRAMES - 1) + 1);
    return snapshot % stride == 0 || snapshot == snapshots - 1;
  }

  public Player player(Scale scale) {
    double[][] last = {frames.get(frames.size() - 1).curves().get(0).y()};
    return Player.of(
        "curves.js",
        data().with("log", scale.resolve(last) == Scale.LOG),
        frames.size(),
        snapshots);
  }

  /** What curves.js reads. Frames on one mesh share their x. */
  private Row data() {
    DoubleSummaryStatistics domain = range(marks.walls().stream().mapToDouble(x -> x));
    frames.forEach(
        frame ->
            frame.curves().forEach(curve -> domain.combine(range(DoubleStream.of(curve.x())))));
    Map<Row, Integer> grids = new LinkedHashMap<>();
    List<Row> packed = new ArrayList<>();
    for (Frame frame : frames) {
      List<Row> curves = new ArrayList<>();
      for (Chart.Series curve : frame.curves()) {
        int grid = grids.computeIfAbsent(packed(curve.x()), unused -> grids.size());
        curves.add(
            packed(curve.y())
                .with("floor", Scale.floor(curve.y()))
                .with("label", curve.label())
                .with("grid", grid));
      }
      packed.add(
          new Row()
              .with("time", Numbers.rounded(frame.time(), 6))
              .with(
                  "size", range(DoubleStream.of(frame.curves().get(0).y()).map(Math::abs)).getMax())
              .with("curves", curves));
    }
    double length = domain.getMax() - domain.getMin();
    return new Row()
        .with("domain", List.of(domain.getMin(), domain.getMax()))
        .with("grids", List.copyOf(grids.keySet()))
        .with("frames", packed)
        .with("lines", marks.lines(length).stream().map(Movie::data).toList())
        .with("shades", marks.shades(length).stream().map(Movie::data).toList());
  }

  private static Row data(Marks.Lines lines) {
    return key(lines.label(), lines.colour())
        .with("width", lines.width())
        .with("positions", lines.positions());
  }

  private static Row data(Marks.Shade shade) {
    return key(shade.label(), shade.colour())
        .with(
            "bands", shade.bands().stream().map(band -> List.of(band.from(), band.to())).toList());
  }

  static Row key(String label, int colour) {
    return new Row()
        .with("label", label)
        .with("colour", String.format(Locale.ROOT, "#%06x", colour));
  }

  /** As 32-bit numbers, which keep both a small ripple on a level and many decades. */
  private static Row packed(double[] values) {
    DoubleSummaryStatistics range = range(DoubleStream.of(values));
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double origin = low > high / 2 || high < low / 2 ? low : 0;
    double unit = Math.max(Double.MIN_NORMAL, Math.max(high - origin, origin - low) * 1e-30);
    ByteBuffer codes = ByteBuffer.allocate(Float.BYTES * values.length);
    DoubleStream.of(values).forEach(value -> codes.putFloat((float) ((value - origin) / unit)));
    return new Row()
        .with("origin", origin)
        .with("unit", unit)
        .with("low", low)
        .with("high", high)
        .with("codes", Base64.getEncoder().encodeToString(codes.array()));
  }

  /** Both extremes of each column, so that a spike in one cell of a million still shows. */
  private static Chart.Series thinned(Chart.Series curve) {
    if (curve.x().length <= 2 * COLUMNS) {
      return curve;
    }
    DoubleSummaryStatistics domain = range(DoubleStream.of(curve.x()));
    double width = (domain.getMax() - domain.getMin()) / (COLUMNS - 1);
    DoubleSummaryStatistics[] columns = new DoubleSummaryStatistics[COLUMNS];
    for (int k = 0; k < curve.x().length; k++) {
      if (Double.isFinite(curve.x()[k] + curve.y()[k])) {
        int column = (int) Math.round((curve.x()[k] - domain.getMin()) / width);
        columns[column] = columns[column] == null ? new DoubleSummaryStatistics() : columns[column];
        columns[column].accept(curve.y()[k]);
      }
    }
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    double last = 0;
    for (int column = 0; column < COLUMNS; column++) {
      DoubleSummaryStatistics range = columns[column];
      if (range != null) {
        boolean rises = last < range.getAverage();
        last = rises ? range.getMax() : range.getMin();
        x.add(domain.getMin() + column * width).add(domain.getMin() + column * width);
        y.add(rises ? range.getMin() : range.getMax()).add(last);
      }
    }
    return new Chart.Series(curve.label(), x.build().toArray(), y.build().toArray(), curve.style());
  }

  private static DoubleSummaryStatistics range(DoubleStream values) {
    return values.filter(Double::isFinite).summaryStatistics();
  }
}
