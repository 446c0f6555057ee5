package telegraph.internal.form;

import static telegraph.internal.tile.TileKernel.LANES;

import telegraph.internal.block.Block;
import telegraph.internal.block.Desk;
import telegraph.internal.block.Stencils;
import telegraph.internal.block.Stiffness;
import telegraph.internal.plane.space.PlaneSpace;

/** The work within the pieces of a block: positivity, what they show, and the volume terms. */
final class Interior {
  /**
   * At a point, a positive variable keeps this share of its mean; what is shown stays within its
   * inverse too.
   */
  private static final double SHARE = 0.25;

  private static final double SHRINKING = 0.7;
  private static final int MOST_SHRINKINGS = 50;
  private static final double LEAST_THETA = 1. / 32;

  /** ν ignores slopes whose square is below this share of v·H·v over a cell's width squared. */
  private static final double FLAT = 1e-15;

  /**
   * The terms on the faces count as this share of s·∫v·H·v at least, as they vanish in a fluid at
   * rest.
   */
  private static final double AT_REST = 1e-4;

  /**
   * ν ignores a δ below this share of its terms on the rim. In a sliver, such noise would make it
   * huge.
   */
  private static final double ROUND_OFF = 4e-15;

  private final Terms terms;
  private final PlaneSpace space;
  private final Stiffness stiffness;
  private final int[] positives;
  private final int modes;
  private final int dimension;

  Interior(Terms terms, PlaneSpace space, Stiffness stiffness) {
    this.stiffness = stiffness;
    this.terms = terms;
    this.space = space;
    positives = terms.law().declared().positives();
    modes = space.modes();
    dimension = space.mesh().dimension();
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
    desk.fill(desk.entropyVariables, v.length, 0);
    stencils.own().integrate(desk, desk.points, desk.record, desk.entropyVariables);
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
        int at = desk.points + q * desk.record;
        stencils.shown().evaluate(desk, q, shown, at + desk.tuple);
        desk.run(terms.state, at + desk.tuple, desk.bounds, at, desk.bounds);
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

  /** Starts the rate with the volume terms. It follows {@link #show} on the same desk. */
  void integrate(Block block, Desk desk, Ledger ledger, double[] v, double[] rate) {
    Stencils stencils = block.stencils();
    boolean hiding = !block.isRegular() || !ledger.isPlain();
    int tuple = desk.tuple;
    // A point's record: w, ṽ, two fluxes, two of H·∂ṽ, f′·H·∂ṽ and H·r.
    int shown = desk.points + tuple;
    int fluxes = desk.points + 2 * tuple;
    int tilts = desk.points + 4 * tuple;
    int transport = desk.points + 6 * tuple;
    if (hiding) {
      desk.load(desk.entropyVariables, v);
      desk.fill(desk.factor, LANES, 1);
    }
    desk.fill(desk.sums, 4 * LANES, 0);
    for (int q = 0, at = 0; q < stencils.points(); q++, at += desk.record) {

      for (int d = 0; d < dimension; d++) {
        stencils.slopes().get(d).evaluate(desk, q, desk.scaled, desk.slopes + d * tuple);
      }
      if (hiding) {
        stencils.own().evaluate(desk, q, desk.entropyVariables, desk.hidden);
        desk.run(terms.lessMultiple, desk.hidden, shown + at, desk.factor, desk.hidden);
      }
      desk.run(
          hiding ? terms.volume : terms.plainVolume,
          desk.points + at,
          shown + at,
          desk.slopes,
          desk.hidden,
          desk.weights + q * LANES,
          desk.sums,
          fluxes + at,
          tilts + at,
          desk.sums,
          transport + at,
          transport + tuple + at);
    }
    for (int q = 0; q < stencils.rimPoints(); q++) {
      desk.run(
          terms.potential.get(stencils.sides()[q]),
          desk.traces + (1 + q) * tuple,
          desk.rim + 3 * q * LANES,
          desk.sums,
          desk.sums);
    }
    findCoefficients(block, desk, ledger);
    for (int q = 0, at = 0; q < stencils.points(); q++, at += desk.record) {
      for (int d = 0; d < dimension * tuple; d += tuple) {
        desk.run(terms.lessMultiple, fluxes + at + d, tilts + at + d, desk.sums, fluxes + at + d);
      }
      if (hiding) {
        desk.run(
            terms.lessMultiple,
            transport + at,
            transport + tuple + at,
            desk.sums + LANES,
            transport + at);
      }
    }
    desk.fill(desk.moments, ledger.shown.length, 0);
    for (int d = 0; d < dimension; d++) {
      stencils.slopes().get(d).integrate(desk, fluxes + d * tuple, desk.record, desk.moments);
    }
    if (hiding) {
      integrateHidden(block, desk, ledger, transport, rate);
    } else {
      desk.store(desk.moments, rate);
    }
  }

  /** Adds −∫ D·(φ − φ̃), and hands on the moments of φ̃. */
  private void integrateHidden(Block block, Desk desk, Ledger ledger, int at, double[] rate) {
    block.stencils().shown().integrate(desk, at, desk.record, desk.moments);
    scale(block, desk, ledger, desk.moments);
    desk.fill(desk.rate, rate.length, 0);
    block.stencils().own().integrate(desk, at, desk.record, desk.rate);
    desk.store(desk.moments, ledger.moments);
    for (int k = 0; k < rate.length; k++) {
      rate[k] = (block.isRegular() ? desk.get(desk.moments + k) : 0) - desk.get(desk.rate + k);
    }
  }

  /** Replaces δ and N among the sums by ν and −μ, and notes the greatest speed. */
  private void findCoefficients(Block block, Desk desk, Ledger ledger) {
    double dx = space.grid().dx();
    double dy = space.grid().dy();
    double width = dimension == 1 ? dx : Math.min(dx, dy);
    double damping = (space.degree() + 1) * (space.degree() + 1) / 2.;
    double slowness = block.isRegular() ? 1 : stiffness.slowness();
    ledger.speed = 0;
    ledger.leastSizes = 0;
    for (int lane = 0; lane < LANES; lane++) {
      double fastest =
          Math.max(desk.get(desk.sums + 2 * LANES + lane), desk.get(desk.sums + 3 * LANES + lane));
      double excess =
          desk.get(desk.sums + lane)
              - ROUND_OFF
                  * fastest
                  * desk.get(desk.mean + lane)
                  * block.stencils().perimeters()[lane];
      double norm = desk.get(desk.sums + LANES + lane);
      double s =
          desk.get(desk.sums + 2 * LANES + lane) / dx + desk.get(desk.sums + 3 * LANES + lane) / dy;
      double scale = width * block.stencils().firstMode()[lane];
      double floor = FLAT * desk.get(desk.mean + lane) / (scale * scale);
      desk.set(
          desk.sums + lane, excess > 0 && norm > 0 ? excess / (norm + floor * (floor / norm)) : 0);
      desk.set(desk.sums + LANES + lane, -damping * s);
      ledger.leastSizes +=
          lane < block.pieces().length ? AT_REST * s * floor / FLAT * width * width : 0;
      if (lane < block.pieces().length && !(s * slowness <= ledger.speed)) {
        ledger.speed = s * slowness;
        ledger.fastestLane = lane;
        ledger.faults |= Double.isFinite(s) ? 0 : 1L << lane;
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
