package telegraph.internal.form;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.block.Block;
import telegraph.internal.block.Desk;
import telegraph.internal.block.Layout;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.space.PlaneSpace;

/**
 * The right-hand side of a law, in two halves. {@link #prepare} makes a field admissible and finds
 * what its pieces show, and so the step; {@link #finish} then adds the faces. Every sum runs in the
 * order of the blocks, so any count of threads gives the same bits.
 */
public final class Flow {
  /** How often patches are levelled before a stage is given up. */
  private static final int MOST_LEVELLINGS = 3;

  private final Layout layout;
  private final Terms terms;
  private final Crew crew;
  private final boolean limits;
  private final List<Block> irregular;

  /** A sweep starts where the one before it ended, as those blocks are still in the cache. */
  private final List<Block> backwards;

  private final Interior interior;
  private final Volume volume;
  private final GivenStates given;
  private final Faces faces;
  private final Ledger[] ledgers;
  private final double[][] v;
  private final double[][] rate;
  private final double[][] traces;

  public Flow(Layout layout, Terms terms, Crew crew, boolean limits) {
    this.layout = layout;
    this.terms = terms;
    this.crew = crew;
    this.limits = limits && layout.space().degree() > 0;
    irregular = layout.blocks().stream().filter(block -> !block.isRegular()).toList();
    backwards = new ArrayList<>(layout.blocks());
    Collections.reverse(backwards);
    v = layout.field();
    rate = layout.field();
    traces =
        layout.blocks().stream()
            .map(block -> new double[(1 + block.stencils().rimPoints()) * layout.tuple()])
            .toArray(double[][]::new);
    ledgers =
        layout.blocks().stream()
            .map(block -> new Ledger(block, v[block.index()], layout.tuple()))
            .toArray(Ledger[]::new);
    interior = new Interior(terms, layout.space());
    volume = new Volume(terms, interior, layout);
    given = new GivenStates(layout, terms, crew);
    faces = new Faces(terms, interior, traces, given);
  }

  /**
   * Changes u as positivity demands. It returns a piece whose state is beyond help, if there is
   * one.
   */
  public OptionalInt prepare(double[][] u, double time) {
    given.moveTo(time);
    for (int round = 0; ; round++) {
      crew.forEach(
          layout.blocks(),
          (block, desk) -> {
            if (interior.admit(
                    block, desk, ledgers[block.index()], u[block.index()], v[block.index()])
                && block.isRegular()) {
              begin(block, desk);
            }
          });
      int[] faulty = faulty();
      if (faulty.length == 0) {
        break;
      }
      List<Set<Integer>> patches =
          Arrays.stream(faulty).mapToObj(layout.patches()::get).filter(Objects::nonNull).toList();
      if (round == MOST_LEVELLINGS || patches.isEmpty()) {
        return OptionalInt.of(faulty[0]);
      }
      patches.forEach(patch -> level(u, patch));
    }
    layout.restrict(v);
    crew.forEach(irregular, this::begin);
    if (limits) {
      double range =
          Stream.of(ledgers).mapToDouble(ledger -> ledger.greatest).max().orElseThrow()
              - Stream.of(ledgers).mapToDouble(ledger -> ledger.least).min().orElseThrow();
      crew.forEach(
          layout.blocks(),
          (block, desk) -> {
            Ledger ledger = ledgers[block.index()];
            ledger.limited = faces.limit(block, desk, ledger, range);
            ledger.pending |= ledger.limited;
          });
      crew.forEach(
          layout.blocks().stream().filter(block -> ledgers[block.index()].pending).toList(),
          (block, desk) -> work(block, desk, false));
    }
    return Arrays.stream(faulty()).findFirst();
  }

  private void begin(Block block, Desk desk) {
    Ledger ledger = ledgers[block.index()];
    block
        .terms()
        .ifPresent(
            coupling -> {
              Arrays.fill(ledger.shown, 0);
              coupling.gather(v, ledger.shown);
              block.pad(ledger.shown);
            });
    Arrays.fill(ledger.theta, 1);
    work(block, desk, ledger.limited);
  }

  private void work(Block block, Desk desk, boolean tracesAlone) {
    int k = block.index();
    interior.show(block, desk, ledgers[k], traces[k]);
    ledgers[k].pending = tracesAlone;
    if (!tracesAlone) {
      volume.integrate(block, desk, ledgers[k], v[k], rate[k]);
    }
  }

  /**
   * Completes the rate of the prepared field.
   *
   * @param balanced whether {@link #production} is wanted
   * @param taker gets the number of each block and its rate, from any thread
   */
  public void finish(boolean balanced, ObjIntConsumer<double[]> taker) {
    crew.forEach(
        irregular, (block, desk) -> lift(block, desk, ledgers[block.index()].moments, balanced));
    irregular.forEach(
        block -> block.terms().orElseThrow().scatter(ledgers[block.index()].moments, rate));
    crew.forEach(
        backwards,
        (block, desk) -> {
          int k = block.index();
          if (block.isRegular()) {
            lift(block, desk, rate[k], balanced);
          }
          if (balanced) {
            for (int at = 0; at < rate[k].length && block.pieces().length < LANES; at += LANES) {
              Arrays.fill(rate[k], at + block.pieces().length, at + LANES, 0);
            }
            ledgers[k].production += Vectors.dot(v[k], rate[k]);
          }
          taker.accept(rate[k], k);
        });
  }

  private void lift(Block block, Desk desk, double[] moments, boolean balanced) {
    Ledger ledger = ledgers[block.index()];
    faces.solve(block, desk);
    faces.lift(block, desk, ledger, moments);
    if (balanced) {
      faces.balance(block, desk, ledger);
    }
  }

  /** The rate of ∫η less what the walls let in, over the sizes of the terms on the faces. */
  public double production() {
    double sizes = Stream.of(ledgers).mapToDouble(ledger -> ledger.sizes).sum();
    return sizes == 0
        ? 0
        : Stream.of(ledgers).mapToDouble(ledger -> ledger.production).sum() / sizes;
  }

  /** On the shapes along x and y, and the sum of the sizes of its parts; for the prepared field. */
  public double[] force() {
    double[] force = new double[3];
    terms
        .law()
        .velocity()
        .ifPresent(
            velocity -> {
              crew.forEach(
                  irregular,
                  (block, desk) -> {
                    faces.solve(block, desk);
                    faces.weigh(block, desk, ledgers[block.index()], velocity);
                  });
              irregular.forEach(block -> Vectors.addTo(force, 1, ledgers[block.index()].force));
            });
    return force;
  }

  /** The greatest s of the prepared field and of the walls. */
  public double speed() {
    return Math.max(
        given.speed(), Stream.of(ledgers).mapToDouble(ledger -> ledger.speed).max().orElseThrow());
  }

  /** Where that is. */
  public int fastestPiece() {
    Block block =
        Collections.max(
            layout.blocks(), Comparator.comparingDouble(each -> ledgers[each.index()].speed));
    return given.speed() > ledgers[block.index()].speed
        ? given.fastestPiece()
        : block.pieces()[ledgers[block.index()].fastestLane];
  }

  public boolean hasChangingWalls() {
    return given.areChanging();
  }

  /** The greatest s of the walls at another time than that of the prepared field. */
  public double wallSpeed(double at, double prepared) {
    given.moveTo(at);
    double speed = given.speed();
    given.moveTo(prepared);
    return speed;
  }

  private int[] faulty() {
    return layout.blocks().stream()
        .filter(block -> ledgers[block.index()].faults != 0)
        .flatMapToInt(
            block ->
                IntStream.range(0, block.pieces().length)
                    .filter(lane -> (ledgers[block.index()].faults >> lane & 1) != 0)
                    .map(lane -> block.pieces()[lane]))
        .toArray();
  }

  /**
   * Makes an earlier field constant on the pieces at which {@link #prepare} failed, and on the
   * patches that they lie in. A piece then shows its true mean, so that a short step cannot drain
   * it.
   */
  public void calm(double[][] u) {
    for (int piece : faulty()) {
      level(u, Set.of(piece));
      layout.patches().values().stream()
          .filter(patch -> patch.contains(piece))
          .forEach(patch -> level(u, patch));
    }
  }

  /** Sets some pieces to their common mean, which conserves and lowers the entropy. */
  private void level(double[][] u, Set<Integer> patch) {
    PlaneSpace space = layout.space();
    double area = patch.stream().mapToDouble(space.mesh()::area).sum();
    for (int c = 0; c < layout.tuple(); c += LANES) {
      double total = 0;
      for (int piece : patch) {
        total +=
            space.firstMoment(piece)
                * u[layout.slots()[piece] / LANES][c + layout.slots()[piece] % LANES];
      }
      for (int piece : patch) {
        double[] tiles = u[layout.slots()[piece] / LANES];
        for (int at = c + layout.slots()[piece] % LANES; at < tiles.length; at += layout.tuple()) {
          tiles[at] = at < layout.tuple() ? total / area * space.firstMoment(piece) : 0;
        }
      }
    }
  }
}
