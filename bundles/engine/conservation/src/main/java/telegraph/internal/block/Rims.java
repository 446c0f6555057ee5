package telegraph.internal.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import telegraph.api.Quadrature;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.FaceRule;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Shift;
import telegraph.internal.geometry.Side;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.forms.Places;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.problem.Zone;

/**
 * The faces of the pieces, with the same points on both sides of each. A regular cell is whole,
 * shows its own polynomial, and has nothing but whole cells and sides of the box round it; its
 * faces are not stored.
 */
final class Rims {
  private static final List<Side> SIDES = List.of(Side.values());

  /**
   * @param other the piece beyond, or −1 at a wall
   * @param first its first point among those of the rim
   */
  record Seam(
      int other, Shift shift, Optional<Wall> wall, boolean onShape, FaceRule rule, int first) {}

  private final PieceMesh mesh;
  private final PlaneProblem problem;
  private final int degree;
  private final List<FaceRule> regularRules;
  private final Map<Integer, List<Seam>> irregular = new LinkedHashMap<>();

  Rims(PlaneSpace space, PlaneProblem problem, Set<Integer> showing) {
    this.problem = problem;
    mesh = space.mesh();
    degree = mesh.dimension() == 1 ? 0 : 2 * space.degree() + 2;
    regularRules = SIDES.subList(0, 2 * mesh.dimension()).stream().map(this::regularRule).toList();
    boolean lined = problem.zones().stream().anyMatch(Zone::along);
    for (int piece = 0; piece < mesh.pieces(); piece++) {
      if (showing.contains(piece) || !isAmongWholeCells(piece, lined)) {
        irregular.put(piece, seams(piece));
      }
    }
  }

  Set<Integer> irregular() {
    return irregular.keySet();
  }

  List<Seam> of(int piece) {
    List<Seam> seams = irregular.get(piece);
    if (seams != null) {
      return seams;
    }
    seams = new ArrayList<>();
    for (FaceRule rule : regularRules) {
      Side side = SIDES.get(seams.size());
      int cell = beyond(piece, side);
      seams.add(
          new Seam(
              cell < 0 ? -1 : mesh.firstPiece(cell),
              new Shift(1, -side.di(), -side.dj()),
              Optional.ofNullable(cell < 0 ? problem.sides().get(side) : null),
              false,
              rule,
              seams.size() * rule.size()));
    }
    return seams;
  }

  /** The first point of the same face, on the rim of the piece beyond it. */
  int firstBeyond(int piece, Seam seam) {
    List<Seam> seams = irregular.get(seam.other);
    if (seams == null) {
      Side facing =
          seam.shift.right() > 0
              ? Side.RIGHT
              : seam.shift.right() < 0 ? Side.LEFT : seam.shift.up() > 0 ? Side.TOP : Side.BOTTOM;
      return facing.ordinal() * seam.rule.size();
    }
    return seams.stream()
        .filter(
            back ->
                back.other == piece
                    && back.shift.equals(seam.shift.inverse())
                    && back.rule.size() == seam.rule.size())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException("a face has one side only at " + Places.of(mesh, piece)))
        .first;
  }

  /** All points of a piece's rim. */
  FaceRule rule(int piece) {
    List<Seam> seams = of(piece);
    return each(
        part ->
            seams.stream().flatMapToDouble(seam -> Arrays.stream(part.apply(seam.rule))).toArray());
  }

  private boolean isAmongWholeCells(int piece, boolean lined) {
    boolean regular = mesh.isWhole(piece) && (mesh.dimension() == 2 || mesh.alpha(piece) == 1);
    for (int k = 0; regular && k < regularRules.size(); k++) {
      int cell = beyond(piece, SIDES.get(k));
      regular =
          cell < 0
              ? !lined
              : mesh.firstPiece(cell + 1) > mesh.firstPiece(cell)
                  && mesh.isWhole(mesh.firstPiece(cell));
    }
    return regular;
  }

  /** The cell across a side, or −1 at a side of the box. */
  private int beyond(int piece, Side side) {
    if (mesh.dimension() == 2) {
      return mesh.grid().beyond(mesh.cell(piece), side);
    }
    int next = Math.floorMod(piece + side.di(), mesh.pieces());
    return next == piece + side.di() || mesh.grid().periodicX() ? next : -1;
  }

  private List<Seam> seams(int piece) {
    List<Seam> seams = new ArrayList<>();
    int first = 0;
    for (Face face : mesh.faces(piece)) {
      FaceRule rule = face.rule(degree);
      // A shared face lies along an axis, so both its sides find this order.
      int[] order =
          IntStream.range(0, rule.size())
              .boxed()
              .sorted(
                  Comparator.comparingDouble(q -> rule.nx()[q] == 0 ? rule.x()[q] : rule.y()[q]))
              .mapToInt(q -> q)
              .toArray();
      seams.add(
          new Seam(
              face.other(),
              face.shift(),
              face.other() < 0 ? Optional.of(problem.wall(face)) : Optional.empty(),
              face.other() < 0 && face.side() == null,
              each(part -> Arrays.stream(order).mapToDouble(q -> part.apply(rule)[q]).toArray()),
              first));
      first += rule.size();
    }
    return seams;
  }

  private FaceRule regularRule(Side side) {
    Quadrature gauss = Quadrature.gauss(degree / 2 + 1);
    int size = gauss.size();
    double length = side.di() == 0 ? mesh.grid().dx() : mesh.grid().dy();
    double[] along = IntStream.range(0, size).mapToDouble(q -> (1 + gauss.node(q)) / 2).toArray();
    double[] across = Vectors.filled(size, Math.max(0, side.di() + side.dj()));
    return new FaceRule(
        side.di() == 0 ? along : across,
        side.di() == 0 ? across : along,
        IntStream.range(0, size).mapToDouble(q -> gauss.weight(q) / 2 * length).toArray(),
        Vectors.filled(size, side.di()),
        Vectors.filled(size, side.dj()));
  }

  /** The rule whose every array is made in one way. */
  private static FaceRule each(Function<Function<FaceRule, double[]>, double[]> way) {
    return new FaceRule(
        way.apply(FaceRule::x),
        way.apply(FaceRule::y),
        way.apply(FaceRule::weight),
        way.apply(FaceRule::nx),
        way.apply(FaceRule::ny));
  }
}
