package telegraph.internal.drawing;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import telegraph.internal.geometry.Arc;
import telegraph.internal.geometry.Shape;
import telegraph.internal.table.VertexTable;

/** A table of vertices, each with the bulge of the edge that leaves it. */
final class Vertices implements Drawing {
  private final Path file;
  private final VertexTable table;

  Vertices(Path file) {
    this.file = file;
    table = VertexTable.read(file);
  }

  @Override
  public Optional<Double> unit() {
    return table.unit();
  }

  @Override
  public Shape shape(String layer, double gap) {
    Sketch sketch = new Sketch(file.toString());
    List<VertexTable.Loop> loops = table.loops();
    Optional<List<double[]>> foil =
        Optional.of(loops.stream().flatMap(loop -> loop.vertices().stream()).toList())
            .filter(all -> loops.size() <= 2 && all.stream().allMatch(vertex -> vertex[2] == 0))
            .flatMap(Airfoil::lednicer);
    for (VertexTable.Loop loop : foil.isPresent() ? loops.subList(0, 1) : loops) {
      Pen pen = new Pen(loop::place, new AffineTransform());
      for (List<double[]> ring : rings(foil.orElse(loop.vertices()))) {
        for (int k = 0; k < ring.size(); k++) {
          double[] from = ring.get(k);
          double[] to = ring.get((k + 1) % ring.size());
          pen.arc(new Arc(from[0], from[1], to[0], to[1], from[2]));
        }
        sketch.add(pen, true);
      }
    }
    return sketch.shape(gap, false);
  }

  /** Rings need nothing between them if each ends by repeating its first vertex. */
  private static List<List<double[]>> rings(List<double[]> vertices) {
    List<List<double[]>> rings = new ArrayList<>();
    int start = 0;
    for (int k = 1; k < vertices.size(); k++) {
      double[] first = vertices.get(start);
      if (k > start + 2 && vertices.get(k)[0] == first[0] && vertices.get(k)[1] == first[1]) {
        rings.add(vertices.subList(start, k + 1));
        start = k + 1;
      }
    }
    return start == vertices.size() ? rings : List.of(vertices);
  }
}
