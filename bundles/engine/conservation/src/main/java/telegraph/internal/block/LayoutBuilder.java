package telegraph.internal.block;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import telegraph.internal.plane.forms.NearPolynomials;
import telegraph.internal.plane.forms.Norm;
import telegraph.internal.plane.forms.StabilizationTerms;
import telegraph.internal.plane.operator.PlaneOperator;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.text.Heap;

/** Sorts the pieces into blocks, samples them, and finds what lies across each face. */
public final class LayoutBuilder {

  private final PlaneSpace space;
  private final StabilizationTerms stabilization;
  private final Rims rims;
  private final int tuple;
  private final Map<Integer, Sampled> sampled = new HashMap<>();
  private final List<int[]> members = new ArrayList<>();
  private final int[] slots;
  private final List<Layout.Given> given = new ArrayList<>();

  private LayoutBuilder(
      PlaneSpace space, PlaneProblem problem, StabilizationTerms stabilization, int variables) {
    this.space = space;
    this.stabilization = stabilization;
    tuple = variables * LANES;
    rims = new Rims(space, problem, stabilization.showing());
    slots = new int[space.mesh().pieces()];
    rims.irregular().forEach(piece -> sampled.put(piece, sample(piece)));
    // A block costs as much as its largest rule in every lane, so like pieces go together.
    divide(
        rims.irregular().stream()
            .sorted(Comparator.comparingInt(piece -> sampled(piece).weights().length))
            .mapToInt(piece -> piece)
            .toArray());
    divide(IntStream.range(0, slots.length).filter(piece -> !sampled.containsKey(piece)).toArray());
  }

  public static Layout of(
      PlaneSpace space, PlaneProblem problem, StabilizationTerms stabilization, int variables) {
    return new LayoutBuilder(space, problem, stabilization, variables).layout();
  }

  private Layout layout() {
    int irregular = (sampled.size() + LANES - 1) / LANES;
    Heap.require(
        "the cut cells",
        members.subList(0, irregular).stream()
            .map(pieces -> sampled(pieces[pieces.length - 1]).shown())
            .mapToDouble(table -> 40. * LANES * table.length * table[0].length)
            .sum());
    Optional<Stencils> regular =
        members.stream()
            .skip(irregular)
            .findFirst()
            .map(pieces -> Stencils.ofRegular(sample(pieces[0]), tuple));
    Norm norm = Norm.of(stabilization);
    List<Block> blocks = new ArrayList<>();
    List<Coupling> restriction = new ArrayList<>();
    for (int[] pieces : members) {
      if (blocks.size() >= irregular) {
        blocks.add(block(blocks.size(), regular.orElseThrow(), Optional.empty()));
        continue;
      }
      List<Sampled> lanes = Arrays.stream(pieces).mapToObj(this::sampled).toList();

      blocks.add(
          block(
              blocks.size(),
              Stencils.of(lanes),
              Optional.of(coupling(pieces, this::sites, norm.gather()))));
      if (stabilization.projects()) {
        restriction.add(coupling(pieces, piece -> new int[] {piece}, norm.hidden().scaled(-1)));
      }
    }
    Map<Integer, Set<Integer>> patches = new HashMap<>();
    for (int piece : stabilization.showing()) {
      Set<Integer> patch = new TreeSet<>(Set.of(piece));
      Arrays.stream(sites(piece))
          .forEach(
              site ->
                  norm.gather().forEachBlock(site, (member, matrix, start) -> patch.add(member)));
      patches.put(piece, patch);
    }
    ToIntFunction<ToIntFunction<Stencils>> most =
        size -> blocks.stream().map(Block::stencils).mapToInt(size).max().orElseThrow();
    return new Layout(
        space,
        new Desk.Sizes(
            tuple / LANES,
            space.modes(),
            most.applyAsInt(Stencils::shownModes),
            most.applyAsInt(Stencils::points),
            most.applyAsInt(Stencils::rimPoints)),
        blocks,
        slots,
        patches,
        restriction,
        given,
        Stiffness.of(space, rims, sampled, this::sites, norm.gather()));
  }

  private Sampled sample(int piece) {
    return Sampled.of(
        space, stabilization.polynomials(), stabilization.shown(piece), piece, rims.rule(piece));
  }

  private Sampled sampled(int piece) {
    return Objects.requireNonNull(sampled.get(piece));
  }

  private int[] sites(int piece) {
    return stabilization.shown(piece).stream().mapToInt(NearPolynomials.Term::site).toArray();
  }

  private void divide(int[] pieces) {
    for (int first = 0; first < pieces.length; first += LANES) {
      int[] block = Arrays.copyOfRange(pieces, first, Math.min(pieces.length, first + LANES));
      for (int lane = 0; lane < block.length; lane++) {
        slots[block[lane]] = members.size() * LANES + lane;
      }
      members.add(block);
    }
  }

  /** Each lane gets some rows of a matrix, one after the other. */
  private Coupling coupling(int[] pieces, IntFunction<int[]> rows, PlaneOperator matrix) {
    int modes = space.modes();
    List<Coupling.Link> links = new ArrayList<>();
    for (int lane = 0; lane < pieces.length; lane++) {
      int[] own = rows.apply(pieces[lane]);
      for (int k = 0; k < own.length; k++) {
        int to = k * modes * tuple + lane;
        matrix.forEachBlock(
            own[k],
            (piece, values, start) ->
                links.add(
                    new Coupling.Link(
                        to,
                        slots[piece],
                        Arrays.copyOfRange(values, start, start + modes * modes))));
      }
    }
    return new Coupling(modes, tuple, links);
  }

  private Block block(int index, Stencils stencils, Optional<Coupling> terms) {
    int[] pieces = members.get(index);
    // For each point of the rim and each lane, the slot and the point that it faces; at first
    // itself.
    int[][] facingSlots = new int[stencils.rimPoints()][LANES];
    int[][] facingPoints = new int[stencils.rimPoints()][LANES];
    for (int q = 0; q < facingSlots.length; q++) {
      Arrays.setAll(facingSlots[q], lane -> index * LANES + lane);
      Arrays.fill(facingPoints[q], q);
    }
    List<Block.WallPoint> walls = new ArrayList<>();
    for (int lane = 0; lane < pieces.length; lane++) {
      for (Rims.Seam seam : rims.of(pieces[lane])) {
        int first = seam.other() < 0 ? 0 : rims.firstBeyond(pieces[lane], seam);
        for (int k = 0; k < seam.rule().size(); k++) {
          if (seam.other() < 0) {
            walls.add(wallPoint(pieces[lane], lane, seam, k));
          } else {
            facingSlots[seam.first() + k][lane] = slots[seam.other()];
            facingPoints[seam.first() + k][lane] = first + k;
          }
        }
      }
    }
    walls.sort(Comparator.comparingInt(Block.WallPoint::point));
    return new Block(
        index, pieces, stencils, terms, runs(facingSlots, facingPoints), List.copyOf(walls));
  }

  private Block.WallPoint wallPoint(int piece, int lane, Rims.Seam seam, int k) {
    Wall wall = seam.wall().orElseThrow();
    boolean isGiven = wall.formulas().findAny().isPresent();
    if (isGiven) {
      given.add(
          new Layout.Given(
              wall, space.x(piece, seam.rule().x()[k]), space.y(piece, seam.rule().y()[k]), piece));
    }
    return new Block.WallPoint(
        seam.first() + k, lane, wall.reflects(), isGiven ? given.size() - 1 : -1, seam.onShape());
  }

  private int[] runs(int[][] facingSlots, int[][] facingPoints) {
    IntStream.Builder runs = IntStream.builder();
    for (int q = 0; q < facingSlots.length; q++) {
      int[] slot = facingSlots[q];
      int[] point = facingPoints[q];
      for (int first = 0, lane = 1; lane <= LANES; lane++) {
        if (lane == LANES
            || slot[lane] != slot[lane - 1] + 1
            || slot[lane] % LANES == 0
            || point[lane] != point[first]) {
          runs.add(slot[first] / LANES)
              .add((1 + point[first]) * tuple + slot[first] % LANES)
              .add(q * tuple + first)
              .add(lane - first);
          first = lane;
        }
      }
    }
    return runs.build().toArray();
  }
}
