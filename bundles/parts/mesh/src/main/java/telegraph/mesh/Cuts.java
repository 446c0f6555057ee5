package telegraph.mesh;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import telegraph.api.InputException;
import telegraph.api.Mesh;

/** Collects cuts in any order. Positions are decimal, so that 1 − f keeps its digits. */
final class Cuts {
  /** What a cut takes while it is collected, before the solver makes its own estimate. */
  static final int BYTES_EACH = 600;

  private static final BigDecimal SMALLEST = BigDecimal.valueOf(Mesh.SMALLEST_FRACTION);

  private final SortedMap<Integer, TreeSet<BigDecimal>> byCell = new TreeMap<>();

  /** Cuts a background cell at a fraction of its size; {@code name} starts a refusal. */
  void add(int cell, BigDecimal fraction, String name) {
    TreeSet<BigDecimal> cuts = byCell.get(cell);
    if (cuts == null) {
      cuts = new TreeSet<>(List.of(BigDecimal.ZERO, BigDecimal.ONE));
      byCell.put(cell, cuts);
    }
    if (fraction.signum() <= 0 || fraction.compareTo(BigDecimal.ONE) >= 0) {
      throw new InputException(name + " needs a fraction strictly between 0 and 1 in size");
    }
    if (!cuts.add(fraction)) {
      throw new InputException(name + " is repeated");
    }
    if (fraction.subtract(cuts.lower(fraction)).compareTo(SMALLEST) < 0
        || Objects.requireNonNull(cuts.higher(fraction)).subtract(fraction).compareTo(SMALLEST)
            < 0) {
      throw new InputException(name + " leaves a piece below the limit of 1e-30 of a cell");
    }
  }

  Mesh applyTo(Mesh background) {
    List<Mesh.Split> splits = new ArrayList<>();
    for (Map.Entry<Integer, TreeSet<BigDecimal>> cell : byCell.entrySet()) {
      List<Double> fractions = new ArrayList<>();
      BigDecimal start = BigDecimal.ZERO;
      for (BigDecimal end : cell.getValue().tailSet(start, false)) {
        fractions.add(end.subtract(start).doubleValue());
        start = end;
      }
      splits.add(new Mesh.Split(cell.getKey(), fractions));
    }
    return background.withSplits(splits);
  }
}
