package telegraph.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import telegraph.api.Blend;
import telegraph.api.FluxChoice;
import telegraph.internal.linalg.Factorization;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plane.forms.Defects;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.plane.forms.Form;
import telegraph.internal.plane.forms.StabilizationTerms;
import telegraph.internal.plane.medium.Medium;
import telegraph.internal.plane.model.Directions;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.model.Terms;
import telegraph.internal.plane.model.WallPlace;
import telegraph.internal.plane.solve.SparseSolves;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.Point;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.sparse.Multifrontal;
import telegraph.internal.text.Heap;

/**
 * Looks for modes that never diffuse. Between mirrors, heat leaves nothing of noise but a constant
 * on each connected part. Any other null mode jumps between pieces, or its gradient would be the
 * true one. So jumps tell it from a constant, and also from a slow mode behind a narrow slot.
 */
final class NullModes {
  /** A true mode that outlasts the steps stays below the shift; a false one gives about 1. */
  static final double LIMIT = 1e-6;

  /** One over the length of a step, in units of the time that heat takes to cross a cell. */
  private static final double SHIFT = 1e-8;

  private static final int STEPS = 3;

  /** With alternating fluxes: central ones do leave a checkerboard on a periodic grid. */
  private static final Model HEAT =
      new Model(
          Kinetics.HEAT, 0, new Point(0, 0), FluxChoice.dualPair(Blend.MINUS), Directions.NONE);

  private NullModes() {}

  /**
   * h·∫[u]² over ∫u², for what very long implicit steps leave of noise, with the conductivity 1.
   *
   * @param scattering the σ of each piece, for the sides of the interfaces and for K
   */
  static double jumps(
      StabilizationTerms stabilization, IntToDoubleFunction scattering, Monitor monitor) {
    List<Form> jumps = List.of(Form.jumps(0, 0), Form.jumps(1, 1));
    List<Form> wanted = new ArrayList<>(HEAT.forms());
    wanted.addAll(jumps);
    Discretization forms = new Discretization(stabilization, wanted, scattering);
    PlaneSpace space = forms.space();
    double h = Math.min(space.grid().dx(), space.grid().dy());
    List<WallPlace> mirrors =
        forms.walls().points().stream().map(point -> new WallPlace(point, 0, h)).toList();
    // The absorption stands for the shift of an implicit Euler step.
    Equations heat =
        Equations.of(
            HEAT, new Terms(forms, Medium.uniform(space.pieces(), 1, SHIFT / (h * h)), mirrors));
    Multifrontal plan = SparseSolves.plan(heat.program(heat::steadyResidual), heat, monitor);
    Heap.require("cells: the search for null modes", plan.bytes(1));
    Factorization step = plan.factor(1, share -> monitor.checkpoint());
    double[] u = Vectors.noise(space.pieces().size());
    for (int k = 0; k < STEPS; k++) {
      u = forms.projection().apply(step.solve(u));
      u = Vectors.scaled(1 / Math.sqrt(Vectors.dot(u, u)), u);
    }
    double sum = 0;
    for (Form form : jumps) {
      sum += Vectors.dot(u, Defects.apply(forms, form, u));
    }
    return h * Math.abs(sum);
  }
}
