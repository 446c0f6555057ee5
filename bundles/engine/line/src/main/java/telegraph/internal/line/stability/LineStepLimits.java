package telegraph.internal.line.stability;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import telegraph.api.Mesh;
import telegraph.internal.line.Advice;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.forms.SbpDefects;
import telegraph.internal.parts.Kind;
import telegraph.internal.scheme.StepLimits;

/** What limits the steps on a line. */
public final class LineStepLimits implements StepLimits {
  /** Stabilized cuts enlarge the operators by less than this. */
  private static final double SMALL_CELL_ENLARGEMENT = 20;

  /** Steps of noise that cost little beside any run. */
  private static final int SHORT_TRIAL = 250;

  private static final int LONG_TRIAL = 10_000;

  private final DiscreteLine discrete;
  private @Nullable StableStep known;

  public LineStepLimits(DiscreteLine discrete) {
    this.discrete = discrete;
  }

  private synchronized StableStep stableStep() {
    if (known == null) {
      known = StableStep.of(discrete);
    }
    return known;
  }

  @Override
  public double stable() {
    return stableStep().dt();
  }

  @Override
  public Optional<String> limiter() {
    Mesh mesh = discrete.space().mesh();
    List<Integer> small = mesh.foilCells().isEmpty() ? mesh.smallCells() : mesh.foilCells();
    if (stableStep().enlargement() <= SMALL_CELL_ENLARGEMENT || small.isEmpty()) {
      return Optional.empty();
    }
    String cell = mesh.describe(Collections.min(small, Comparator.comparingDouble(mesh::fraction)));
    return Optional.of(
        mesh.foilCells().isEmpty()
            ? "the small " + cell + " under " + discrete.setup().choice(Kind.STABILIZATION)
            : "the thin foil in " + cell);
  }

  @Override
  public boolean grows(double dt, long count) {
    // Whichever is cheaper comes first: the trial, or the step that is known to be stable.
    boolean cheap = count < 2 * LONG_TRIAL && discrete.space().mesh().splits().size() < 100;
    if (!cheap && dt <= stable()) {
      return false;
    }
    int steps = (int) Math.max(8, Math.min(count, cheap ? SHORT_TRIAL : LONG_TRIAL));
    return !Growth.noiseStaysSmall(
            Growth.balancedIncrement(discrete, Growth.excerpt(discrete), dt), steps)
        && dt > stable();
  }

  @Override
  public double paper() {
    return discrete.model().paperStep(discrete.setup().spacing(), discrete.setup().degree());
  }

  @Override
  public double timeScale(double waveNumber) {
    return discrete.model().timeScale(waveNumber, discrete.medium().scattering().mean());
  }

  @Override
  public double lifetimeOfWaves() {
    return discrete.model().lifetimeOfWaves(discrete.medium().scattering().least());
  }

  @Override
  public boolean hasVoid() {
    return discrete.medium().scattering().least() == 0;
  }

  @Override
  public double leastAbsorption() {
    return discrete.medium().absorption().least();
  }

  @Override
  public double mostAbsorption() {
    return discrete.medium().absorption().most();
  }

  @Override
  public boolean isIllConditioned() {
    return Advice.conditioningError(discrete) > 1e-4;
  }

  @Override
  public Optional<String> sbpFailure() {
    return SbpDefects.of(discrete.discretization(), 1e-12).failure();
  }
}
