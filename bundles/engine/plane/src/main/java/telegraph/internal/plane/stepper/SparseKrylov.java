package telegraph.internal.plane.stepper;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import telegraph.api.FluxChoice;
import telegraph.internal.hardware.Workers;
import telegraph.internal.krylov.Krylov;
import telegraph.internal.krylov.LinearStep;
import telegraph.internal.krylov.MinimalResidual;
import telegraph.internal.linalg.Factorization;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plane.DiscretePlane;
import telegraph.internal.plane.Footprint;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.solve.SparseSolves;
import telegraph.internal.plane.stability.PlaneStepLimits;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.StepAdvice;
import telegraph.internal.stages.StageFormulas;
import telegraph.internal.stages.Stepping;
import telegraph.internal.stepper.KrylovLeaps;

/**
 * The Krylov spaces of a step in the plane. Its E reaches several cells, and would have far too
 * large factors. The increment E₁ = (I − Δt·L_stiff)⁻¹·Δt·L of an IMEX Euler step reaches one, and
 * agrees with E on the slow modes; so I − γE is solved by iteration, with the factors of I − γE₁.
 */
public final class SparseKrylov implements KrylovLeaps.Spaces, LinearStep {
  /** About the solves that one space takes. */
  private static final double SOLVES = 6 * Krylov.USUAL_VECTORS;

  private final DiscretePlane discrete;
  private final double dt;
  private final Workers workers;
  private final Monitor monitor;
  private @Nullable ProgramRunner change;

  public SparseKrylov(DiscretePlane discrete, double dt, Workers workers, Monitor monitor) {
    this.discrete = discrete;
    this.dt = dt;
    this.workers = workers;
    this.monitor = monitor;
  }

  @Override
  public LinearStep step() {
    return this;
  }

  @Override
  public double @Nullable [] source() {
    Program program = change(discrete.equations());
    return program.hasData() ? runner(program).apply(new double[size()]) : null;
  }

  @Override
  public boolean isSound() {
    FluxChoice flux = discrete.model().flux();
    return flux.g().equals(flux.rho().dual())
        && new PlaneStepLimits(discrete).sbpFailure().isEmpty();
  }

  /**
   * Nested dissection takes about 20·n^1.5 multiply-adds of blocks, and a solve reads the factors
   * from memory.
   */
  @Override
  public double cost() {
    double pieces = discrete.equations().cells();
    return 2e10
        + 8 * Math.pow(pieces, 1.5) * Math.pow(block(), 3)
        + SOLVES * (1.5 * factors() + 600.0 * size());
  }

  @Override
  public double bytes() {
    return 1.5 * factors()
        + (double) Double.BYTES * size() * (Krylov.MOST_VECTORS + 2 * MinimalResidual.KEPT + 16);
  }

  @Override
  public int size() {
    return Math.multiplyExact(discrete.equations().cells(), block());
  }

  @Override
  public int block() {
    return discrete.equations().block();
  }

  @Override
  public int fieldSize() {
    return discrete.equations().nodes();
  }

  @Override
  public double[] apply(double[] x) {
    if (change == null) {
      change = runner(change(discrete.homogeneous()));
    }
    return change.apply(x);
  }

  /** A pair that is not GSA multiplies the round-off of ρ by Δt/ε. */
  @Override
  public double roundOff() {
    return Math.ulp(1.0)
        * (StepAdvice.spoilsG(discrete, dt) ? dt / discrete.model().epsilon() : 1)
        * (discrete.equations().relaxes() ? discrete.equations().derivativeSize() : 1);
  }

  @Override
  public double tolerance(long steps) {
    return LinearStep.plainTolerance(steps);
  }

  @Override
  public BinaryOperator<double[]> resolvent(double gamma, DoubleConsumer progress) {
    Equations equations = discrete.homogeneous();
    Program euler =
        equations.program(
            (u, data) -> {
              List<Field> rows = relaxed(equations, u, data);
              List<Field> rates = equations.anchoredRate(u, data);

              return IntStream.range(0, u.size())
                  .mapToObj(field -> rows.get(field).plus(-gamma * dt, rates.get(field)))
                  .toList();
            });
    Factorization factors =
        new SparseSolves(discrete)
            .plan(euler, monitor)
            .factor(discrete.setup().threads(), progress);
    ProgramRunner relaxation = runner(equations.program((u, data) -> relaxed(equations, u, data)));
    UnaryOperator<double[]> nearInverse = x -> factors.solve(relaxation.apply(x));
    return (b, source) -> {
      double[] known = b.clone();
      Vectors.addTo(known, gamma, source);
      return MinimalResidual.solve(
          x -> {
            monitor.checkpoint();
            double[] image = Vectors.scaled(-gamma, apply(x));
            Vectors.addTo(image, 1, x);
            return nearInverse.apply(image);
          },
          nearInverse.apply(known),
          0.03 * tolerance(0));
    };
  }

  /** (I − Δt·L_stiff)·u. */
  private List<Field> relaxed(Equations equations, List<Field> u, Data data) {
    if (discrete.stepping() == Stepping.EXPLICIT) {
      return u;
    }
    List<Field> rates = equations.rate(u, data);
    List<Field> transport = equations.transport(u, data);
    return IntStream.range(0, u.size())
        .mapToObj(field -> u.get(field).plus(-dt, rates.get(field).minus(transport.get(field))))
        .toList();
  }

  private double factors() {
    return Footprint.factors(discrete.setup(), discrete.equations().cells(), block());
  }

  private Program change(Equations equations) {
    return StageFormulas.change(equations, discrete.stepping(), discrete.pair(), dt);
  }

  private ProgramRunner runner(Program program) {
    ProgramRunner runner = new ProgramRunner(program, discrete.excerpts(), workers);
    runner.choose(discrete.setup().method().kernel(), SOLVES);
    return runner;
  }
}
