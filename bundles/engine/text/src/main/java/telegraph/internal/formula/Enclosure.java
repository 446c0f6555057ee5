package telegraph.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Bounds a formula and its derivatives along one variable, on parts of that variable's range. The
 * other variables take all their values at once.
 */
final class Enclosure {
  /**
   * A switch such as x&lt;t jumps somewhere at every t. It counts as a ramp over this share of the
   * other variables' range.
   */
  private static final double FRONT = 1.0 / 32;

  private static final int SAMPLES = 64;
  private static final int MOST_SPLITS = 40;

  private record Part(List<Interval> box, Jet jet) {}

  private final List<Term> terms;
  private final List<Interval> box;
  private final int variable;
  private final int[] others;
  private final int otherBits;
  private final boolean separable;
  private final double[] ramps;

  /** For each term, its range at sample points; empty until a bound is infinite. */
  private Jet[] sampled = {};

  private long work;

  /** A negative {@code variable} asks for values alone. */
  Enclosure(List<Term> terms, List<Interval> box, int variable) {
    this.terms = terms;
    this.box = box;
    this.variable = variable;
    others =
        IntStream.range(0, box.size())
            .filter(k -> k != variable && box.get(k).width() > 0)
            .toArray();
    otherBits = variable < 0 ? 0 : Arrays.stream(others).map(k -> 1 << k).sum();
    separable = otherBits == 0 || Separation.of(terms, variable).isPresent();
    ramps = new double[terms.size()];
    for (int n = 1; n <= 3 && !separable; n++) {
      Jet[] jets = jets(with(box, variable, Interval.of(range().at(n * Math.E % 1))), false);
      for (int k = 0; k < ramps.length; k++) {
        if (terms.get(k) instanceof Term.Call call) {
          boolean two = call.operation().arity == 2;
          double spread =
              jets[call.a()].value().width() + (two ? jets[call.b()].value().width() : 0);
          boolean moves = (terms.get(call.a()).variables() & otherBits) != 0;
          spread = call.operation() == Operation.WHERE && moves ? 1 : spread;
          ramps[k] = Math.max(ramps[k], FRONT * spread);
        }
      }
    }
  }

  Interval range() {
    return box.get(variable);
  }

  /** The terms evaluated so far. */
  long work() {
    return work;
  }

  Jet whole() {
    return last(box);
  }

  Jet over(Interval part) {
    return last(with(box, variable, part));
  }

  /**
   * Like {@link #over}, with the other variables bisected where their width loosens the bounds, as
   * it does for a narrow source that moves.
   */
  Jet sharplyOver(Interval part) {
    Jet best = over(part);
    if (separable) {
      return best;
    }
    Queue<Part> parts = new PriorityQueue<>(Comparator.comparingDouble(each -> -bend(each.jet)));
    parts.add(new Part(with(box, variable, part), best));
    double attained = 0;
    for (int split = 0; split < MOST_SPLITS * others.length; split++) {
      List<Interval> worst = parts.element().box;
      List<Interval> middle = new ArrayList<>(worst);
      int widest = others[0];
      for (int k : others) {
        middle.set(k, Interval.of(worst.get(k).at(0.5)));
        widest = share(worst, k) > share(worst, widest) ? k : widest;
      }
      attained = Math.max(attained, bend(last(middle)));
      if (bend(parts.element().jet) <= 4 * attained) {
        break;
      }
      parts.remove();
      for (int half = 0; half < 2; half++) {
        Interval old = worst.get(widest);
        List<Interval> smaller =
            with(worst, widest, new Interval(old.at(half / 2.0), old.at((half + 1) / 2.0)));
        parts.add(new Part(smaller, last(smaller)));
      }
    }
    Jet split = parts.stream().map(Part::jet).reduce(Jet::hull).orElseThrow();
    return bend(split) < bend(best) ? split : best;
  }

  /** The range at sample points of a part: an estimate, for when bounds cost too much. */
  Jet sampledOver(Interval part) {
    Jet[] jets = sample(with(box, variable, part), SAMPLES / 4);
    return jets[jets.length - 1];
  }

  /** About the largest difference between the values at two places. */
  double difference(double before, double after) {
    Interval a = over(Interval.of(before)).value();
    Interval b = over(Interval.of(after)).value();
    double most = Math.max(Math.abs(a.low() - b.low()), Math.abs(a.high() - b.high()));
    for (double[] point : Interval.samples(box, otherBits == 0 ? 0 : SAMPLES / 8)) {
      List<Interval> place = Arrays.stream(point).mapToObj(Interval::of).toList();
      double gap =
          last(with(place, variable, Interval.of(after)))
              .value()
              .minus(last(with(place, variable, Interval.of(before))).value())
              .magnitude();
      most = gap > most && Double.isFinite(gap) ? gap : most;
    }
    return most;
  }

  private Jet last(List<Interval> part) {
    return jets(part, true)[terms.size() - 1];
  }

  private Jet[] jets(List<Interval> part, boolean mended) {
    work += terms.size();
    Jet[] jets = new Jet[terms.size()];
    for (int k = 0; k < jets.length; k++) {
      Term term = terms.get(k);
      if (term instanceof Term.Call call) {
        jets[k] =
            Jet.of(call.operation(), jets[call.a()], jets[call.b()], jets[call.c()], ramps[k]);
        if (mended && (term.variables() & otherBits) != 0 && !jets[k].isFinite()) {
          jets[k] = mended(jets[k], k);
        }
      } else if (term instanceof Term.Variable name) {
        Interval slope = name.index() == variable ? Interval.ONE : Interval.ZERO;
        jets[k] = new Jet(part.get(name.index()), slope, Interval.ZERO, false);
      } else {
        jets[k] = Jet.constant(Interval.of(((Term.Constant) term).value()));
      }
    }
    return jets;
  }

  /** No bisection along t bounds sin(x)/x or the slope of √(xt), so samples stand in. */
  private Jet mended(Jet jet, int term) {
    sampled = sampled.length == 0 ? sample(box, SAMPLES) : sampled;
    return new Jet(
        finite(jet.value(), sampled[term].value()),
        finite(jet.slope(), sampled[term].slope()),
        finite(jet.curvature(), sampled[term].curvature()),
        jet.broken());
  }

  private Jet[] sample(List<Interval> part, int count) {
    Jet[] hulls = new Jet[terms.size()];
    Arrays.fill(hulls, Jet.constant(Interval.ZERO));
    for (double[] point : Interval.samples(part, count)) {
      Jet[] jets = jets(Arrays.stream(point).mapToObj(Interval::of).toList(), false);
      Arrays.setAll(hulls, k -> jets[k].isFinite() ? hulls[k].hull(jets[k]) : hulls[k]);
    }
    return hulls;
  }

  private double share(List<Interval> part, int k) {
    return part.get(k).width() / box.get(k).width();
  }

  private static double bend(Jet jet) {
    return jet.curvature().magnitude();
  }

  private static Interval finite(Interval bound, Interval otherwise) {
    return Double.isFinite(bound.magnitude()) ? bound : otherwise;
  }

  private static List<Interval> with(List<Interval> box, int index, Interval range) {
    List<Interval> changed = new ArrayList<>(box);
    changed.set(index, range);
    return changed;
  }
}
