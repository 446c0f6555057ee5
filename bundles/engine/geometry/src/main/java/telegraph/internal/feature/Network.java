package telegraph.internal.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The borders in both directions, joined at their vertices. Edges 2k and 2k + 1 are twins. */
final class Network {
  private final List<Border> edges = new ArrayList<>();
  private final List<Feature.Vertex> vertices = new ArrayList<>();
  private final int[] starts;
  private final int[] next;

  Network(Painting painting, double near) {
    for (Border border : painting.borders()) {
      edges.addAll(List.of(border, border.reversed()));
    }
    starts = new int[size()];
    next = new int[size()];
    Arrays.fill(starts, -1);
    BoundsTree<Integer> ends =
        new BoundsTree<>(
            IntStream.range(0, size()).boxed().toList(),
            edge -> Bounds.of(stroke(edge).from(), stroke(edge).from()));
    for (int edge = 0; edge < size(); edge++) {
      if (starts[edge] < 0) {
        Xy place = stroke(edge).from();
        List<Integer> rays = ends.where(Bounds.of(place, place).grown(8 * near)::meets);
        rays.removeIf(ray -> starts[ray] >= 0);
        join(place, rays);
      }
    }
  }

  private void join(Xy place, List<Integer> rays) {
    // Rays that start in one direction are told apart by where they are a little later.
    double step = rays.stream().mapToDouble(ray -> stroke(ray).length()).min().orElseThrow() / 100;
    rays.sort(
        Comparator.comparingDouble(
            ray -> {
              Xy chord = stroke(ray).at(step / stroke(ray).length()).minus(stroke(ray).from());
              return Math.atan2(chord.y(), chord.x());
            }));
    for (int k = 0; k < rays.size(); k++) {
      starts[rays.get(k)] = vertices.size();
      next[rays.get((k + 1) % rays.size()) ^ 1] = rays.get(k);
    }
    vertices.add(new Feature.Vertex(place, rays.stream().map(edges::get).toList()));
  }

  int size() {
    return edges.size();
  }

  Border edge(int edge) {
    return edges.get(edge);
  }

  Stroke stroke(int edge) {
    return edges.get(edge).stroke();
  }

  /** The edge that follows, on the way round what lies on the left. */
  int next(int edge) {
    return next[edge];
  }

  /** The edge whose {@link #next} this is. */
  int previous(int edge) {
    int ray = edge;
    while (next[ray ^ 1] != edge) {
      ray = next[ray ^ 1];
    }
    return ray ^ 1;
  }

  Feature.Vertex start(int edge) {
    return vertices.get(starts[edge]);
  }

  List<Feature.Vertex> vertices() {
    return vertices;
  }
}
