package telegraph.internal.feature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Finds the runs of borders that are small as a whole: specks and contacts. */
final class Specks {
  private Specks() {}

  static List<Feature> in(Network network, Painting painting, double reach) {
    List<Feature> found = new ArrayList<>();
    for (List<Integer> run : runs(network, (a, b) -> a.left() == b.left())) {
      int region = network.edge(run.get(0)).left();
      Bounds bounds = bounds(network, run);
      double area =
          run.stream().mapToDouble(edge -> network.stroke(edge).area(bounds.centre())).sum();
      boolean solid = painting.isSolid(region);
      // A loop that runs clockwise goes round a hole, and the wall that ends a strip is no speck.
      if (bounds.size() < reach
          && (isClosed(network, run)
              ? area > 0
              : parts(network, run.get(run.size() - 1) ^ 1, run.get(0) ^ 1))) {
        found.add(
            new Feature.Speck(
                bounds.centre(),
                bounds.size(),
                solid ? 0 : area,
                region,
                touched(network, run).filter(other -> other != region).toList()));
      }
    }
    for (List<Integer> run :
        runs(network, (a, b) -> a.left() == b.left() && a.right() == b.right())) {
      int left = network.edge(run.get(0)).left();
      int right = network.edge(run.get(0)).right();
      Bounds bounds = bounds(network, run);
      if (bounds.size() < reach
          && left < right
          && !painting.isSolid(left)
          && !painting.isSolid(right)
          && !isClosed(network, run)) {
        List<Integer> flanks =
            touched(network, run).filter(other -> other != left && other != right).toList();
        int first = run.get(0);
        int last = run.get(run.size() - 1);
        boolean widens = parts(network, first, last) || parts(network, last ^ 1, first ^ 1);
        found.add(new Feature.Contact(bounds.centre(), bounds.size(), left, right, flanks, widens));
      }
    }
    return found;
  }

  /** The longest chains of edges that are alike, each in its order. */
  private static List<List<Integer>> runs(Network network, BiPredicate<Border, Border> alike) {
    List<List<Integer>> runs = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int edge = 0; edge < network.size(); edge = seen.nextClearBit(edge)) {
      Border model = network.edge(edge);
      int first = edge;
      while (network.previous(first) != edge
          && alike.test(model, network.edge(network.previous(first)))) {
        first = network.previous(first);
      }
      List<Integer> run = new ArrayList<>();
      for (int at = first;
          !seen.get(at) && alike.test(model, network.edge(at));
          at = network.next(at)) {
        seen.set(at);
        run.add(at);
      }
      runs.add(run);
    }
    return runs;
  }

  /** Whether the banks on the left of a run leave its two ends at over 45° to each other. */
  private static boolean parts(Network network, int first, int last) {
    Stroke one = network.stroke(network.previous(first)).reversed();
    Stroke other = network.stroke(network.next(last));
    return one.direction(one.from()).dot(other.direction(other.from())) < Math.sqrt(0.5);
  }

  private static boolean isClosed(Network network, List<Integer> run) {
    return network.next(run.get(run.size() - 1)) == run.get(0);
  }

  private static Bounds bounds(Network network, List<Integer> run) {
    return run.stream()
        .map(edge -> network.stroke(edge).bounds())
        .reduce(Bounds::hull)
        .orElseThrow();
  }

  private static Stream<Integer> touched(Network network, List<Integer> run) {
    return run.stream()
        .flatMap(edge -> Stream.of(network.start(edge), network.start(edge ^ 1)))
        .flatMap(vertex -> vertex.rays().stream())
        .flatMap(ray -> Stream.of(ray.left(), ray.right()))
        .distinct();
  }
}
