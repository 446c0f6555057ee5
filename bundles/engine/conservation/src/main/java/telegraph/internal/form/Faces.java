package telegraph.internal.form;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.Arrays;
import telegraph.internal.block.Block;
import telegraph.internal.block.Desk;

/**
 * The work on the rims of a block, which needs the traces of its neighbours: the limiter and the
 * fluxes.
 */
final class Faces {
  /** A relative jump of this size halves θ. */
  private static final double JUMP = 0.05;

  /** A smaller one would change θ by less than 1e-9, and is passed over for speed. */
  private static final double NO_JUMP = 1.5e-6;

  /** What the states across the faces are wanted for. */
  private enum Purpose {
    FLUX,
    JUMP,
    CONVERGENCE
  }

  private final Terms terms;
  private final Interior interior;
  private final double[][] traces;
  private final GivenStates given;

  /** The variable whose jumps the limiter watches. */
  private final int watched;

  Faces(Terms terms, Interior interior, double[][] traces, GivenStates given) {
    this.terms = terms;
    this.interior = interior;
    this.traces = traces;
    this.given = given;
    int[] positives = terms.law().declared().positives();
    watched = positives.length == 0 ? 0 : positives[positives.length - 1] * LANES;
  }

  /** Lowers θ where the flow converges across a jump, and says whether it did. */
  boolean limit(Block block, Desk desk, Ledger ledger, double range) {
    int points = block.stencils().rimPoints();
    desk.load(desk.traces, traces[block.index()]);
    fetch(block, desk, Purpose.JUMP);
    desk.fill(desk.sums, 4 * LANES, 0);
    desk.fill(desk.factor, LANES, Math.max(range, 1e-150));
    for (int q = 0; q < points; q++) {
      desk.run(
          terms.jump,
          desk.traces + (1 + q) * desk.tuple + watched,
          desk.outside + q * desk.tuple + watched,
          desk.rim + 3 * q * LANES,
          desk.factor,
          desk.sums,
          desk.sums);
    }
    boolean any = false;
    for (int lane = 0; lane < block.pieces().length; lane++) {
      any |= ratio(desk, desk.sums + lane) > NO_JUMP;
    }
    if (!any) {
      return false;
    }
    fetch(block, desk, Purpose.CONVERGENCE);
    int sums = desk.sums + 2 * LANES;
    for (int q = 0; q < points; q++) {
      desk.run(
          terms.convergence,
          desk.traces + (1 + q) * desk.tuple,
          desk.outside + q * desk.tuple,
          desk.rim + 3 * q * LANES,
          sums,
          sums);
    }
    boolean lowered = false;
    for (int lane = 0; lane < block.pieces().length; lane++) {
      double shock = Math.min(ratio(desk, desk.sums + lane), ratio(desk, sums + lane));
      if (shock > NO_JUMP) {
        ledger.theta[lane] /= 1 + shock * shock / (JUMP * JUMP);
        lowered = true;
      }
    }
    return lowered;
  }

  private static double ratio(Desk desk, int at) {
    return desk.get(at) / desk.get(at + LANES);
  }

  /** Leaves −f* at each point of the rim on the desk. */
  void solve(Block block, Desk desk) {
    desk.load(desk.traces, traces[block.index()]);
    fetch(block, desk, Purpose.FLUX);
    int[] sides = block.stencils().sides();
    for (int q = 0; q < sides.length; q++) {
      desk.run(
          terms.inflow.get(sides[q]),
          desk.traces + (1 + q) * desk.tuple,
          desk.outside + q * desk.tuple,
          desk.rim + 3 * q * LANES,
          desk.fluxes + q * desk.tuple);
    }
  }

  /** Adds −∮ f*·φ̃ to the moments of the shown modes, after {@link #solve}. */
  void lift(Block block, Desk desk, Ledger ledger, double[] moments) {
    block.stencils().onRim().integrate(desk, desk.fluxes, desk.tuple, desk.moments, false);
    interior.scale(block, desk, ledger, desk.moments);
    desk.load(desk.scaled, moments);
    desk.add(desk.moments, desk.scaled, moments.length);
    desk.store(desk.moments, moments);
  }

  /**
   * Starts the ledger's entropy balance with the faces, after {@link #solve}. A mirror lets no
   * entropy through.
   */
  void balance(Block block, Desk desk, Ledger ledger) {
    int shown = interior.scaled(block, desk, ledger);
    int[] sides = block.stencils().sides();
    desk.fill(desk.sums, LANES, 0);
    for (int q = 0; q < sides.length; q++) {
      block.stencils().onRim().evaluate(desk, q, shown, desk.value);
      desk.run(
          terms.entropyFlux.get(sides[q]),
          desk.traces + (1 + q) * desk.tuple,
          desk.value,
          desk.fluxes + q * desk.tuple,
          desk.rim + 3 * q * LANES,
          desk.sums,
          desk.sums,
          desk.outside + q * LANES);
    }
    ledger.production = 0;
    ledger.sizes = ledger.leastSizes;
    for (Block.WallPoint wall : block.walls()) {
      ledger.production +=
          wall.reflects() ? 0 : desk.get(desk.outside + wall.point() * LANES + wall.lane());
    }
    for (int lane = 0; lane < block.pieces().length; lane++) {
      ledger.sizes += desk.get(desk.sums + lane);
    }
  }

  /** Notes the momentum that goes into the shapes, after {@link #solve}. */
  void weigh(Block block, Desk desk, Ledger ledger, int velocity) {
    Arrays.fill(ledger.force, 0);
    for (Block.WallPoint wall : block.walls()) {
      for (int d = 0; d < 2 && wall.onShape(); d++) {
        double part =
            desk.get(desk.rim + 3 * wall.point() * LANES + wall.lane())
                * desk.get(
                    desk.fluxes + wall.point() * desk.tuple + (velocity + d) * LANES + wall.lane());
        ledger.force[d] -= part;
        ledger.force[2] += Math.abs(part);
      }
    }
  }

  /** Puts the states across the faces on the desk, beside the block's own traces. */
  private void fetch(Block block, Desk desk, Purpose purpose) {
    int tuple = desk.tuple;
    int firstVariable = purpose == Purpose.JUMP ? watched : 0;
    int end = purpose == Purpose.JUMP ? watched + LANES : tuple;
    int[] runs = block.runs();
    for (int k = 0; k < runs.length; k += 4) {
      double[] source = traces[runs[k]];
      int from = purpose == Purpose.CONVERGENCE ? runs[k + 1] % LANES : runs[k + 1];
      for (int c = firstVariable; c < end; c += LANES) {
        desk.load(desk.outside + runs[k + 2] + c, source, from + c, runs[k + 3]);
      }
    }
    int mirrored = -1;
    for (Block.WallPoint wall : block.walls()) {
      int trace = desk.traces + (1 + wall.point()) * tuple;
      if (wall.reflects() && wall.point() != mirrored) {
        mirrored = wall.point();
        desk.run(
            terms.mirror.orElseThrow(),
            purpose == Purpose.CONVERGENCE ? desk.traces : trace,
            desk.rim + 3 * mirrored * LANES,
            desk.value);
      }
      // An open wall has the piece's own constant state outside, but counts as no jump.
      int from = wall.reflects() ? desk.value : purpose == Purpose.JUMP ? trace : desk.traces;
      for (int c = firstVariable; c < end; c += LANES) {
        desk.set(
            desk.outside + wall.point() * tuple + c + wall.lane(),
            wall.given() < 0
                ? desk.get(from + c + wall.lane())
                : given.state(c / LANES, wall.given()));
      }
    }
  }
}
