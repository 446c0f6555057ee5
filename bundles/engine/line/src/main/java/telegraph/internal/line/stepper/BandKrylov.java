package telegraph.internal.line.stepper;

import org.jspecify.annotations.Nullable;
import telegraph.internal.krylov.BandStep;
import telegraph.internal.krylov.LinearStep;
import telegraph.internal.line.Advice;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.forms.SbpDefects;
import telegraph.internal.stepper.KrylovLeaps;

/** The Krylov spaces of a step on a line, which is assembled as a band matrix. */
public final class BandKrylov implements KrylovLeaps.Spaces {
  /** Assembling one entry of E, in multiply-adds of the kernel. */
  private static final double ASSEMBLY = 300;

  private final Step step;
  private final DiscreteLine discrete;

  public BandKrylov(Step step) {
    this.step = step;
    discrete = step.discrete();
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
    return discrete.flux().g().equals(discrete.flux().rho().dual())
        && SbpDefects.of(discrete.discretization(), 0.1).failure().isEmpty()
        && Advice.conditioningError(discrete) <= BandStep.TOLERANCE;
  }

  @Override
  public double cost() {
    return BandStep.cost(
            discrete.equations().cells(),
            discrete.equations().block(),
            reach(),
            discrete.problem().isPeriodic())
        + ASSEMBLY * entries();
  }

  @Override
  public double bytes() {
    return BandStep.bytes(
            discrete.equations().cells(),
            discrete.equations().block(),
            reach(),
            discrete.problem().isPeriodic())
        + 2 * Double.BYTES * entries();
  }

  /** Of the rows of E that differ. */
  private double entries() {
    double block = discrete.equations().block();
    double rows =
        Math.min(
            discrete.equations().cells(),
            4.0 * reach() * (discrete.space().mesh().splits().size() + discrete.medium().runs()));
    return rows * block * block * (2 * reach() + 1);
  }

  /** Of most rows of E, about. */
  private int reach() {
    boolean fewCuts = discrete.space().mesh().splits().size() < discrete.equations().cells() / 16;
    return fewCuts ? Math.max(1, discrete.pair().stages() - 1) : step.program().reach();
  }
}
