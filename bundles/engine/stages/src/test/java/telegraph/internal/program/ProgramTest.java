package telegraph.internal.program;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;

/** Programs, as {@link Evaluation} runs them, against the same arithmetic on plain arrays. */
class ProgramTest {
  private static final int CELLS = 7;
  private static final int NODES = 2;
  private static final int SIZE = CELLS * NODES;

  private final Random random = new Random(25);
  private final List<Field> u = Field.unknowns(2);
  private final Wave wave = new Wave();

  /** sin(i + t) at the i-th node of the mesh. */
  private static final class Wave implements Datum {
    private int evaluations;

    @Override
    public boolean dependsOnTime() {
      return true;
    }

    @Override
    public DoubleFunction<double[]> in(int[] cells) {
      return t -> {
        evaluations++;
        return IntStream.range(0, NODES * cells.length)
            .mapToDouble(k -> Math.sin(cells[k % cells.length] * NODES + k / cells.length + t))
            .toArray();
      };
    }

    static double[] at(double t) {
      return IntStream.range(0, SIZE).mapToDouble(i -> Math.sin(i + t)).toArray();
    }
  }

  /** A formula, and the values that it should have. */
  private record Known(Field field, double[] values) {}

  @Test
  void randomFormulasHaveTheValuesOfDirectArithmetic() {
    for (int trial = 0; trial < 200; trial++) {
      double[] state = random.doubles(2 * SIZE, -1, 1).toArray();
      List<BandMatrix> operators =
          List.of(operator(0), operator(1), BandMatrix.identity(CELLS, NODES).scaled(0.5));
      List<Known> pool =
          new ArrayList<>(
              List.of(
                  new Known(u.get(0), field(state, 0)),
                  new Known(u.get(1), field(state, 1)),
                  new Known(Field.given(wave, 0.25), Wave.at(1.25)),
                  new Known(Field.ZERO, new double[SIZE])));
      while (pool.size() < 24) {
        Known a = pool.get(random.nextInt(pool.size()));
        Known b = pool.get(random.nextInt(pool.size()));
        BandMatrix operator = operators.get(random.nextInt(operators.size()));
        double c = random.nextDouble(-1, 1);
        pool.add(
            switch (random.nextInt(5)) {
              case 0 -> new Known(a.field.plus(c, b.field), sum(1, a.values, c, b.values));
              case 1 -> new Known(a.field.minus(b.field), sum(1, a.values, -1, b.values));
              case 2 -> new Known(a.field.times(operator), operator.apply(a.values));
              case 3 -> new Known(a.field.under(operator), operator.apply(a.values));
              default -> new Known(a.field.times(c).kept(), sum(c, a.values, 0, b.values));
            });
      }
      List<double[]> results =
          new Evaluation(program(pool.stream().map(Known::field).toArray(Field[]::new)))
              .fieldsAt(state, 1);
      for (int k = 0; k < pool.size(); k++) {
        assertArrayEquals(pool.get(k).values, results.get(k), 1e-13);
      }
    }
  }

  @Test
  void aChangePlusTheIdentityIsTheNewStateInTheSameLayout() {
    double[] state = random.doubles(2 * SIZE).toArray();
    Program swap = program(u.get(1), u.get(0).times(-1));
    double[] next = new Evaluation(swap.plusIdentity()).at(state, 0);
    assertArrayEquals(sum(1, field(state, 0), 1, field(state, 1)), field(next, 0), 0);
    assertArrayEquals(sum(-1, field(state, 0), 1, field(state, 1)), field(next, 1), 0);
  }

  @Test
  void aDatumIsEvaluatedOnceForEachTime() {
    Data now = Data.now();
    Field mean = now.mix(new double[] {0.5, 0.5}, new double[] {0, 1}).of(Optional.of(wave));
    Program program = program(u.get(0).plus(now.of(Optional.of(wave))), mean);
    double[] ofData = new Evaluation(program).ofData(2);
    assertTrue(program.dependsOnTime());
    assertArrayEquals(Wave.at(2), field(ofData, 0), 0);
    assertArrayEquals(sum(0.5, Wave.at(2), 0.5, Wave.at(3)), field(ofData, 1), 1e-15);
    assertEquals(2, wave.evaluations);
  }

  @Test
  void whatCancelsIsNotComputed() {
    Field lost = Field.given(wave, 0).under(operator(1));
    Program program = program(u.get(0).plus(lost).minus(lost));
    assertFalse(program.hasData());
    assertEquals(List.of(), program.operators());
  }

  @Test
  void theReachIsThatOfTheLongestChain() {
    Field chain = u.get(0).under(operator(1)).under(operator(0)).under(operator(2));
    assertEquals(3, program(chain.plus(u.get(1).under(operator(2)))).reach());
  }

  private Program program(Field... results) {
    return new Program(CELLS, NODES, u, List.of(results));
  }

  private BandMatrix operator(int reach) {
    BlockRow row = BlockRow.blank(NODES, NODES, -reach, reach);
    for (double[] line : row.lines()) {
      Arrays.setAll(line, j -> random.nextDouble(-0.5, 0.5));
    }
    return BandMatrix.uniform(CELLS, row);
  }

  private static double[] field(double[] state, int field) {
    return IntStream.range(0, SIZE)
        .mapToDouble(i -> state[(i / NODES * 2 + field) * NODES + i % NODES])
        .toArray();
  }

  private static double[] sum(double a, double[] x, double b, double[] y) {
    return IntStream.range(0, SIZE).mapToDouble(i -> a * x[i] + b * y[i]).toArray();
  }
}
