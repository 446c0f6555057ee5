package telegraph.internal.conservation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import telegraph.api.ButcherTable;
import telegraph.internal.block.Layout;
import telegraph.internal.form.Flow;
import telegraph.internal.linalg.Vectors;

/**
 * Steps of an explicit table. Each stage starts from a blend of the step's start and the stage
 * before, as in Shu and Osher's form. So what positivity changed in a stage is kept, and the usual
 * tables need to store few rates or none.
 */
final class RungeKutta {
  /** A stage that is this many times too fast for an automatic step has it taken again. */
  private static final double TOO_FAST = 3;

  /**
   * The next stage is start + blend·(stage − start) + Δt·Σ weight·rate.
   *
   * @param time of that stage, as a share of the step
   */
  private record Stage(double blend, double[] weights, double time) {}

  private final Layout layout;
  private final Flow flow;
  private final List<Stage> stages = new ArrayList<>();
  private final Map<Integer, double[][]> rates = new HashMap<>();
  private double production;

  RungeKutta(ButcherTable table, Layout layout, Flow flow) {
    this.layout = layout;
    this.flow = flow;
    for (int i = 0; i < table.stages(); i++) {
      int row = i;
      IntToDoubleFunction next = j -> row + 1 < table.stages() ? table.a(row + 1, j) : table.b(j);
      double ratio = i == 0 ? 0 : next.applyAsDouble(i - 1) / table.a(i, i - 1);
      double blend = ratio > 0 && ratio <= 1 ? ratio : 0;
      double[] weights =
          IntStream.rangeClosed(0, i)
              .mapToDouble(j -> next.applyAsDouble(j) - blend * table.a(row, j))
              .map(weight -> Math.abs(weight) < 1e-15 ? 0 : weight)
              .toArray();
      IntStream.range(0, i)
          .filter(j -> weights[j] != 0)
          .forEach(j -> rates.computeIfAbsent(j, first -> layout.field()));
      stages.add(new Stage(blend, weights, i + 1 < table.stages() ? table.c(i + 1) : 1));
    }
  }

  int stages() {
    return stages.size();
  }

  /** That of the latest step, at its start. */
  double production() {
    return production;
  }

  /**
   * One step from the prepared field {@code start} into {@code next}, which is then the prepared
   * one.
   *
   * @param stable the s for which this step is the automatic one
   * @return the piece at which it failed, if it did
   */
  OptionalInt step(double[][] start, double[][] next, double time, double dt, double stable) {
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      double[][] kept = rates.get(i);
      flow.finish(
          i == 0,
          (rate, block) -> {
            if (kept != null) {
              System.arraycopy(rate, 0, kept[block], 0, rate.length);
            }
            combine(stage, dt, start[block], rate, next[block], block);
          });
      production = i == 0 ? flow.production() : production;
      layout.restrict(next);
      OptionalInt fault = flow.prepare(next, time + stage.time * dt);
      if (fault.isPresent()) {
        return fault;
      }
      if (flow.speed() > TOO_FAST * stable) {
        return OptionalInt.of(flow.fastestPiece());
      }
    }
    return OptionalInt.empty();
  }

  private void combine(
      Stage stage, double dt, double[] start, double[] rate, double[] next, int block) {
    int last = stage.weights.length - 1;
    double factor = dt * stage.weights[last];
    double blend = stage.blend;
    double[] before = blend == 0 ? start : next;
    for (int k = 0; k < next.length; k++) {
      next[k] = start[k] + (blend * (before[k] - start[k]) + factor * rate[k]);
    }
    for (int j = 0; j < last; j++) {
      if (stage.weights[j] != 0) {
        Vectors.addTo(next, dt * stage.weights[j], Objects.requireNonNull(rates.get(j))[block]);
      }
    }
  }
}
