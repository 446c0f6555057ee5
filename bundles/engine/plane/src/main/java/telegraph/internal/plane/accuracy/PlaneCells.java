package telegraph.internal.plane.accuracy;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.FaceRule;
import telegraph.internal.geometry.Side;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.plane.forms.Places;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.PolynomialBasis;
import telegraph.internal.plane.state.PlaneState;
import telegraph.internal.survey.Cells;
import telegraph.internal.survey.Reading;
import telegraph.internal.survey.Scales;

/** The pieces of a state, with their materials. Jumps are read at the middle of each face. */
final class PlaneCells implements Cells {
  private final PlaneScheme scheme;
  private final CutMesh mesh;
  private final Scales scales;
  private final double[] densities;
  private final double[] jumps;
  private final double across;

  PlaneCells(PlaneScheme scheme, PlaneState state, Scales scales) {
    this.scheme = scheme;
    this.scales = scales;
    PlaneSpace space = scheme.space();
    mesh = space.mesh();
    across = Math.sqrt(mesh.area());
    densities = new double[mesh.pieces()];
    jumps = new double[mesh.pieces()];
    double[] rho = state.field(0);
    int modes = space.modes();
    BitSet irregular = scheme.equations().terms().forms().irregular();
    Map<Side, double[]> traces = new EnumMap<>(Side.class);
    for (int piece = 0; piece < densities.length; piece++) {
      double squares = 0;
      for (int k = piece * modes; k < (piece + 1) * modes; k++) {
        squares += rho[k] * rho[k];
      }
      densities[piece] = Math.sqrt(squares / mesh.area(piece));
      if (irregular.get(piece)) {
        addFaces(piece, rho);
        continue;
      }
      PolynomialBasis basis = space.basis(piece);
      for (Side side : List.of(Side.RIGHT, Side.TOP)) {
        double[] own =
            traces.computeIfAbsent(
                side, first -> basis.at(0.5 + side.di() / 2.0, 0.5 + side.dj() / 2.0));
        double[] theirs =
            traces.computeIfAbsent(
                side.opposite(), first -> basis.at(0.5 - side.di() / 2.0, 0.5 - side.dj() / 2.0));
        int other = mesh.firstPiece(mesh.grid().beyond(mesh.cell(piece), side));
        double jump = 0;
        for (int mode = 0; mode < modes; mode++) {
          jump += own[mode] * rho[piece * modes + mode] - theirs[mode] * rho[other * modes + mode];
        }
        note(piece, other, jump);
      }
    }
  }

  @Override
  public int count() {
    return densities.length;
  }

  @Override
  public double size(int piece) {
    return mesh.area(piece);
  }

  @Override
  public double density(int piece) {
    return densities[piece];
  }

  @Override
  public double jump(int piece) {
    return jumps[piece];
  }

  @Override
  public double depth(int piece) {
    double a = absorption(piece);
    return a == 0 ? 0 : width(piece) * scales.attenuation(scattering(piece), a);
  }

  @Override
  public double share(int piece) {
    return Math.min(1, size(piece) / width(piece) / across);
  }

  @Override
  public String place(int piece) {
    int region = mesh.region(piece);
    return Places.of(mesh, piece)
        + (region == 0 ? "" : " in " + scheme.problem().zones().get(region).name());
  }

  /**
   * An integral has the order 2p + 1 where the jumps have p + 1. On the lattice problem and on
   * thick absorbers, this overestimates its error about fourfold.
   */
  @Override
  public Reading.Site site(IntStream pieces, IntToDoubleFunction weight) {
    Reading.Site site = Cells.super.site(pieces, weight);
    int p = scheme.space().degree();
    return new Reading.Site(
        site.density(),
        Math.pow(Math.min(1, site.roughness()), (2 * p + 1.0) / (p + 1)) / (2 * p + 1),
        site.cell(),
        false);
  }

  /** The sum counts every path across the domain, and a reading is fed by few of them. */
  @Override
  public double harmless() {
    return 0.06;
  }

  double absorption(int piece) {
    return scheme.medium().absorption().means().applyAsDouble(piece);
  }

  /** The fall of ρ across a piece, and out through a wall, that drives a unit current. */
  double resistance(int piece) {
    return 2 * scales.epsilon()
        + mesh.grid().dx() * scales.resistance(scattering(piece), absorption(piece));
  }

  private double scattering(int piece) {
    return scheme.medium().scattering().means().applyAsDouble(piece);
  }

  private double width(int piece) {
    return mesh.alpha(piece) * Math.max(mesh.grid().dx(), mesh.grid().dy());
  }

  /** A face that is short beside a piece says little about that piece. */
  private void addFaces(int piece, double[] rho) {
    PlaneSpace space = scheme.space();
    for (Face face : mesh.faces(piece)) {
      if (face.other() >= 0
          && face.length() > 0.05 * Math.max(mesh.perimeter(piece), mesh.perimeter(face.other()))) {
        FaceRule rule = face.rule(0);
        double x = rule.x()[rule.size() / 2];
        double y = rule.y()[rule.size() / 2];
        note(
            piece,
            face.other(),
            space.value(rho, piece * space.modes(), piece, x, y)
                - space.value(
                    rho, face.other() * space.modes(), face.other(), x - face.di(), y - face.dj()));
      }
    }
  }

  private void note(int piece, int other, double jump) {
    jumps[piece] = Math.max(jumps[piece], Math.abs(jump));
    jumps[other] = Math.max(jumps[other], Math.abs(jump));
  }
}
