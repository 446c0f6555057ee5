package telegraph.internal.run.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.geometry.Edge;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Tree;
import telegraph.internal.geometry.TreeMesh;
import telegraph.internal.plot.Outline;
import telegraph.internal.plot.Strokes;

/** The walls, interfaces and grid lines of a mesh, with no more points than a picture can show. */
final class Outlines {
  /** Points are rounded to so many parts of the box, and what then has no length is left out. */
  private static final double PARTS = 8000;

  private static final int MOST_GRID_LINES = 160;
  private static final int MOST_CHORDS = 20_000;

  private Outlines() {}

  /**
   * @param box the part that is shown
   */
  static List<Outline> of(PieceMesh mesh, double[] box, int interfaceColour) {
    return Stream.of(
            new Outline(
                "interfaces",
                visible(borders(mesh, Face.Kind.INTERFACE, box), box),
                0.9,
                interfaceColour),
            new Outline("walls", visible(borders(mesh, Face.Kind.WALL, box), box), 1.6, 0x000000))
        .filter(outline -> !outline.strokes().isEmpty())
        .toList();
  }

  /** The parts in a box of the walls or the interfaces. A wall has the body on its left. */
  static List<double[]> borders(PieceMesh mesh, Face.Kind kind, double[] box) {
    return mesh.borders()
        .filter(face -> face.isFirst() && face.kind() == kind)
        .flatMap(
            face ->
                face.edges().stream()
                    .flatMap(
                        edge -> Strokes.clipped(stroke(edge, face.frame(), box), box).stream()))
        .toList();
  }

  /** The lines of the grid, and those that split its cells, as far as they can be told apart. */
  static Optional<Outline> ofCells(PieceMesh mesh, double[] box) {
    Grid grid = mesh.grid();
    double closest = Math.min(grid.dx() / (box[1] - box[0]), grid.dy() / (box[3] - box[2]));
    if (closest * MOST_GRID_LINES < 1 - 1e-9) {
      return Optional.empty();
    }
    List<double[]> lines = new ArrayList<>();
    IntStream.rangeClosed(0, grid.nx())
        .forEach(i -> lines.add(new double[] {grid.x(i), grid.bottom(), grid.x(i), grid.top()}));
    IntStream.rangeClosed(0, grid.ny())
        .forEach(j -> lines.add(new double[] {grid.left(), grid.y(j), grid.right(), grid.y(j)}));
    Set<Tree.Cell> split = mesh instanceof TreeMesh refined ? refined.tree().split() : Set.of();
    // Sorted, as a set has no order that every run would repeat.
    split.stream()
        .filter(cell -> Math.scalb(closest, -cell.level()) * MOST_GRID_LINES >= 1)
        .sorted(
            Comparator.comparingInt(Tree.Cell::level)
                .thenComparingLong(Tree.Cell::j)
                .thenComparingLong(Tree.Cell::i))
        .map(
            cell ->
                new Frame(
                    grid.left(),
                    grid.bottom(),
                    cell.i(),
                    cell.j(),
                    Math.scalb(grid.dx(), -cell.level()),
                    Math.scalb(grid.dy(), -cell.level())))
        .forEach(
            cell -> {
              lines.add(new double[] {cell.x(0.5), cell.y(0), cell.x(0.5), cell.y(1)});
              lines.add(new double[] {cell.x(0), cell.y(0.5), cell.x(1), cell.y(0.5)});
            });
    return Optional.of(
        new Outline(
            "grid",
            lines.stream().flatMap(line -> Strokes.clipped(line, box).stream()).toList(),
            0.4,
            mesh instanceof TreeMesh ? 0x555555 : 0x999999));
  }

  /** The chords that an arc is drawn with. */
  static int chords(Edge edge) {
    return (int) Math.max(1, Math.ceil(Math.abs(edge.angle()) * 40));
  }

  private static double[] stroke(Edge edge, Frame frame, double[] box) {
    // An arc that is longer than the box needs more chords to look round in it.
    double length =
        Math.max(
            Math.abs(edge.x1() - edge.x0()) * frame.dx(),
            Math.abs(edge.y1() - edge.y0()) * frame.dy());
    double boxes = length / Math.max(box[1] - box[0], box[3] - box[2]);
    int chords =
        (int)
            Math.max(
                chords(edge),
                Math.min(MOST_CHORDS, Math.sqrt(500 * boxes * Math.abs(edge.angle()))));
    double[] stroke = new double[2 * chords + 2];
    for (int k = 0; k <= chords; k++) {
      stroke[2 * k] = frame.x(edge.x((double) k / chords));
      stroke[2 * k + 1] = frame.y(edge.y((double) k / chords));
    }
    return stroke;
  }

  private static double rounded(double place, double from, double to) {
    return from + Math.rint((place - from) / (to - from) * PARTS) * (to - from) / PARTS;
  }

  private static List<double[]> visible(List<double[]> strokes, double[] box) {
    return strokes.stream()
        .map(
            stroke ->
                IntStream.range(0, stroke.length)
                    .mapToDouble(k -> rounded(stroke[k], box[k % 2 * 2], box[k % 2 * 2 + 1]))
                    .toArray())
        .filter(
            stroke ->
                stroke[0] != stroke[stroke.length - 2] || stroke[1] != stroke[stroke.length - 1])
        .toList();
  }
}
