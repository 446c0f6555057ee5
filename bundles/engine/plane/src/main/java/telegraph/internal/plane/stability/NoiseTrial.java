package telegraph.internal.plane.stability;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import telegraph.internal.hardware.Workers;
import telegraph.internal.lanes.SumKernel;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.excerpt.ColumnKernel;
import telegraph.internal.plane.excerpt.Excerpt;
import telegraph.internal.plane.excerpt.ExcerptProgram;
import telegraph.internal.plane.excerpt.Excerpts;
import telegraph.internal.plane.excerpt.Kernels;
import telegraph.internal.plane.excerpt.PackedOperators;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.sweep.RegularProgram;
import telegraph.internal.program.Program;

/**
 * Steps noise around the cuts and walls, to see whether it grows. Each trial starts from what the
 * last has left, so that a mode which was found once is seen at once.
 */
public final class NoiseTrial {
  /** The norm of a stable solution never gains this much on its least. */
  private static final double GAIN = 2;

  /** In these first steps the norm may rise, as g falls into line with ρ. */
  private static final int SETTLING = 3;

  private final Equations equations;
  private final Excerpts excerpts;
  private final DoubleFunction<Program> change;
  private double[][] mode = {};
  private int peak;

  /**
   * @param equations without data
   * @param change the program for the change in a step of some length
   */
  public NoiseTrial(Equations equations, Excerpts excerpts, DoubleFunction<Program> change) {
    this.equations = equations;
    this.excerpts = excerpts;
    this.change = change;
  }

  /** The piece where the latest growth was largest. */
  int peak() {
    return peak;
  }

  /** The factor by which the noise grew in a step, or 1 if it stayed small for so many steps. */
  public double growth(double dt, int steps) {
    Program program = change.apply(dt).plusIdentity();
    PackedOperators operators = excerpts.of(program, new RegularProgram(program).reach());
    if (operators.excerpt().size() == 0) {
      return 1;
    }
    try (Workers workers = new Workers(1)) {
      ExcerptProgram near = new ExcerptProgram(program, operators, piece -> true, workers);
      Kernels kernels =
          new Kernels(
              ColumnKernel.CHOICE.fastest(4 * near.work() * steps),
              SumKernel.CHOICE.fastest(4 * near.diagonalWork() * steps));
      start(near);
      double level = 1;
      for (int step = 0; step < steps; step++) {
        near.run(0, kernels, ExcerptProgram.Listener.NONE);
        double factor = normalize(near);
        level = Math.max(1, step < SETTLING ? 1 : level * factor);
        if (!Double.isFinite(factor)) {
          return Double.MAX_VALUE;
        } else if (level > GAIN) {
          keep(near, operators.excerpt());
          return Math.max(factor, Math.nextUp(1.0));
        }
      }
    }
    return 1;
  }

  private void start(ExcerptProgram near) {
    SplittableRandom random = new SplittableRandom(1);
    for (int field = 0; field < equations.fields(); field++) {
      double[] values = near.state(field);
      double size =
          field == 0 ? 1 : Math.min(1 / equations.epsilon(), 1 / equations.space().grid().dx());
      Arrays.setAll(values, k -> size * (random.nextDouble() - 0.5));
    }
    normalize(near);
    for (int field = 0; field < mode.length; field++) {
      Vectors.addTo(near.state(field), 1, mode[field]);
    }
    normalize(near);
  }

  /** Scales the state to the norm 1, clears its padding, and gives the norm that it had. */
  private double normalize(ExcerptProgram near) {
    double squares = 0;
    for (int field = 0; field < equations.fields(); field++) {
      double[] values = near.state(field);
      for (int at = 0; at < values.length; at += near.stride()) {
        Arrays.fill(values, at + equations.nodes(), at + near.stride(), 0);
      }
      squares += Math.pow(equations.model().energyScale(field), 2) * Vectors.dot(values, values);
    }
    double norm = Math.sqrt(squares);
    for (int field = 0; field < equations.fields() && norm > 0; field++) {
      double[] values = near.state(field);
      for (int k = 0; k < values.length; k++) {
        values[k] *= 1 / norm;
      }
    }
    return norm;
  }

  private void keep(ExcerptProgram near, Excerpt excerpt) {
    mode = new double[equations.fields()][];
    double largest = 0;
    for (int field = 0; field < mode.length; field++) {
      mode[field] = near.state(field).clone();
      for (int k = 0; k < mode[field].length; k++) {
        double size = equations.model().energyScale(field) * Math.abs(mode[field][k]);
        peak = size > largest ? excerpt.piece(k / near.stride()) : peak;
        largest = Math.max(largest, size);
      }
    }
  }
}
