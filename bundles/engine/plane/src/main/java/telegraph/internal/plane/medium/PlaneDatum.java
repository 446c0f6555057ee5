package telegraph.internal.plane.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.forms.WallPoint;
import telegraph.internal.plane.forms.Walls;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.plane.space.PieceRule;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.program.Datum;

/** A source or an inflow. Where it is asked for the site −1, it gives zeros. */
public final class PlaneDatum implements Datum {
  /** Squares of larger values, a millionfold, could overflow the energy. */
  private static final double LARGEST = 1e100;

  /**
   * The points at which a site reads a formula.
   *
   * @param rule projects the values on the site's modes; without one they are the site's numbers
   */
  private record Samples(Formula formula, double[] x, double[] y, @Nullable PieceRule rule) {}

  private final Sites sites;
  private final IntFunction<Optional<Samples>> samples;
  private final boolean timed;
  private volatile double largest;

  private PlaneDatum(Sites sites, boolean timed, IntFunction<Optional<Samples>> samples) {
    this.sites = sites;
    this.timed = timed;
    this.samples = samples;
  }

  /** The L² projection of the source. */
  public static Optional<PlaneDatum> source(PlaneSpace space, PlaneProblem problem) {
    boolean timed =
        problem.materials().stream()
            .flatMap(material -> material.source().stream())
            .anyMatch(q -> q.uses("t"));
    return !problem.hasSource()
        ? Optional.empty()
        : Optional.of(projection(space, timed, region -> problem.material(region).source()));
  }

  /** The L² projection of a formula in each region. */
  public static PlaneDatum projection(
      PlaneSpace space, boolean timed, IntFunction<Optional<Formula>> formulas) {
    return new PlaneDatum(
        space.pieces(),
        timed,
        piece ->
            formulas
                .apply(space.mesh().region(piece))
                .map(
                    formula -> {
                      PieceRule rule = space.rule(piece);
                      return new Samples(
                          formula,
                          space.x(piece, rule.rule().x()),
                          space.y(piece, rule.rule().y()),
                          rule);
                    }));
  }

  /** b at the points of the walls. */
  public static Optional<PlaneDatum> inflow(Walls walls, PlaneProblem problem) {
    List<Formula> all = problem.walls().stream().flatMap(wall -> wall.inflow().stream()).toList();
    int modes = walls.sites().modes();
    IntFunction<Optional<Samples>> samples =
        site -> {
          List<WallPoint> points = walls.points().subList(site * modes, (site + 1) * modes);
          return problem
              .wall(points.get(0).face())
              .inflow()
              .map(
                  b ->
                      new Samples(
                          b,
                          points.stream().mapToDouble(WallPoint::x).toArray(),
                          points.stream().mapToDouble(WallPoint::y).toArray(),
                          null));
        };
    return all.isEmpty() || walls.points().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new PlaneDatum(walls.sites(), all.stream().anyMatch(b -> b.uses("t")), samples));
  }

  public Sites sites() {
    return sites;
  }

  /** A bound of the absolute values that were used so far. */
  public double largest() {
    return largest;
  }

  @Override
  public boolean dependsOnTime() {
    return timed;
  }

  @Override
  public int cells(int ofTheState) {
    return sites.count();
  }

  /** The array that the function returns is not to be changed. */
  @Override
  public DoubleFunction<double[]> in(int[] wanted) {
    List<DoubleFunction<double[]>> parts = new ArrayList<>();
    int modes = sites.modes();
    for (int from = 0; from < wanted.length; from += Batch.SITES) {
      parts.add(
          batches(Arrays.copyOfRange(wanted, from, Math.min(wanted.length, from + Batch.SITES))));
    }
    DoubleFunction<double[]> all =
        parts.size() == 1
            ? parts.get(0)
            : time -> {
              double[] values = new double[wanted.length * modes];
              for (int k = 0; k < parts.size(); k++) {
                double[] part = parts.get(k).apply(time);
                for (int mode = 0, count = part.length / modes; mode < modes; mode++) {
                  System.arraycopy(
                      part, mode * count, values, mode * wanted.length + k * Batch.SITES, count);
                }
              }
              return values;
            };
    double[] constant = timed ? null : all.apply(0);
    return constant == null ? all : time -> constant;
  }

  /**
   * A formula that is a sum of products f(x, y)·g(t) is sampled once, and any other at each time.
   */
  private DoubleFunction<double[]> batches(int[] wanted) {
    Map<Formula, Batch> batches = new LinkedHashMap<>();
    for (int k = 0; k < wanted.length; k++) {
      Samples own = wanted[k] < 0 ? null : samples.apply(wanted[k]).orElse(null);
      if (own != null) {
        Batch batch = batches.computeIfAbsent(own.formula(), first -> new Batch(wanted.length));
        batch.places.add(k);
        batch.members.add(own);
      }
    }
    List<BiConsumer<Double, double[]>> terms = new ArrayList<>();
    batches.forEach(
        (formula, batch) -> {
          List<Formula.Product> products =
              formula.uses("t") ? formula.separated().orElse(List.of()) : List.of();
          for (Formula.Product product : products) {
            double[] values = batch.along(product.ofPlace()).apply(0);
            double size = Vectors.maxAbs(values);
            double[] shape = batch.addTo(new double[wanted.length * sites.modes()], values);
            terms.add(
                (time, sum) -> {
                  double factor = product.ofTime().at(0, 0, time);
                  note(formula, products.size() * size * Math.abs(factor));
                  Vectors.addTo(sum, factor, shape);
                });
          }
          if (products.isEmpty()) {
            DoubleFunction<double[]> along = batch.along(formula);
            DoubleFunction<double[]> noted =
                time -> {
                  double[] values = along.apply(time);
                  note(formula, Vectors.maxAbs(values));
                  return values;
                };
            double[] fixed =
                formula.uses("t")
                    ? null
                    : batch.addTo(new double[wanted.length * sites.modes()], noted.apply(0));
            terms.add(
                fixed == null
                    ? (time, sum) -> batch.addTo(sum, noted.apply(time))
                    : (time, sum) -> Vectors.addTo(sum, 1, fixed));
          }
        });
    return time -> {
      double[] sum = new double[wanted.length * sites.modes()];
      terms.forEach(term -> term.accept(time, sum));
      return sum;
    };
  }

  private void note(Formula formula, double size) {
    if (size > LARGEST) {
      throw new InputException(
          formula.what() + ": exceeds the limit of 1e100; scale the problem down");
    }
    if (size > largest) {
      synchronized (this) {
        largest = Math.max(largest, size);
      }
    }
  }

  /** Those of some sites that share a formula. */
  private static final class Batch {
    /** So many sites keep their points in the cache. */
    static final int SITES = 256;

    private final int count;
    private final List<Integer> places = new ArrayList<>();
    private final List<Samples> members = new ArrayList<>();

    Batch(int count) {
      this.count = count;
    }

    DoubleFunction<double[]> along(Formula formula) {
      return formula.along(joined(Samples::x), joined(Samples::y));
    }

    double[] addTo(double[] sum, double[] values) {
      double[] own = new double[sum.length / count];
      for (int k = 0, at = 0; k < members.size(); k++) {
        PieceRule rule = members.get(k).rule();
        Arrays.fill(own, 0);
        for (int q = 0; q < members.get(k).x().length; q++, at++) {
          if (rule == null) {
            own[q] = values[at];
          } else {
            rule.project(q, values[at], own, 0);
          }
        }
        for (int mode = 0; mode < own.length; mode++) {
          sum[mode * count + places.get(k)] += own[mode];
        }
      }
      return sum;
    }

    private double[] joined(Function<Samples, double[]> column) {
      double[] all = new double[members.stream().mapToInt(member -> member.x().length).sum()];
      int at = 0;
      for (Samples member : members) {
        System.arraycopy(column.apply(member), 0, all, at, member.x().length);
        at += member.x().length;
      }
      return all;
    }
  }
}
