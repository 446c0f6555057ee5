package telegraph.internal.line.stability;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import telegraph.api.Blend;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.model.Equations;
import telegraph.internal.line.model.Medium;
import telegraph.internal.line.model.Model;
import telegraph.internal.line.model.Terms;
import telegraph.internal.stability.StepSearch;

/**
 * A stable step for any parts, at a cost that does not grow with the uniform part of the mesh.
 *
 * <p>In one material on a uniform mesh the step acts on each wave alone, as a small matrix whose
 * eigenvalues decide stability exactly; the thinnest and the thickest materials are tested so. The
 * cuts make the operators larger by factors that Lanczos measures, and the fast waves are tested
 * again with operators enlarged by those factors. As the modes at a cut, a wall or an interface are
 * not quite such waves, the result is then tried on the true step around them.
 *
 * @param enlargement how many times larger the cuts make the operators
 */
public record StableStep(double dt, double enlargement) {
  private static final double SAFETY = 0.8;

  /** With more cells around the cuts than this, a wider margin takes the place of the trial. */
  private static final int MOST_TRIED_CELLS = 400;

  /** The enlarged waves know less of walls and interfaces than of cuts. */
  private static final int MOST_TRIED_WITH_STRUCTURE = 3000;

  private static final double UNTRIED_SAFETY = 0.6;
  private static final int TRIAL_STEPS = 60;
  private static final int LONG_TRIAL_STEPS = 500;

  /** The slower waves of an enlarged operator stand for nothing that lives at a cut. */
  private static final double SLOW = 0.3;

  private static final double TOLERANCE = 0.04;
  private static final int UNIFORM_CELLS = 8;

  public static StableStep of(DiscreteLine discrete) {
    Equations actual = Growth.excerpt(discrete);
    Terms cut = actual.terms();
    Terms uniform = cut.map(matrix -> BandMatrix.uniform(UNIFORM_CELLS, matrix.common()));
    double frequency = Math.max(norm(uniform.rho()), norm(uniform.g()));
    double faster = Math.max(1, Math.max(norm(cut.rho()), norm(cut.g())) / frequency);
    double damper =
        actual.relaxes() ? Math.max(1, norm(cut.dissipation()) / norm(uniform.dissipation())) : 1;
    double dt = Double.POSITIVE_INFINITY;
    for (Medium medium : extremes(cut.medium(), cut.nodes())) {
      // No explicit method of s stages reaches further than 2s² times the fastest time scale.
      int stages = discrete.pair().stages();
      dt =
          Math.min(
              dt,
              2
                  * stages
                  * stages
                  * actual.model().timeScale(frequency * faster, medium.scattering().most()));
      dt =
          limit(
              discrete,
              waves(actual.model(), uniform, medium, faster, damper),
              new double[] {Math.PI, 0, Math.PI / 2},
              SLOW,
              dt);
      dt =
          limit(
              discrete,
              waves(actual.model(), uniform, medium, 1, 1),
              phases(discrete.space().mesh().backgroundCells()),
              0,
              dt);
    }
    boolean tooMany =
        actual.cells()
            > (discrete.problem().hasStructure() ? MOST_TRIED_WITH_STRUCTURE : MOST_TRIED_CELLS);
    return new StableStep(
        tooMany ? UNTRIED_SAFETY * dt : tried(discrete, actual, dt), Math.max(faster, damper));
  }

  /** The thinnest comes first, as it mostly sets the limit. */
  private static List<Medium> extremes(Medium medium, int nodes) {
    List<Medium> extremes = new ArrayList<>();
    for (double scattering : ends(medium.scattering())) {
      for (double absorption : ends(medium.absorption())) {
        extremes.add(Medium.uniform(UNIFORM_CELLS, nodes, scattering, absorption));
      }
    }
    return extremes;
  }

  private static double[] ends(Medium.Coefficient coefficient) {
    return coefficient.least() == coefficient.most()
        ? new double[] {coefficient.least()}
        : new double[] {coefficient.least(), coefficient.most()};
  }

  /** Periodic, in one material, with the central part of D^∓ and its dissipation enlarged apart. */
  private static Equations waves(
      Model model, Terms uniform, Medium medium, double faster, double damper) {
    double own = (faster + damper) / 2;
    double other = (faster - damper) / 2;
    return new Equations(
        model,
        new Terms(
            uniform.rho().scaled(faster),
            uniform.g().scaled(faster),
            BandMatrix.combination(new double[] {own, other}, uniform.minus(), uniform.plus()),
            BandMatrix.combination(new double[] {other, own}, uniform.minus(), uniform.plus()),
            uniform.projection(),
            medium,
            List.of()));
  }

  private static double limit(
      DiscreteLine discrete, Equations waves, double[] phases, double ignored, double upperBound) {
    double dt = upperBound;
    BlockRow step = Growth.balancedIncrement(discrete, waves, dt).common();
    for (double theta : phases) {
      if (!isStable(step, theta, ignored)) {
        dt =
            StepSearch.largestBelow(
                dt,
                TOLERANCE,
                trial ->
                    isStable(
                        Growth.balancedIncrement(discrete, waves, trial).common(), theta, ignored));
        step = Growth.balancedIncrement(discrete, waves, dt).common();
      }
    }
    return dt;
  }

  private static boolean isStable(BlockRow step, double theta, double ignored) {
    return StepSearch.noEigenvalueGrows(Eigenvalues.symbol(step, theta), ignored);
  }

  /** A little below the estimate, which is often the very limit. */
  private static double tried(DiscreteLine discrete, Equations actual, double dt) {
    DoublePredicate isStable =
        trial ->
            Growth.noiseStaysSmall(
                Growth.balancedIncrement(discrete, actual, 0.93 * trial), TRIAL_STEPS);
    double safe =
        SAFETY * (isStable.test(dt) ? dt : StepSearch.largestBelow(dt, TOLERANCE, isStable));
    // Without upwinding, or in a void, a mode at a cut can grow too slowly for a short trial.
    Blend flux = discrete.flux().rho();
    DoublePredicate lasts =
        trial ->
            Growth.noiseStaysSmall(
                Growth.balancedIncrement(discrete, actual, trial), LONG_TRIAL_STEPS);
    boolean settled =
        Math.abs(flux.minus() - flux.plus()) == 1 && !discrete.problem().hasStructure();
    return settled || lasts.test(safe)
        ? safe
        : SAFETY * StepSearch.largestBelow(safe, TOLERANCE, lasts);
  }

  /**
   * Waves that fit the mesh. The shortest mostly set the limit; the long ones do when a tableau is
   * weakly unstable on the imaginary axis.
   */
  private static double[] phases(int cells) {
    Set<Integer> waves = new LinkedHashSet<>();
    for (int sixteenths : new int[] {8, 0, 4, 6, 2, 7, 5, 3}) {
      waves.add(cells * sixteenths / 16);
    }
    for (int wave = cells / 16; wave > cells / 100_000; wave /= 2) {
      waves.add(wave);
    }
    double[] phases = new double[waves.size()];
    int count = 0;
    for (int wave : waves) {
      phases[count++] = 2 * Math.PI * wave / cells;
    }
    return phases;
  }

  private static double norm(BandMatrix matrix) {
    return Math.max(Double.MIN_NORMAL, Lanczos.norm(matrix, 0.01));
  }
}
