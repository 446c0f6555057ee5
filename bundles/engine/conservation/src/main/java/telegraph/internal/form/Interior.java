package telegraph.internal.form;

import static telegraph.internal.tile.TileKernel.LANES;

import telegraph.internal.block.Block;
import telegraph.internal.block.Desk;
import telegraph.internal.block.Stencils;
import telegraph.internal.plane.space.PlaneSpace;

/** The work within the pieces of a block: positivity, and what they show. */
final class Interior {
  /**
   * At a point, a positive variable keeps this share of its mean; what is shown stays within its
   * inverse too.
   */
  private static final double SHARE = 0.25;

  private static final double SHRINKING = 0.7;
  private static final int MOST_SHRINKINGS = 50;
  private static final double LEAST_THETA = 1. / 32;

  private final Terms terms;

  private final int[] positives;
  private final int modes;

  Interior(Terms terms, PlaneSpace space) {

    this.terms = terms;

    positives = terms.law().declared().positives();
    modes = space.modes();
  }

  /**
   * Scales u towards its mean where positivity asks for it, and projects v(u). False if a mean is
   * not admissible.
   */
  boolean admit(Block block, Desk desk, Ledger ledger, double[] u, double[] v) {
    Stencils stencils = block.stencils();
    block.pad(u);
    desk.load(desk.unknowns, u);
    desk.load(desk.factor, stencils.firstMode());
    desk.multiply(desk.value, desk.unknowns, desk.tuple, desk.factor);
    desk.run(terms.primitive, desk.value, desk.mean, desk.sums);
    ledger.faults = inadmissible(desk, desk.mean);
    if (ledger.faults != 0) {
      return false;
    }
    if (positives.length == 0) {
      findRange(desk, ledger);
    }
    for (int round = 0; round <= MOST_SHRINKINGS + 1; round++) {
      desk.fill(desk.bounds, positives.length * LANES, Double.POSITIVE_INFINITY);
      for (int q = 0; q < stencils.points(); q++) {
        stencils.own().evaluate(desk, q, desk.unknowns, desk.value);
        desk.run(
            terms.entropyVariables,
            desk.value,
            desk.bounds,
            desk.points + q * desk.record,
            desk.bounds);
      }
      long low = outOfBounds(desk, desk.mean, false);
      if (low == 0) {
        break;
      }
      for (int lane = 0; lane < LANES; lane++) {
        desk.set(
            desk.factor + lane,
            (low >> lane & 1) == 0 ? 1 : round < MOST_SHRINKINGS ? SHRINKING : 0);
      }
      desk.multiply(
          desk.unknowns + desk.tuple,
          desk.unknowns + desk.tuple,
          (modes - 1) * desk.tuple,
          desk.factor);
      desk.store(desk.unknowns, u);
    }

    stencils.own().integrate(desk, desk.points, desk.record, desk.entropyVariables, false);
    desk.store(desk.entropyVariables, v);
    return true;
  }

  /** Finds ũ at all points, from the ledger's θ down to one that leaves no wild value. */
  void show(Block block, Desk desk, Ledger ledger, double[] traces) {
    Stencils stencils = block.stencils();
    for (boolean first = true, wild = true; wild; first = false) {
      int shown = scaled(block, desk, ledger);
      if (first) {
        stencils.centre().evaluate(desk, 0, shown, desk.value);
        desk.run(terms.centre, desk.value, desk.traces, desk.mean);
        ledger.faults |= inadmissible(desk, desk.traces);
      }
      desk.fill(desk.bounds, positives.length * LANES, Double.POSITIVE_INFINITY);
      desk.fill(desk.bounds + positives.length * LANES, positives.length * LANES, 0);
      for (int q = 0; q < stencils.points(); q++) {
        stencils.shown().evaluate(desk, q, shown, desk.value);
        desk.run(terms.state, desk.value, desk.bounds, desk.points + q * desk.record, desk.bounds);
      }
      for (int q = 0; q < stencils.rimPoints(); q++) {
        stencils.onRim().evaluate(desk, q, shown, desk.value);
        desk.run(
            terms.state, desk.value, desk.bounds, desk.traces + (1 + q) * desk.tuple, desk.bounds);
      }
      long beyond = outOfBounds(desk, desk.traces, true);
      wild = false;
      for (int lane = 0; beyond != 0 && lane < LANES; lane++) {
        if ((beyond >> lane & 1) != 0 && ledger.theta[lane] > 0) {
          ledger.theta[lane] = ledger.theta[lane] > LEAST_THETA ? ledger.theta[lane] / 2 : 0;
          wild = true;
        }
      }
    }
    desk.store(desk.traces, traces);
  }

  /** Puts the shown modes on the desk, scaled by θ, and says where. */
  int scaled(Block block, Desk desk, Ledger ledger) {
    desk.load(desk.scaled, ledger.shown);
    scale(block, desk, ledger, desk.scaled);
    return desk.scaled;
  }

  /** Multiplies all modes of each shown term by θ, but for its mean. */
  void scale(Block block, Desk desk, Ledger ledger, int at) {
    if (!ledger.isPlain()) {
      desk.load(desk.theta, ledger.theta);
      for (int first = 0; first < block.stencils().shownModes(); first += modes) {
        int second = at + (first + 1) * desk.tuple;
        desk.multiply(second, second, (modes - 1) * desk.tuple, desk.theta);
      }
    }
  }

  private static void findRange(Desk desk, Ledger ledger) {
    ledger.least = desk.get(desk.mean);
    ledger.greatest = ledger.least;
    for (int lane = 1; lane < LANES; lane++) {
      ledger.least = Math.min(ledger.least, desk.get(desk.mean + lane));
      ledger.greatest = Math.max(ledger.greatest, desk.get(desk.mean + lane));
    }
  }

  private long inadmissible(Desk desk, int state) {
    long lanes = 0;
    for (int k = 0; k < desk.tuple; k++) {
      lanes |= Double.isFinite(desk.get(state + k)) ? 0 : 1L << k;
    }
    for (int variable : positives) {
      for (int lane = 0; lane < LANES; lane++) {
        lanes |= desk.get(state + variable * LANES + lane) > 0 ? 0 : 1L << lane;
      }
    }
    return lanes;
  }

  /**
   * The lanes where the bounds of a positive variable are too far from a constant state, or no
   * numbers.
   */
  private long outOfBounds(Desk desk, int state, boolean alsoAbove) {
    long lanes = 0;
    for (int k = 0; k < positives.length; k++) {
      for (int lane = 0; lane < LANES; lane++) {
        double middle = desk.get(state + positives[k] * LANES + lane);
        boolean within =
            desk.get(desk.bounds + k * LANES + lane) > SHARE * middle
                && (!alsoAbove
                    || SHARE * desk.get(desk.bounds + (positives.length + k) * LANES + lane)
                        < middle);
        lanes |= within ? 0 : 1L << lane;
      }
    }
    return lanes;
  }
}
