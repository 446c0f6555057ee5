package telegraph.internal.plane.stability;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.parts.Kind;
import telegraph.internal.plane.DiscretePlane;
import telegraph.internal.plane.forms.Defects;
import telegraph.internal.plane.forms.Places;
import telegraph.internal.plane.medium.Material;
import telegraph.internal.scheme.StepLimits;
import telegraph.internal.text.Numbers;

/** What limits the steps in the plane. It finds the stable step when that is first needed. */
public final class PlaneStepLimits implements StepLimits {
  /** Smooth walls and interfaces keep more of the uncut step than this. */
  private static final double SHORTENED = 0.6;

  private final DiscretePlane discrete;
  private @Nullable StableStep known;

  public PlaneStepLimits(DiscretePlane discrete) {
    this.discrete = discrete;
  }

  public synchronized StableStep stableStep() {
    if (known == null) {
      known = search().find();
    }
    return known;
  }

  public StableStep.Search search() {
    return new StableStep.Search(
        discrete.equations(), discrete.stepping(), discrete.pair(), discrete.excerpts());
  }

  @Override
  public double stable() {
    return stableStep().dt();
  }

  @Override
  public Optional<String> limiter() {
    StableStep step = stableStep();
    PieceMesh mesh = discrete.space().mesh();
    return step.dt() > SHORTENED * step.uncut()
        ? Optional.empty()
        : Optional.of(
            "the thin or small piece at "
                + Places.of(mesh, step.piece())
                + " under "
                + discrete.setup().choice(Kind.STABILIZATION));
  }

  @Override
  public boolean grows(double dt, long count) {
    return search().grows(dt, count) && dt > stable();
  }

  @Override
  public double paper() {
    throw new InputException(
        discrete.setup().what("dt") + ": the paper has no steps for the plane; use dt=auto");
  }

  @Override
  public double timeScale(double waveNumber) {
    Material scattering = discrete.medium().scattering();
    return discrete
        .model()
        .timeScale(waveNumber, Math.sqrt(scattering.least()) * Math.sqrt(scattering.most()));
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
    return false;
  }

  @Override
  public Optional<String> sbpFailure() {
    double defect =
        Defects.summationByParts(discrete.equations().terms().forms(), discrete.model().forms());
    return defect < 1e-6
        ? Optional.empty()
        : Optional.of(
            "Z + Z^T misses the wall integral by " + Numbers.rounded(defect, 1) + " of its size");
  }
}
