package telegraph.internal.run.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.geometry.Edge;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plot.Outline;

/** The walls, interfaces and grid lines of a mesh, with no more points than a picture can show. */
final class Outlines {
  /** Points are rounded to so many parts of the box, and what then has no length is left out. */
  private static final double PARTS = 8000;

  private static final int MOST_GRID_LINES = 160;

  private Outlines() {}

  static List<Outline> of(PieceMesh mesh) {
    List<double[]> walls = new ArrayList<>();
    List<double[]> interfaces = new ArrayList<>();
    mesh.borders()
        .filter(Face::isFirst)
        .forEach(
            face ->
                face.edges()
                    .forEach(
                        edge ->
                            add(
                                stroke(edge, face.frame(), mesh.grid().bounds()),
                                face.kind() == Face.Kind.WALL ? walls : interfaces)));
    return Stream.of(
            new Outline("interfaces", interfaces, 0.9, 0xe8590c),
            new Outline("walls", walls, 1.6, 0x000000))
        .filter(outline -> !outline.strokes().isEmpty())
        .toList();
  }

  /** Empty if the lines would be too close to tell apart. */
  static Optional<Outline> ofGrid(Grid grid) {
    if (Math.max(grid.nx(), grid.ny()) > MOST_GRID_LINES) {
      return Optional.empty();
    }
    Stream<double[]> columns =
        IntStream.rangeClosed(0, grid.nx())
            .mapToObj(i -> new double[] {grid.x(i), grid.bottom(), grid.x(i), grid.top()});
    Stream<double[]> rows =
        IntStream.rangeClosed(0, grid.ny())
            .mapToObj(j -> new double[] {grid.left(), grid.y(j), grid.right(), grid.y(j)});
    return Optional.of(new Outline("grid", Stream.concat(columns, rows).toList(), 0.4, 0x999999));
  }

  /** The chords that an arc is drawn with. */
  static int chords(Edge edge) {
    return (int) Math.max(1, Math.ceil(Math.abs(edge.angle()) * 40));
  }

  private static double[] stroke(Edge edge, Frame frame, double[] box) {
    int chords = chords(edge);
    double[] stroke = new double[2 * chords + 2];
    for (int k = 0; k <= chords; k++) {
      stroke[2 * k] = rounded(frame.x(edge.x((double) k / chords)), box[0], box[1]);
      stroke[2 * k + 1] = rounded(frame.y(edge.y((double) k / chords)), box[2], box[3]);
    }
    return stroke;
  }

  private static double rounded(double place, double from, double to) {
    return from + Math.rint((place - from) / (to - from) * PARTS) * (to - from) / PARTS;
  }

  private static void add(double[] stroke, List<double[]> strokes) {
    if (stroke[0] != stroke[stroke.length - 2] || stroke[1] != stroke[stroke.length - 1]) {
      strokes.add(stroke);
    }
  }
}
