package telegraph.internal.line.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import telegraph.api.Mesh;
import telegraph.internal.formula.Formula;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.text.Numbers;

/** Finds where a formula jumps with no interface there, which costs the scheme its order. */
public final class Jumps {
  private static final int SAMPLES = 1024;
  private static final int MOST_SAMPLES = 50_000;

  /** A smaller jump, relative to the largest value, is taken for a steep slope. */
  private static final double NOTICEABLE = 1e-6;

  private Jumps() {}

  /** At most one for each of scattering, absorption and the source, which is taken at this time. */
  public static List<String> warnings(Layering layering, double time) {
    Mesh mesh = layering.space().mesh();
    Map<Integer, String> warnings = new TreeMap<>();
    for (int index = 0; index < layering.count(); index++) {
      MaterialsTable.Layer layer = layering.layer(index);
      int samples =
          Math.min(
              MOST_SAMPLES,
              SAMPLES / layering.count() + 2 * (layering.start(index + 1) - layering.start(index)));
      List<Formula> formulas = new ArrayList<>(List.of(layer.scattering(), layer.absorption()));
      layer.source().ifPresent(formulas::add);
      for (int k = 0; k < formulas.size(); k++) {
        Formula formula = formulas.get(k);
        OptionalDouble x =
            !formula.uses("x") || warnings.containsKey(k)
                ? OptionalDouble.empty()
                : first(
                    k == 2 ? at -> formula.valueOrNaN(at, time) : formula::valueOrNaN,
                    layering.inside(layer.from(), layer),
                    layering.inside(layer.to(), layer),
                    samples,
                    mesh);
        if (x.isPresent()) {
          warnings.put(
              k,
              formula.what()
                  + " jumps at x = "
                  + Numbers.rounded(x.getAsDouble(), 12)
                  + ", where there is no interface;"
                  + " that costs the order, so list it in interfaces or split the material there");
        }
      }
    }
    return List.copyOf(warnings.values());
  }

  private static OptionalDouble first(
      DoubleUnaryOperator f, double from, double to, int samples, Mesh mesh) {
    double[] values = new double[samples + 1];
    double least = 0;
    for (int k = 0; k <= samples; k++) {
      values[k] = f.applyAsDouble(from + (to - from) * k / samples);
      least = Math.abs(values[k]) * NOTICEABLE > least ? Math.abs(values[k]) * NOTICEABLE : least;
    }
    for (int k = 0; k < samples; k++) {
      double low = from + (to - from) * k / samples;
      double high = from + (to - from) * (k + 1) / samples;
      double atLow = values[k];
      double atHigh = values[k + 1];
      double whole = Math.abs(atHigh - atLow);
      // Halving keeps a jump, and halves a slope.
      for (int halvings = 0; Math.abs(atHigh - atLow) > Math.max(least, whole / 12); halvings++) {
        double middle = (low + high) / 2;
        if (halvings == 60 || middle <= low || middle >= high) {
          if (high - from > Interfaces.NEAR * mesh.spacing()
              && to - low > Interfaces.NEAR * mesh.spacing()
              && !isHarmless(high, mesh)) {
            return OptionalDouble.of(Math.abs(high) < 1e-15 * (to - from) ? 0 : high);
          }
          break;
        }
        double value = f.applyAsDouble(middle);
        if (Math.abs(value - atLow) > Math.abs(atHigh - value)) {
          high = middle;
          atHigh = value;
        } else {
          low = middle;
          atLow = value;
        }
      }
    }
    return OptionalDouble.empty();
  }

  /** A face is as good as an interface, unless a small cell may lean across it. */
  private static boolean isHarmless(double x, Mesh mesh) {
    double near = Interfaces.NEAR * mesh.spacing() + 4 * Math.ulp(x);
    int cell = mesh.cellAt(x + near);
    return x - mesh.position(cell, -1) <= near && !mesh.isSmall(cell) && !mesh.isSmall(cell - 1);
  }
}
