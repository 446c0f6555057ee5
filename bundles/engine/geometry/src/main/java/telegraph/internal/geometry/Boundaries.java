package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * What the cutter needs of the regions. A point's regions follow from the curves below it. Of those
 * that pass below a cell, it only matters where their number is odd.
 *
 * @param below the bits of the layers at a point below all the curves
 */
record Boundaries(Layers layers, List<Curve> curves, BitSet below) {
  static Boundaries of(Grid grid, List<Region> regions) {
    Layers layers = new Layers(regions.stream().map(Region::shape).toList());
    List<Curve> curves = new ArrayList<>();
    for (int layer = 0; layer < layers.size(); layer++) {
      Curve.addAll(layer, layers.member(layer), grid, curves);
    }
    return new Boundaries(layers, curves, layers.far());
  }

  /** Those that matter to one cell, as the map shows them to it. None if no curve enters it. */
  Boundaries seenBy(UnaryOperator<Curve> cell) {
    Boundaries own = new Boundaries(layers, new ArrayList<>(), (BitSet) below.clone());
    // For each layer, the x at which the number of curves below the cell changes its parity.
    Map<Integer, TreeSet<Double>> changes = new TreeMap<>();
    for (Curve far : curves) {
      Curve curve = cell.apply(far);
      if (curve.x1() > 0 && curve.x0() < 1) {
        double a = curve.x0() >= 0 ? curve.y0() : curve.y(0);
        double b = curve.x1() <= 1 ? curve.y1() : curve.y(1);
        if (Math.max(a, b) <= 0) {
          TreeSet<Double> ends = changes.computeIfAbsent(curve.layer(), first -> new TreeSet<>());
          toggle(ends, Math.max(0, curve.x0()));
          toggle(ends, Math.min(1, curve.x1()));
        } else if (Math.min(a, b) < 1) {
          own.curves.add(curve);
        }
      }
    }
    boolean entered = !own.curves.isEmpty();
    changes.forEach(
        (layer, ends) -> {
          for (Iterator<Double> next = ends.iterator(); next.hasNext(); ) {
            double from = next.next();
            double to = next.next();
            if (entered && (from > 0 || to < 1)) {
              own.curves.add(new Curve(layer, from, -1, to, -1, Bend.NONE, 0));
            } else if (from <= 0.5 && to > 0.5) {
              own.below.flip(layer);
            }
          }
        });
    return own;
  }

  private static void toggle(Set<Double> ends, double x) {
    if (!ends.add(x)) {
      ends.remove(x);
    }
  }

  /** How many curves end within the cell that sees them. */
  long ends() {
    return curves.stream()
        .filter(curve -> curve.x0() > 0 && curve.y0() > 0 && curve.y0() < 1)
        .count();
  }

  /** Those that reach into one column of cells. */
  Boundaries inColumn(int i) {
    return new Boundaries(
        layers,
        curves.stream().filter(curve -> curve.x1() > i && curve.x0() < i + 1).toList(),
        below);
  }
}
