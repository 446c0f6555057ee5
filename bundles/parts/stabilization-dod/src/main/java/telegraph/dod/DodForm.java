package telegraph.dod;

import java.util.ArrayList;
import java.util.HashMap;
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
          "cells below this fraction are stabilized; by default 1, 0.55, 0.45, then 0.74/degree, and in the plane 1");

  private static final String REMEDY = "; move a cut, or choose a stabilization that merges cells";

  private final Space space;

  /** 1 − η = min(1, α/λ) for each small cell: the share that the background scheme keeps. */
  private final Map<Integer, Double> shares = new TreeMap<>();

  private final Map<Integer, OneSided> oneSided = new HashMap<>();

  /** Two-sided where it can be: no polynomial is extended across a wall or an interface. */
  DodForm(Space space, Settings settings) {
    this(space, settings, false);
  }

  private DodForm(Space space, Settings settings, boolean alwaysOneSided) {
    this.space = space;
    Mesh mesh = space.mesh();
    double lambda = settings.find(LAMBDA).orElse(defaultLambda(space.degree()));
    for (int cell : mesh.smallCells()) {
      double share = Math.min(1, mesh.fraction(cell) / lambda);
      shares.put(cell, share);
      int side = mesh.outwardSide(cell);
      if (side != 0 && (alwaysOneSided || mesh.isClosed(cell, -side))) {
        requireLarge(mesh, cell, side);
        oneSided.put(cell, new OneSided(space, cell, side, share));
      } else if (alwaysOneSided) {
        throw new InputException(
            "dod-one-sided finds no partner for "
                + mesh.describe(cell)
                + ", which lies between two cuts"
                + REMEDY);
      } else {
        requireLarge(mesh, cell, 1);
        requireLarge(mesh, cell, -1);
      }
    }
  }

  static DodForm oneSided(Space space, Settings settings) {
    return new DodForm(space, settings, true);
  }

  private static void requireLarge(Mesh mesh, int cell, int side) {
    if (mesh.isSmall(cell + side)) {
      throw new InputException(
          "DoD does not cover the adjacent small cells: "
              + mesh.describe(Math.min(cell, cell + side))
              + " and "
              + mesh.describe(Math.max(cell, cell + side))
              + REMEDY);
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
      int cell = share.getKey();
      OneSided leaning = oneSided.get(cell);
      terms.add(
          leaning == null
              ? bridge(space.patch(cell), flux, leftShare).times(1 - share.getValue())
              : leaning.terms(
                  flux, oneSided.get(Math.floorMod(cell - leaning.side(), space.mesh().cells()))));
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
