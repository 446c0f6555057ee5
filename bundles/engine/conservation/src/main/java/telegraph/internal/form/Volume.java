package telegraph.internal.form;

import static telegraph.internal.tile.TileKernel.LANES;

import telegraph.internal.block.Block;
import telegraph.internal.block.Desk;
import telegraph.internal.block.Layout;
import telegraph.internal.block.Stencils;

/**
 * The integrals over the pieces of a block. They follow {@link Interior#show} on the same desk. A
 * point's record there holds ũ, a tuple for each axis, and one more.
 */
record Volume(Terms terms, Interior interior, Layout layout) {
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

  /** Starts the rate, and in an irregular block the ledger's moments. */
  void integrate(Block block, Desk desk, Ledger ledger, double[] v, double[] rate) {
    Stencils stencils = block.stencils();
    desk.fill(desk.sums, 4 * LANES, 0);
    for (int q = 0, at = desk.points; q < stencils.points(); q++, at += desk.record) {
      desk.run(terms.flux, at, speeds(desk), at + desk.tuple, speeds(desk));
    }
    againstSlopes(stencils, desk, desk.moments, false);
    findSpeeds(block, desk, ledger);
    if (findExcess(stencils, desk)) {
      addViscosity(stencils, desk);
    }
    if (block.isRegular() && ledger.isPlain()) {
      desk.store(desk.moments, rate);
      return;
    }
    desk.load(desk.entropyVariables, v);
    addHidden(stencils, desk);
    interior.scale(block, desk, ledger, desk.moments);
    desk.store(desk.moments, ledger.moments);
    for (int k = 0; k < rate.length; k++) {
      rate[k] = (block.isRegular() ? desk.get(desk.moments + k) : 0) - desk.get(desk.rate + k);
    }
  }

  /** Notes the greatest s, and leaves μ as the desk's factor. */
  private void findSpeeds(Block block, Desk desk, Ledger ledger) {
    double perX = 1 / layout.space().grid().dx();
    double perY = 1 / layout.space().grid().dy();
    double damping = Math.pow(layout.space().degree() + 1, 2) / 2;
    double slowness = block.isRegular() ? 1 : layout.stiffness().slowness();
    ledger.speed = 0;
    ledger.leastSizes = 0;
    for (int lane = 0; lane < LANES; lane++) {
      double s =
          desk.get(speeds(desk) + lane) * perX + desk.get(speeds(desk) + LANES + lane) * perY;
      desk.set(desk.factor + lane, damping * s);
      if (lane < block.pieces().length) {
        ledger.leastSizes += AT_REST * s * size(block.stencils(), desk, lane);
        ledger.faults |= Double.isFinite(s) ? 0 : 1L << lane;
        ledger.fastestLane = s * slowness > ledger.speed ? lane : ledger.fastestLane;
        ledger.speed = s * slowness > ledger.speed ? s * slowness : ledger.speed;
      }
    }
  }

  /**
   * Leaves max(0, δ) as the first sum, and says whether any is above 0. In a smooth flow on a fine
   * grid, few are.
   */
  private boolean findExcess(Stencils stencils, Desk desk) {
    addProduct(stencils, desk, desk.moments, desk.sums);
    for (int q = 0; q < stencils.rimPoints(); q++) {
      desk.run(
          terms.potential.get(stencils.sides()[q]),
          desk.traces + (1 + q) * desk.tuple,
          desk.rim + 3 * q * LANES,
          desk.sums,
          desk.sums);
    }
    boolean any = false;
    for (int lane = 0; lane < LANES; lane++) {
      double speed = desk.get(speeds(desk) + lane) + desk.get(speeds(desk) + LANES + lane);
      double excess =
          desk.get(desk.sums + lane)
              - ROUND_OFF * speed * desk.get(desk.mean + lane) * stencils.perimeters()[lane];
      desk.set(desk.sums + lane, excess > 0 ? excess : 0);
      any |= excess > 0;
    }
    return any;
  }

  /** Adds −ν·∫ H·∂ṽ·∂φ̃. */
  private void addViscosity(Stencils stencils, Desk desk) {
    for (int q = 0, at = desk.points; q < stencils.points(); q++, at += desk.record) {
      evaluate(stencils, desk, q);
      desk.run(terms.tilt, at, desk.value, desk.slopes, at + desk.tuple);
    }
    int length = stencils.shownModes() * desk.tuple;
    againstSlopes(stencils, desk, desk.viscous, false);
    addProduct(stencils, desk, desk.viscous, desk.sums + LANES);
    double width = layout.space().mesh().spacing(0);
    for (int lane = 0; lane < LANES; lane++) {
      double norm = desk.get(desk.sums + LANES + lane);
      double floor = FLAT * size(stencils, desk, lane) / (width * width);
      desk.set(
          desk.sums + lane,
          norm > 0 ? desk.get(desk.sums + lane) / (norm + floor * (floor / norm)) : 0);
    }
    for (int at = 0; at < length; at += desk.tuple) {
      desk.run(
          terms.lessMultiple, desk.moments + at, desk.viscous + at, desk.sums, desk.moments + at);
    }
  }

  /** Adds ∫ f′·H·r·∂φ̃ + D·φ̃, and leaves ∫ D·φ as the desk's rate. */
  private void addHidden(Stencils stencils, Desk desk) {
    int damped = 3 * desk.tuple;
    for (int q = 0, at = desk.points; q < stencils.points(); q++, at += desk.record) {
      evaluate(stencils, desk, q);
      stencils.own().evaluate(desk, q, desk.entropyVariables, desk.hidden);
      desk.run(
          terms.hidden,
          at,
          desk.value,
          desk.slopes,
          desk.hidden,
          desk.factor,
          at + desk.tuple,
          at + damped);
    }
    againstSlopes(stencils, desk, desk.moments, true);
    stencils.shown().integrate(desk, desk.points + damped, desk.record, desk.moments, true);

    stencils.own().integrate(desk, desk.points + damped, desk.record, desk.rate, false);
  }

  /** ṽ and its slopes. */
  private static void evaluate(Stencils stencils, Desk desk, int point) {
    stencils.shown().evaluate(desk, point, desk.scaled, desk.value);
    for (int d = 0; d < stencils.slopes().size(); d++) {
      stencils.slopes().get(d).evaluate(desk, point, desk.scaled, desk.slopes + d * desk.tuple);
    }
  }

  /**
   * Writes or adds the integrals of the records' tuples for the axes, times the slopes of each
   * shown mode.
   */
  private static void againstSlopes(Stencils stencils, Desk desk, int moments, boolean adding) {
    for (int d = 0; d < stencils.slopes().size(); d++) {
      stencils
          .slopes()
          .get(d)
          .integrate(
              desk, desk.points + (1 + d) * desk.tuple, desk.record, moments, adding || d > 0);
    }
  }

  /** Adds what some moments are for φ̃ = ṽ. */
  private void addProduct(Stencils stencils, Desk desk, int moments, int sum) {
    for (int at = desk.tuple; at < stencils.shownModes() * desk.tuple; at += desk.tuple) {
      desk.run(terms.dot, desk.scaled + at, moments + at, sum, sum);
    }
  }

  /** ∫ v·H·v for the constant state. */
  private static double size(Stencils stencils, Desk desk, int lane) {
    return desk.get(desk.mean + lane) / (stencils.firstMode()[lane] * stencils.firstMode()[lane]);
  }

  private static int speeds(Desk desk) {
    return desk.sums + 2 * LANES;
  }
}
