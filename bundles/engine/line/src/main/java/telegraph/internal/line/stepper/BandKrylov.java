package telegraph.internal.line.stepper;

import org.jspecify.annotations.Nullable;
import telegraph.internal.krylov.BandStep;
import telegraph.internal.krylov.LinearStep;
import telegraph.internal.line.Advice;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.forms.SbpDefects;
import telegraph.internal.stepper.KrylovLeaps;

/** The Krylov spaces of a step on a line, which is assembled as a band matrix. */
public final class BandKrylov implements KrylovLeaps.Spaces {
  /** Assembling one entry of E, in multiply-adds of the kernel. */
  private static final double ASSEMBLY = 300;

  private final Step step;
  private final LineScheme scheme;

  public BandKrylov(Step step) {
    this.step = step;
    scheme = step.scheme();
  }

  @Override
  public LinearStep step() {
    return new BandStep(step.assembled().increment(), step.assembled().fieldSize());
  }

  @Override
  public double @Nullable [] source() {
    return step.assembled().constant();
  }

  @Override
  public boolean isSound() {
    return scheme.flux().g().equals(scheme.flux().rho().dual())
        && SbpDefects.of(scheme.discretization(), 0.1).failure().isEmpty()
        && Advice.conditioningError(scheme) <= BandStep.TOLERANCE;
  }

  @Override
  public double cost() {
    return BandStep.cost(
            scheme.equations().cells(),
            scheme.equations().block(),
            reach(),
            scheme.problem().isPeriodic())
        + ASSEMBLY * entries();
  }

  @Override
  public double bytes() {
    return BandStep.bytes(
            scheme.equations().cells(),
            scheme.equations().block(),
            reach(),
            scheme.problem().isPeriodic())
        + 2 * Double.BYTES * entries();
  }

  /** Of the rows of E that differ. */
  private double entries() {
    double block = scheme.equations().block();
    double rows =
        Math.min(
            scheme.equations().cells(),
            4.0 * reach() * (scheme.space().mesh().splits().size() + scheme.medium().runs()));
    return rows * block * block * (2 * reach() + 1);
  }

  /** Of most rows of E, about. */
  private int reach() {
    boolean fewCuts = scheme.space().mesh().splits().size() < scheme.equations().cells() / 16;
    return fewCuts ? Math.max(1, scheme.pair().stages() - 1) : step.program().reach();
  }
}
