package local.old;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import telegraph.api.Form;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Operators;
import telegraph.api.Patch;
import telegraph.api.Polynomial;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Upwinding;

/**
 * The form a + J⁰ + J¹, regrouped so that nothing cancels in a small cell's rows. Summed as
 * printed, terms of size 1 cancel there to size α, and M⁻¹ then multiplies their round-off by 1/α.
 */
final class DodForm {
  static final Setting<Double> LAMBDA =
      Setting.real(
          "lambda",
          1e-6,
          1e6,
          "cells below this fraction are stabilized; by default 1, 0.55, 0.45, then 0.74/degree");

  private final Space space;

  /** 1 − η = min(1, α/λ) for each small cell: the share that the background scheme keeps. */
  private final Map<Integer, Double> shares = new TreeMap<>();

  DodForm(Space space, Settings settings) {
    this.space = space;
    Mesh mesh = space.mesh();
    double lambda = settings.find(LAMBDA).orElse(defaultLambda(space.degree()));
    for (int cell : mesh.smallCells()) {
      if (mesh.isSmall(cell + 1)) {
        throw new InputException(
            "DoD does not cover the adjacent small cells: "
                + mesh.describe(cell)
                + " and "
                + mesh.describe(cell + 1)
                + "; move a cut, or choose a stabilization that merges cells");
      }
      shares.put(cell, Math.min(1, mesh.fraction(cell) / lambda));
    }
  }

  /** The paper's values to degree 2, and above that a fit to its authors' optima. */
  private static double defaultLambda(int degree) {
    return degree <= 2 ? new double[] {1, 0.55, 0.45}[degree] : 0.74 / degree;
  }

  /** The three forms, where the upwind neighbour takes the given share of the volume terms. */
  Operators operators(double upwindShare) {
    return new Operators(
        space.mass(),
        of(Upwinding.MINUS, upwindShare),
        of(Upwinding.PLUS, 1 - upwindShare),
        of(Upwinding.CENTRAL, 0.5));
  }

  /** The form for one flux, where the left neighbour takes the share L of the volume terms. */
  Form of(Upwinding flux, double leftShare) {
    List<Form> terms = new ArrayList<>();
    for (Map.Entry<Integer, Double> share : shares.entrySet()) {
      double eta = 1 - share.getValue();
      terms.add(bridge(space.patch(share.getKey()), flux, leftShare).times(eta));
    }
    return space.derivative(flux, shares).plus(terms);
  }

  /** What passes between the two neighbours directly, across the small cell. */
  private static Form bridge(Patch cell, Upwinding flux, double leftShare) {
    Polynomial left = cell.polynomial(-1);
    Polynomial own = cell.polynomial(0);
    Polynomial right = cell.polynomial(1);
    Polynomial h = left.times(flux.left()).plus(right.times(flux.right()));
    return cell.atLeftFace(h, left)
        .minus(cell.atRightFace(h, right))
        .plus(cell.integral(h.dx(), own))
        .minus(cell.integral(own, h.dx()))
        .plus(neighbourVolume(cell, h, left).times(leftShare))
        .plus(neighbourVolume(cell, h, right).times(1 - leftShare));
  }

  /** ∫ (H(u) − uⱼ)·∂ₓwⱼ + uⱼ·∂ₓH(w). */
  private static Form neighbourVolume(Patch cell, Polynomial h, Polynomial neighbour) {
    return cell.integral(h.minus(neighbour), neighbour.dx()).plus(cell.integral(neighbour, h.dx()));
  }
}
