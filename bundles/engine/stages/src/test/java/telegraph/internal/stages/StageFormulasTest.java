package telegraph.internal.stages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.Complex_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.linalg.Operator;
import telegraph.internal.program.Data;
import telegraph.internal.program.Datum;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Field;

/** Steps of two ordinary differential equations, against what the theory of tableaux says. */
class StageFormulasTest {
  private static final double GAMMA = 1 - Math.sqrt(0.5);
  private static final double DELTA = 1 - 0.5 / GAMMA;

  private static final double THIRD = (3 + Math.sqrt(3)) / 6;

  /** Pairs of Ascher, Ruuth and Spiteri (1997), and one of Pareschi and Russo (2005). */
  enum Method {
    EULER(
        1,
        table(new double[][] {{0, 0}, {1, 0}}, 1, 0),
        table(new double[][] {{0, 0}, {0, 1}}, 0, 1)),
    ARS222(
        2,
        table(
            new double[][] {{0, 0, 0}, {GAMMA, 0, 0}, {DELTA, 1 - DELTA, 0}}, DELTA, 1 - DELTA, 0),
        table(
            new double[][] {{0, 0, 0}, {0, GAMMA, 0}, {0, 1 - GAMMA, GAMMA}}, 0, 1 - GAMMA, GAMMA)),
    ARS233(
        3,
        table(
            new double[][] {{0, 0, 0}, {THIRD, 0, 0}, {THIRD - 1, 2 - 2 * THIRD, 0}}, 0, 0.5, 0.5),
        table(new double[][] {{0, 0, 0}, {0, THIRD, 0}, {0, 1 - 2 * THIRD, THIRD}}, 0, 0.5, 0.5)),
    SSP222(
        2,
        table(new double[][] {{0, 0}, {1, 0}}, 0.5, 0.5),
        table(new double[][] {{GAMMA, 0}, {1 - 2 * GAMMA, GAMMA}}, 0.5, 0.5));

    final int order;
    final ButcherPair pair;

    Method(int order, ButcherTable explicit, ButcherTable implicit) {
      this.order = order;
      pair = new ButcherPair(explicit, implicit);
    }

    private static ButcherTable table(double[][] a, double... b) {
      return ButcherTable.of(a, b);
    }
  }

  /** ρₜ = λ·ρ − c·g − a·ρ + q(t) and gₜ = −a·g + (c·ρ − g)/ε², in one cell of one node. */
  private record Toy(double lambda, double c, double a, double epsilon, DoubleUnaryOperator q)
      implements SplitSystem<BandMatrix>, Datum {
    private static final BandMatrix ONE = BandMatrix.identity(1, 1);

    @Override
    public int cells() {
      return 1;
    }

    @Override
    public int nodes() {
      return 1;
    }

    @Override
    public int fields() {
      return 2;
    }

    @Override
    public List<Field> transport(List<Field> u, Data data) {
      return List.of(u.get(0).times(lambda).plus(-c, u.get(1)), Field.ZERO);
    }

    @Override
    public List<Field> forces(Field rho, Data data) {
      return List.of(rho.times(c));
    }

    @Override
    public Field source(Data data) {
      return data.of(Optional.of(this));
    }

    @Override
    public BandMatrix scattering() {
      return ONE;
    }

    @Override
    public BandMatrix absorption() {
      return ONE.scaled(a);
    }

    @Override
    public Operator projection() {
      return ONE;
    }

    @Override
    public Field meanOfG(List<Field> u) {
      return Field.ZERO;
    }

    @Override
    public double derivativeSize() {
      return 1;
    }

    @Override
    public boolean dependsOnTime() {
      return true;
    }

    @Override
    public DoubleFunction<double[]> in(int[] cells) {
      return t -> new double[] {q.applyAsDouble(t)};
    }

    double[] after(int steps, double dt, Stepping stepping, Method method, double... start) {
      Evaluation step =
          new Evaluation(StageFormulas.change(this, stepping, method.pair, dt).plusIdentity());
      double[] u = start;
      for (int n = 0; n < steps; n++) {
        u = step.at(u, n * dt);
      }
      return u;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aModeIsMultipliedByTheStabilityFunctionOfItsTable(Method method) {
    Random random = new Random(25);
    for (int trial = 0; trial < 20; trial++) {
      double z = -random.nextDouble(2);
      double stiff = -Math.pow(10, random.nextDouble(-1, 2));
      Toy carried = new Toy(z, 0, 0, 1, t -> 0);
      Toy absorbed = new Toy(0, 0, -stiff, 1, t -> 0);
      Toy both = new Toy(z / 4, 0, -3 * z / 4, 1, t -> 0);
      double explicit = factor(method.pair.explicit(), z);
      assertEquals(explicit, carried.after(1, 1, Stepping.IMEX, method, 1, 0)[0], 1e-14);
      assertEquals(explicit, both.after(1, 1, Stepping.EXPLICIT, method, 1, 0)[0], 1e-14);
      assertEquals(
          factor(method.pair.implicit(), stiff),
          absorbed.after(1, 1, Stepping.IMEX, method, 1, 0)[0],
          1e-13);
    }
  }

  @Test
  void stabilityFunctionsHaveTheirClosedForms() {
    double z = -0.7;
    assertEquals(1 / (1 - z), factor(Method.EULER.pair.implicit(), z), 1e-15);
    assertEquals(
        1 + z + z * z / 2 + z * z * z / 6, factor(Method.ARS233.pair.explicit(), z), 1e-15);
    assertEquals(
        (1 + (1 - 2 * GAMMA) * z) / Math.pow(1 - GAMMA * z, 2),
        factor(Method.SSP222.pair.implicit(), z),
        1e-15);
  }

  /** With a = ε = c = 1 and λ = ½, this source makes g = sin t and ρ = cos t + 2 sin t. */
  @ParameterizedTest
  @EnumSource
  void theErrorFallsWithTheOrderOfThePair(Method method) {
    Toy toy = new Toy(0.5, 1, 1, 1, t -> 2.5 * Math.cos(t) + Math.sin(t));
    for (Stepping stepping : List.of(Stepping.IMEX, Stepping.EXPLICIT)) {
      double[] errors = new double[2];
      for (int k = 0; k < 2; k++) {
        int steps = 100 << k;
        double[] u = toy.after(steps, 1.0 / steps, stepping, method, 1, 0);
        errors[k] = Math.hypot(u[0] - Math.cos(1) - 2 * Math.sin(1), u[1] - Math.sin(1));
      }
      assertEquals(
          method.order, Math.log(errors[0] / errors[1]) / Math.log(2), 0.05, stepping.name());
    }
  }

  /** As ε → 0, g = c·ρ and so ρₜ = −c²·ρ, which the explicit table advances. */
  @ParameterizedTest
  @EnumSource(names = {"EULER", "ARS222"})
  void aStifflyAccuratePairKeepsTheLimit(Method method) {
    double[] u = new Toy(0, 2, 0, 1e-30, t -> 0).after(1, 0.1, Stepping.IMEX, method, 1, 2);
    assertEquals(factor(method.pair.explicit(), -0.4), u[0], 1e-14);
    assertEquals(2 * u[0], u[1], 1e-14);
  }

  private static double factor(ButcherTable table, double z) {
    return new StabilityFunction(table).at(new Complex_F64(z, 0)).real;
  }
}
