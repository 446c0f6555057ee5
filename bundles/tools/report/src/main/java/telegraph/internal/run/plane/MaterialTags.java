package telegraph.internal.run.plane;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import telegraph.internal.geometry.Edge;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plot.Tag;
import telegraph.internal.problem.PlaneProblem;

/** The names of the materials in a picture, each pointing to where it is thickest. */
final class MaterialTags {
  private static final int MOST = 16;

  private MaterialTags() {}

  /** None if the body is all one material that has no name of its own. */
  static List<Tag> of(PlaneProblem problem, PieceMesh mesh, Pixels pixels) {
    double[][] regions = pixels.of((piece, across, up) -> mesh.region(piece));
    int[][] depths = depths(regions);
    Map<String, double[]> deepest = new LinkedHashMap<>();
    for (int j = 0; j < regions.length; j++) {
      for (int i = 0; i < regions[j].length; i++) {
        if (!Double.isNaN(regions[j][i])) {
          // Of equal depths, that nearest to the middle wins.
          double rank =
              depths[j][i]
                  - Math.abs(i / (double) regions[j].length - 0.5)
                  - Math.abs(j / (double) regions.length - 0.5);
          String name = problem.zones().get((int) regions[j][i]).name();
          double[] best = deepest.get(name);
          if (best == null || rank > best[2]) {
            deepest.put(name, new double[] {pixels.x(i), pixels.y(j), rank});
          }
        }
      }
    }
    addFoils(problem, mesh, pixels.box(), deepest);
    return problem.materials().size() == 1
        ? List.of()
        : deepest.entrySet().stream()
            .sorted(Comparator.comparingDouble(material -> -material.getValue()[2]))
            .limit(MOST)
            .map(material -> new Tag(material.getKey(), List.of(material.getValue()), true))
            .toList();
  }

  /** A material that is thinner than a pixel is named at a point of its border. */
  private static void addFoils(
      PlaneProblem problem, PieceMesh mesh, double[] box, Map<String, double[]> places) {
    mesh.borders()
        .forEach(
            face -> {
              Edge edge = face.edges().get(0);
              double x = face.frame().x(edge.x(0.5));
              double y = face.frame().y(edge.y(0.5));
              if (x > box[0] && x < box[1] && y > box[2] && y < box[3]) {
                places.putIfAbsent(
                    problem.zones().get(mesh.region(face.piece())).name(), new double[] {x, y, 0});
              }
            });
  }

  /** For each pixel, the steps along the axes to one of another region, or out of the picture. */
  private static int[][] depths(double[][] regions) {
    int rows = regions.length;
    int columns = regions[0].length;
    int[][] depths = new int[rows][columns];
    for (int direction : new int[] {1, -1}) {
      for (int k = 0; k < rows * columns; k++) {
        int pixel = direction > 0 ? k : rows * columns - 1 - k;
        int j = pixel / columns;
        int i = pixel % columns;
        int row = j - direction;
        int column = i - direction;
        int below = row >= 0 && row < rows && regions[row][i] == regions[j][i] ? depths[row][i] : 0;
        int beside =
            column >= 0 && column < columns && regions[j][column] == regions[j][i]
                ? depths[j][column]
                : 0;
        depths[j][i] =
            Math.min(direction > 0 ? Integer.MAX_VALUE : depths[j][i], 1 + Math.min(below, beside));
      }
    }
    return depths;
  }
}
