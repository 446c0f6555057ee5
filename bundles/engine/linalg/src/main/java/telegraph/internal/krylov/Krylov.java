package telegraph.internal.krylov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import telegraph.internal.linalg.Vectors;

/**
 * N steps u ← u + E·u + c at a cost that does not depend on N, from the Krylov space of (I − γE)⁻¹
 * with γ = N/10 (van den Eshof and Hochbruck, SIAM J. Sci. Comput. 27, 2006). The source c is
 * carried by one more unknown, which stays 1, so there need be no steady state.
 *
 * <p>That space takes every mode that changes fast for one that dies. So the caller must know that
 * the step is stable with a margin, and that waves are gone after the steps that it asks for.
 * {@link FastModes} is a second guard, which a single mode can slip past.
 */
public final class Krylov {

  /** The other fields are slopes of ρ, and so have more round-off. */
  private static final double SLOPES = 100;

  /** The round-off of the start stays in a solution that decays, as this share of the tolerance. */
  private static final double INHERITED = 1e-2;

  /** A solution that has shrunk to less would be lost in that round-off. */
  private static final double DEEPEST_DECAY = 1e-5;

  /** A tableau that is not GSA puts ρ's round-off into g, times Δt/ε; this much is let pass. */
  private static final double NOISIEST = 1e-9;

  /** These are taken one by one, to end an initial layer in g that the energy may not see. */
  private static final int FIRST_STEPS = 3;

  /** The largest space. */
  public static final int MOST_VECTORS = 64;

  /** The size at which most spaces have converged. */
  public static final int USUAL_VECTORS = 25;

  /** The result must be the same in this many spaces in a row. */
  private static final int AGREEING = 3;

  private final Arnoldi space;
  private final List<ReducedStep> latest = new ArrayList<>();
  private final LinearStep increment;
  private final long steps;
  private final double fewestSteps;
  private final double startSize;

  private Krylov(
      Arnoldi space, LinearStep increment, long steps, double fewestSteps, double[] start) {
    this.space = space;
    this.increment = increment;
    this.steps = steps;
    this.fewestSteps = fewestSteps;
    startSize = sizes(start)[0];
  }

  /**
   * Empty unless the state after all the steps has converged in every field.
   *
   * @param first an earlier count of steps at which it must have converged too, or else the same
   * @param source c, if there is one
   * @param gram applies the Gram matrix of the energy
   * @param progress is told the share done, often, and stops the work by throwing
   */
  public static Optional<Krylov> of(
      LinearStep e,
      double @Nullable [] source,
      double[] start,
      long first,
      long steps,
      UnaryOperator<double[]> gram,
      DoubleConsumer progress) {

    double fewestSteps = FastModes.lifetime(e, gram, () -> progress.accept(0));
    if (first < fewestSteps) {
      return Optional.empty();
    }
    double[] c = source == null ? new double[start.length] : source;
    double[] u = start.clone();
    for (int step = 0; step < FIRST_STEPS; step++) {
      double[] change = e.apply(u);
      Vectors.addTo(change, 1, c);
      Vectors.addTo(u, 1, change);
    }
    double gamma = Math.sqrt((double) first * steps) / 10;
    try {
      BinaryOperator<double[]> resolvent = e.resolvent(gamma, share -> progress.accept(share / 2));
      Arnoldi space = space(resolvent, gram, u, c);
      Krylov krylov = new Krylov(space, e, steps, fewestSteps, u);
      return krylov.converges(gamma, first, progress) ? Optional.of(krylov) : Optional.empty();
    } catch (ArithmeticException lost) {
      return Optional.empty();
    }
  }

  /** The state after all the steps. */
  public double[] end() {
    return after(steps).orElseThrow();
  }

  /** The state after fewer steps, if that has converged as well. */
  public Optional<double[]> after(long count) {
    return after(count, increment.tolerance(steps));
  }

  /** The same to a wider tolerance. */
  public Optional<double[]> after(long count, double tolerance) {
    if (count < 0 || count > steps) {
      throw new IllegalArgumentException("step " + count + " is outside 0 to " + steps);
    }
    if (count < fewestSteps) {
      return Optional.empty();
    }
    ReducedStep best = latest.get(latest.size() - 1);
    double[] y = best.after(count - FIRST_STEPS);
    double[] state = stateOf(y);
    double[] sizes = sizes(state);
    double before = Math.max(startSize, sizes[0] / Math.sqrt(Vectors.dot(y, y)));
    if (!(sizes[0] >= DEEPEST_DECAY * before && Double.isFinite(Vectors.maxAbs(sizes)))) {
      return Optional.empty();
    }
    if (increment.roundOff() * sizes[0] > NOISIEST * Vectors.maxAbs(sizes)) {
      return Optional.empty();
    }
    double allowed = tolerance * Math.max(sizes[0], INHERITED * before);
    for (ReducedStep smaller : latest.subList(0, latest.size() - 1)) {
      double[] difference = Arrays.copyOf(smaller.after(count - FIRST_STEPS), y.length);
      Vectors.addTo(difference, -1, y);
      double[] changes = sizes(stateOf(difference));
      for (int field = 0; field < sizes.length; field++) {
        double own = field == 0 ? 0 : SLOPES * tolerance * sizes[field];
        if (!(changes[field] <= Math.max(allowed, own))) {
          return Optional.empty();
        }
      }
    }
    return latest.size() == AGREEING ? Optional.of(state) : Optional.empty();
  }

  /** The last unknown is the source's strength, in units of the norm of the response to it. */
  private static Arnoldi space(
      BinaryOperator<double[]> resolvent, UnaryOperator<double[]> gram, double[] u, double[] c) {
    int n = u.length;
    double response =
        Vectors.maxAbs(c) == 0 ? 0 : Arnoldi.norm(gram, resolvent.apply(new double[n], c));
    double[] unitSource = response == 0 ? c : Vectors.scaled(1 / response, c);
    // Where nothing ever happens, an idle source gives the space its one vector.
    double strength = response == 0 && Vectors.maxAbs(u) == 0 ? 1 : response;
    return new Arnoldi(
        x -> joined(resolvent.apply(Arrays.copyOf(x, n), Vectors.scaled(x[n], unitSource)), x[n]),
        x -> joined(gram.apply(Arrays.copyOf(x, n)), x[n]),
        joined(u, strength));
  }

  private static double[] joined(double[] state, double strength) {
    double[] joined = Arrays.copyOf(state, state.length + 1);
    joined[state.length] = strength;
    return joined;
  }

  private boolean converges(double gamma, long first, DoubleConsumer progress) {
    Random shaker = new Random(1);
    while (space.size() < MOST_VECTORS && !space.isInvariant()) {
      progress.accept(1 - 0.5 * Math.exp(-2.0 * space.size() / USUAL_VECTORS));
      space.grow();
      for (int k = space.isInvariant() ? AGREEING : 1; k > 0; k--) {
        latest.add(new ReducedStep(space.hessenberg(), gamma, steps, shaker));
      }
      latest.subList(0, Math.max(0, latest.size() - AGREEING)).clear();
      if (after(steps).isPresent() && (first == steps || after(first).isPresent())) {
        return true;
      }
    }
    return false;
  }

  private double[] stateOf(double[] y) {
    double[] joined = space.combine(y);
    return Arrays.copyOf(joined, joined.length - 1);
  }

  /** The largest magnitude in each field, or NaN if there is one. */
  private double[] sizes(double[] state) {
    int block = increment.block();
    int fieldSize = increment.fieldSize();
    double[] sizes = new double[block / fieldSize];
    for (int field = 0; field < sizes.length; field++) {
      double size = 0;
      for (int at = field * fieldSize; at < state.length; at += block) {
        for (int j = at; j < at + fieldSize; j++) {
          size = Math.max(size, Math.abs(state[j]));
        }
      }
      sizes[field] = size;
    }
    return sizes;
  }
}
