package telegraph.internal.plane.stability;

import java.util.List;
import java.util.function.DoublePredicate;
import telegraph.api.ButcherPair;
import telegraph.api.RunException;
import telegraph.internal.geometry.Grid;
import telegraph.internal.plane.excerpt.Excerpts;
import telegraph.internal.plane.medium.Material;
import telegraph.internal.plane.medium.Medium;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.model.Terms;
import telegraph.internal.plane.sweep.RegularProgram;
import telegraph.internal.program.Program;
import telegraph.internal.stability.StepSearch;
import telegraph.internal.stages.StageFormulas;
import telegraph.internal.stages.Stepping;

/**
 * A stable step, at a cost that does not grow with the regular part of the grid. There the step
 * acts on each wave alone, as a small matrix whose eigenvalues decide; the thinnest and the
 * thickest materials are tested so. The result is then tried on noise around the cuts and walls.
 *
 * @param uncut what it would be without those
 * @param piece where they shorten it most
 */
public record StableStep(double dt, double uncut, int piece) {
  private static final double SAFETY = 0.8;

  /** A trial from noise sees growth only if the step is some way past the limit. */
  private static final double BLIND = 0.92;

  /** A trial from the growing mode sees it at once. */
  private static final double SIGHTED = 0.95;

  private static final double TOLERANCE = 0.04;
  private static final int TRIAL_STEPS = 40;

  /** Finds stable steps for one scheme, and tests given ones. */
  public static final class Search {
    private final Equations equations;
    private final Stepping stepping;
    private final ButcherPair pair;
    private final Excerpts excerpts;

    public Search(Equations actual, Stepping stepping, ButcherPair pair, Excerpts excerpts) {
      equations =
          Equations.of(
              actual.model().standIn(), actual.terms().with(actual.terms().medium().withoutData()));
      this.stepping = stepping;
      this.pair = pair;
      this.excerpts = excerpts;
    }

    public StableStep find() {
      double uncut = SAFETY * limitOfWaves(true, Double.POSITIVE_INFINITY);
      NoiseTrial trial = trial();
      double dt = uncut / BLIND;
      double growth = trial.growth(dt, TRIAL_STEPS);
      if (growth == 1) {
        return new StableStep(uncut, uncut, 0);
      }
      while (growth > 1) {
        // The growth is a polynomial in dt of at most this degree, so this never goes far too low.
        dt /= Math.max(1 + TOLERANCE, Math.pow(Math.min(growth, 1e100), 0.5 / pair.stages()));
        if (dt < 1e-40 * uncut) {
          throw new RunException("no step is stable for this scheme; give dt to run it anyway");
        }
        growth = trial.growth(dt, TRIAL_STEPS);
      }
      return new StableStep(Math.min(uncut, SIGHTED * dt), uncut, trial.peak());
    }

    /** A quick look, which misses slow growth. */
    public boolean grows(double dt, long count) {
      return limitOfWaves(false, dt) < dt
          || trial().growth(dt, (int) Math.min(TRIAL_STEPS, 4 + count / 8)) > 1;
    }

    /** The longest step up to a bound under which no wave grows. */
    public double limitOfWaves(boolean all, double bound) {
      Medium medium = equations.terms().medium();
      Grid grid = equations.space().grid();
      double dt = bound;
      for (double scattering : ends(medium.scattering())) {
        for (double absorption : ends(medium.absorption())) {
          Equations uniform =
              Equations.of(
                  equations.model().standInOnCells(grid.dx(), grid.dy()),
                  new Terms(
                      equations.terms().forms(),
                      Medium.uniform(equations.space().pieces(), scattering, absorption),
                      List.of()));
          if (Double.isInfinite(bound)) {
            // No explicit method of s stages reaches further than 2s² times the fastest time scale.
            dt =
                Math.min(
                    dt,
                    2
                        * Math.pow(pair.stages(), 2)
                        * equations.model().timeScale(equations.derivativeSize(), scattering));
          }
          for (double[] phase : Waves.phases(grid, all)) {
            DoublePredicate isStable =
                step ->
                    StepSearch.noEigenvalueGrows(
                        Waves.symbol(new RegularProgram(change(uniform, step)), phase), 0);
            dt = isStable.test(dt) ? dt : StepSearch.largestBelow(dt, TOLERANCE, isStable);
          }
        }
      }
      return dt;
    }

    private NoiseTrial trial() {
      return new NoiseTrial(equations, excerpts, dt -> change(equations, dt));
    }

    private Program change(Equations system, double dt) {
      return StageFormulas.change(system, stepping, pair, dt);
    }

    private static double[] ends(Material material) {
      return material.least() == material.most()
          ? new double[] {material.least()}
          : new double[] {material.least(), material.most()};
    }
  }
}
