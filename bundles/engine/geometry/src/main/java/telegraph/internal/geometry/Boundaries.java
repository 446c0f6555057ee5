package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What the cutter needs of the regions. A point's regions follow from the curves below it, and
 * those that pass below all of a cell need not be kept.
 *
 * @param below the regions that cover a point below all the curves
 */
record Boundaries(List<Curve> curves, BitSet below) {
  static Boundaries of(Grid grid, List<Region> regions) {
    Boundaries all = new Boundaries(new ArrayList<>(), new BitSet());
    for (int region = 0; region < regions.size(); region++) {
      Shape shape = regions.get(region).shape();
      Curve.addAll(region, shape, grid, all.curves);
      for (; shape instanceof Shape.Outside outside; shape = outside.shape()) {
        all.below.flip(region);
      }
    }
    return all;
  }

  /** Those that matter to one cell, as the map shows them to it. None if no curve enters it. */
  Boundaries seenBy(UnaryOperator<Curve> cell) {
    Boundaries own = new Boundaries(new ArrayList<>(), (BitSet) below.clone());
    boolean entered = false;
    for (Curve far : curves) {
      Curve curve = cell.apply(far);
      if (curve.x1() > 0 && curve.x0() < 1) {
        double a = curve.x0() >= 0 ? curve.y0() : curve.y(0);
        double b = curve.x1() <= 1 ? curve.y1() : curve.y(1);
        if (Math.max(a, b) <= 0 && curve.x0() <= 0 && curve.x1() >= 1) {
          own.below.flip(curve.region());
        } else if (Math.min(a, b) < 1) {
          own.curves.add(curve);
          entered |= Math.max(a, b) > 0;
        }
      }
    }
    if (!entered) {
      own.curves.stream()
          .filter(curve -> curve.x0() <= 0.5 && curve.x1() > 0.5)
          .forEach(curve -> own.below.flip(curve.region()));
      own.curves.clear();
    }
    return own;
  }

  /** Those that reach into one column of cells. */
  Boundaries inColumn(int i) {
    return new Boundaries(
        curves.stream().filter(curve -> curve.x1() > i && curve.x0() < i + 1).toList(), below);
  }
}
