package telegraph.internal.line.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import telegraph.api.Mesh;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.formula.Smoothness;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.text.Numbers;

/** Finds where a formula jumps with no interface there, which costs the scheme its order. */
public final class Jumps {
  /** A smaller jump, relative to the largest value, is let pass. */
  private static final double NOTICEABLE = 1e-6;

  private Jumps() {}

  /** At most one for each of scattering, absorption and the source, which is taken at this time. */
  public static List<String> warnings(Layering layering, double time) {
    Mesh mesh = layering.space().mesh();
    Map<Integer, String> warnings = new TreeMap<>();
    for (int index = 0; index < layering.count(); index++) {
      MaterialsTable.Layer layer = layering.layer(index);
      List<Formula> formulas = new ArrayList<>(List.of(layer.scattering(), layer.absorption()));
      layer.source().ifPresent(formulas::add);
      for (int k = 0; k < formulas.size(); k++) {
        int kind = k;
        if (formulas.get(k).uses("x") && !warnings.containsKey(k)) {
          Smoothness smoothness =
              formulas
                  .get(k)
                  .smoothness(
                      "x",
                      Map.of("x", new Interval(layer.from(), layer.to()), "t", Interval.of(time)));
          smoothness.breaks().stream()
              .filter(
                  at ->
                      Math.abs(at.height()) > NOTICEABLE * smoothness.size()
                          && !isHarmless(at.at(), layer, mesh))
              .findFirst()
              .ifPresent(
                  at ->
                      warnings.put(
                          kind,
                          formulas.get(kind).what()
                              + " jumps at x = "
                              + Numbers.rounded(at.at(), 12)
                              + ", where there is no interface; that costs the order, so list it in interfaces or split the material there"));
        }
      }
    }
    return List.copyOf(warnings.values());
  }

  /** A face is as good as an interface, unless a small cell may lean across it. */
  private static boolean isHarmless(double x, MaterialsTable.Layer layer, Mesh mesh) {
    double near = Interfaces.NEAR * mesh.spacing() + 4 * Math.ulp(x);
    int cell = mesh.cellAt(x + near);
    return x - layer.from() <= near
        || layer.to() - x <= near
        || x - mesh.position(cell, -1) <= near && !mesh.isSmall(cell) && !mesh.isSmall(cell - 1);
  }
}
