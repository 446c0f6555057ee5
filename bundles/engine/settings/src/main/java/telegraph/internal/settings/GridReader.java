package telegraph.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Shape;
import telegraph.internal.problem.Zone;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** Makes the grid of a case in the plane from {@code domain} and {@code cells}. */
final class GridReader {
  private static final int MOST_CELLS = 4096 * 4096;
  private static final Pattern PAIR =
      Pattern.compile("0*([1-9]\\d{0,14})\\s*[xX×]\\s*0*([1-9]\\d{0,14})");
  private static final Setting<Long> ALONG_X =
      Setting.integer("cells", 1, MOST_CELLS, "").withDefault(64L);

  /** The default box exceeds the shape of {@code inside} by this share on each side. */
  private static final double MARGIN = 0.02;

  private GridReader() {}

  static Grid read(
      Request request, Supplier<double[]> usualBox, boolean periodicX, boolean periodicY) {
    double[] box = request.has("domain") ? typedBox(request) : usualBox.get();
    String what =
        request.what(
            request.has("domain") ? "domain" : request.has("inside") ? "inside" : "materials");
    double width = box[1] - box[0];
    double height = box[3] - box[2];
    if (!(Math.min(width, height) >= 1e-20 && Math.max(width, height) <= 1e20)) {
      throw new InputException(
          what + ": the box x0,x1,y0,y1 needs x0 < x1 and y0 < y1, and sides from 1e-20 to 1e20");
    }
    double[] cells = cells(request, height / width);
    if (cells[0] * cells[1] > MOST_CELLS) {
      throw new InputException(
          request.what("cells")
              + ": "
              + Numbers.full(cells[0])
              + " by "
              + Numbers.full(cells[1])
              + " cells are past the limit of 16 million, or 4096x4096");
    }
    Grid grid =
        new Grid(
            box[0], box[1], box[2], box[3], (int) cells[0], (int) cells[1], periodicX, periodicY);
    if (grid.tolerance() > 1e-5) {
      throw new InputException(
          what
              + ": the box lies too far from 0 for its cells to keep their digits; move the origin");
    }
    return grid;
  }

  /** Whether {@code cells} gives both counts. */
  static boolean hasPair(Request request) {
    Entry cells = request.entries().get("cells");
    return cells != null && PAIR.matcher(cells.text()).matches();
  }

  private static double[] cells(Request request, double shape) {
    Entry entry = request.entries().get("cells");
    Matcher pair = PAIR.matcher(entry == null ? "" : entry.text());
    if (pair.matches()) {
      return new double[] {Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2))};
    }
    if (entry != null && entry.text().matches("[^,;]*[xX×*:][^,;]*")) {
      throw new InputException(
          request.what("cells")
              + ": "
              + Words.quote(entry.text())
              + " is not a count such as 64, or two such as 64x32");
    }
    double nx = request.find(ALONG_X).orElseThrow();
    double square = nx * shape;
    double fewer = Math.max(1, Math.floor(square));
    return new double[] {nx, square / fewer <= (fewer + 1) / square ? fewer : fewer + 1};
  }

  private static double[] typedBox(Request request) {
    String text = request.find(CoreSettings.DOMAIN).orElseThrow();
    List<Double> ends = NumberList.of(request.what("domain"), text, Integer.MAX_VALUE);
    if (ends.size() != 4) {
      throw new InputException(
          request.what("domain")
              + ": "
              + Words.quote(text)
              + " is not x0,x1,y0,y1, as a case with shapes needs");
    }
    return ends.stream().mapToDouble(end -> end + 0.0).toArray(); // never −0
  }

  /** The least box that holds the filled ones among some zones. */
  static double[] boxRoundRows(List<Zone> zones) {
    List<Optional<double[]>> boxes =
        zones.stream()
            .filter(Zone.Material.class::isInstance)
            .map(zone -> zone.shape().bounds())
            .toList();
    if (boxes.isEmpty() || boxes.contains(Optional.<double[]>empty())) {
      throw new InputException(
          "domain: nothing bounds the body; add domain=x0,x1,y0,y1 in metres, or inside=SHAPE");
    }
    double[] hull = boxes.get(0).orElseThrow();
    for (Optional<double[]> box : boxes) {
      double[] own = box.orElseThrow();
      Arrays.setAll(
          hull, k -> (k % 2 == 0 ? Math.min(hull[k], own[k]) : Math.max(hull[k], own[k])) + 0.0);
    }
    return hull;
  }

  /** A little more than the shape of {@code inside}, or else that of the paper. */
  static double[] boxAround(Optional<Shape> inside) {
    Optional<double[]> bounds = inside.flatMap(Shape::bounds);
    if (bounds.isEmpty()) {
      return new double[] {-Math.PI, Math.PI, -Math.PI, Math.PI};
    }
    double[] box = bounds.get();
    double x = MARGIN * (box[1] - box[0]);
    double y = MARGIN * (box[3] - box[2]);
    return new double[] {box[0] - x, box[1] + x, box[2] - y, box[3] + y};
  }
}
