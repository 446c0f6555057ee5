package telegraph.internal.line.medium;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.program.Datum;

/**
 * The sources and inflows of a problem as data. It notes their largest values, which bound the
 * energy.
 */
public final class SourcesAndInflows {
  /** Squares of larger values, a millionfold, could overflow the energy. */
  private static final double LARGEST = 1e100;

  private final Layering layering;
  private final LineProblem problem;
  private volatile double largestSource;
  private volatile double largestInflow;

  public SourcesAndInflows(Layering layering, LineProblem problem) {
    this.layering = layering;
    this.problem = problem;
  }

  public Optional<Datum> source() {
    return problem.hasSource() ? Optional.of(new Source()) : Optional.empty();
  }

  /** A wall's datum for each speed. One that does not depend on v is the same for all. */
  public DoubleFunction<Optional<Datum>> inflows(Wall wall) {
    Map<Double, Datum> bySpeed = new ConcurrentHashMap<>();
    return speed ->
        wall.inflow()
            .map(b -> bySpeed.computeIfAbsent(b.uses("v") ? speed : 1, v -> new Inflow(b, v)));
  }

  /** The most that the data used so far can add to the L² norm of f in this time. */
  public double input(double duration) {
    return (largestInflow + duration * largestSource) * Math.sqrt(problem.right() - problem.left());
  }

  private synchronized void note(Formula formula, double source, double inflow) {
    if (source > LARGEST || inflow > LARGEST) {
      throw new InputException(
          formula.what() + ": exceeds the limit of 1e100; scale the problem down");
    }
    largestSource = Math.max(largestSource, source);
    largestInflow = Math.max(largestInflow, inflow);
  }

  private final class Inflow implements Datum {
    private final Formula formula;
    private final double speed;

    Inflow(Formula formula, double speed) {
      this.formula = formula;
      this.speed = speed;
    }

    @Override
    public boolean dependsOnTime() {
      return formula.uses("t");
    }

    @Override
    public DoubleFunction<double[]> in(int[] cells) {
      return time -> {
        double value = formula.at(time, speed);
        note(formula, 0, Math.abs(value));
        return Vectors.filled(cells.length * layering.space().basis().size(), value);
      };
    }
  }

  private final class Source implements Datum {
    private final boolean timed =
        problem.layers().stream()
            .anyMatch(layer -> layer.source().isPresent() && layer.source().get().uses("t"));

    @Override
    public boolean dependsOnTime() {
      return timed;
    }

    @Override
    public DoubleFunction<double[]> in(int[] cells) {
      int size = cells.length * layering.space().basis().size();
      Map<Formula, IntStream.Builder> places = new LinkedHashMap<>();
      for (int k = 0; k < size; k++) {
        Optional<Formula> formula = layering.of(cells[k % cells.length]).source();
        if (formula.isPresent()) {
          places.computeIfAbsent(formula.get(), first -> IntStream.builder()).add(k);
        }
      }
      double[] constant = new double[size];
      Map<int[], DoubleFunction<double[]>> varying = new LinkedHashMap<>();
      places.forEach(
          (formula, builder) -> {
            int[] own = builder.build().toArray();
            double[] x = new double[own.length];
            Arrays.setAll(
                x, k -> layering.position(cells[own[k] % cells.length], own[k] / cells.length));
            if (formula.uses("t")) {
              varying.put(own, noted(formula, x));
            } else {
              scatter(noted(formula, x).apply(0), own, constant);
            }
          });
      if (varying.size() == 1 && varying.keySet().iterator().next().length == size) {
        return varying.values().iterator().next();
      }
      return time -> {
        double[] values = varying.isEmpty() ? constant : constant.clone();
        varying.forEach((own, function) -> scatter(function.apply(time), own, values));
        return values;
      };
    }

    private DoubleFunction<double[]> noted(Formula formula, double[] x) {
      DoubleFunction<double[]> along = formula.along(x);
      return time -> {
        double[] values = along.apply(time);
        double known = largestSource;
        for (double value : values) {
          if (Math.abs(value) > known) {
            note(formula, Vectors.maxAbs(values), 0);
            break;
          }
        }
        return values;
      };
    }

    private static void scatter(double[] values, int[] places, double[] target) {
      for (int k = 0; k < places.length; k++) {
        target[places[k]] = values[k];
      }
    }
  }
}
