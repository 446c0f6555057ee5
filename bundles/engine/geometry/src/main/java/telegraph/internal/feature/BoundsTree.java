package telegraph.internal.feature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds things by any test of their bounds, such as lying in a cone, in logarithmic time. */
final class BoundsTree<T> {
  private record Entry<T>(T item, Bounds bounds) {}

  private final List<Entry<T>> entries = new ArrayList<>();

  /** Node k has the children 2k and 2k + 1, which halve its entries. */
  private final Bounds[] nodes;

  BoundsTree(List<T> items, Function<T, Bounds> bounds) {
    items.forEach(item -> entries.add(new Entry<>(item, bounds.apply(item))));
    nodes = new Bounds[4 * items.size()];
    if (!items.isEmpty()) {
      build(1, 0, items.size());
    }
  }

  private void build(int node, int from, int to) {
    Bounds all = entries.get(from).bounds();
    for (int k = from + 1; k < to; k++) {
      all = all.hull(entries.get(k).bounds());
    }
    nodes[node] = all;
    if (to - from > 1) {
      boolean wide = all.right() - all.left() == all.size();
      entries
          .subList(from, to)
          .sort(
              Comparator.comparingDouble(
                  entry -> wide ? entry.bounds().centre().x() : entry.bounds().centre().y()));
      build(2 * node, from, (from + to) / 2);
      build(2 * node + 1, (from + to) / 2, to);
    }
  }

  /** The test must hold for every box round one for which it holds. */
  List<T> where(Predicate<Bounds> test) {
    return where(test, Integer.MAX_VALUE);
  }

  /** The same, but no more than so many. */
  List<T> where(Predicate<Bounds> test, int most) {
    List<T> found = new ArrayList<>();
    collect(1, 0, entries.size(), box -> found.size() < most && test.test(box), found);
    return found;
  }

  /** At most so many of those that pass a test: the ones whose bounds are nearest to a point. */
  List<T> nearest(Predicate<Bounds> test, Xy point, int most) {
    record Branch(int node, int from, int to, double distance) {}
    PriorityQueue<Branch> waiting =
        new PriorityQueue<>((a, b) -> Double.compare(a.distance(), b.distance()));
    waiting.add(new Branch(1, 0, entries.size(), 0));
    List<Integer> found = new ArrayList<>();
    while (!entries.isEmpty() && !waiting.isEmpty() && found.size() < most) {
      Branch branch = waiting.remove();
      int[] ends = {branch.from(), (branch.from() + branch.to()) / 2, branch.to()};
      for (int k = 0; k < 2 && ends[2] - ends[0] > 1; k++) {
        int child = 2 * branch.node() + k;
        if (test.test(nodes[child])) {
          waiting.add(new Branch(child, ends[k], ends[k + 1], nodes[child].distance(point)));
        }
      }
      if (ends[2] - ends[0] == 1 && test.test(nodes[branch.node()])) {
        found.add(ends[0]);
      }
    }
    return found.stream().sorted().map(entry -> entries.get(entry).item()).toList();
  }

  private void collect(int node, int from, int to, Predicate<Bounds> test, List<T> found) {
    if (from == to || !test.test(nodes[node])) {
      return;
    }
    if (to - from == 1) {
      found.add(entries.get(from).item());
    } else {
      collect(2 * node, from, (from + to) / 2, test, found);
      collect(2 * node + 1, (from + to) / 2, to, test, found);
    }
  }
}
