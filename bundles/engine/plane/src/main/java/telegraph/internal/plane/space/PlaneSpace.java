package telegraph.internal.plane.space;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Rule;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.sparse.Multifrontal;
import telegraph.internal.sparse.SparseMatrix;

/**
 * The polynomials of total degree p on each piece of a mesh. Each piece's basis is orthonormal, so
 * the plain mass matrix is the identity. It is immutable.
 */
public final class PlaneSpace {

  private final PieceMesh mesh;
  private final int degree;
  private final Sites pieces;

  /** Whole cells of one width share their basis and their rule. */
  private record Whole(double width, PolynomialBasis basis, PieceRule rule) {}

  private final Map<Double, Whole> wholeCells = new ConcurrentHashMap<>();
  private @Nullable Whole latest;

  /** The bases of the other pieces, by their identities. */
  private final Map<Object, PolynomialBasis> cutBases = new IdentityHashMap<>();

  public PlaneSpace(PieceMesh mesh, int degree) {
    this(mesh, degree, Map.of());
  }

  private PlaneSpace(PieceMesh mesh, int degree, Map<Object, PolynomialBasis> known) {
    this.mesh = mesh;
    this.degree = degree;
    pieces = Sites.of(mesh, mesh.dimension() == 1 ? degree + 1 : PolynomialBasis.modes(degree));
    for (int piece : mesh.cutPieces()) {
      PolynomialBasis basis = known.get(mesh.identity(piece));
      cutBases.put(
          mesh.identity(piece), basis == null ? basisOn(mesh.rule(piece, 2 * degree + 2)) : basis);
    }
  }

  /** The same on a mesh that was refined from this one. Pieces that stay keep their bases. */
  public PlaneSpace on(PieceMesh finer) {
    return new PlaneSpace(finer, degree, cutBases);
  }

  private Whole whole(int piece) {
    double width = mesh.frame(piece).dx();
    Whole known = latest; // immutable, so a race only costs a look-up
    if (known == null || known.width != width) {
      known =
          wholeCells.computeIfAbsent(
              width,
              first -> {
                Rule rule = mesh.rule(piece, 2 * degree + 2);
                PolynomialBasis basis = new PolynomialBasis(degree, mesh.dimension(), rule, true);
                return new Whole(width, basis, sampled(basis, rule));
              });
      latest = known;
    }
    return known;
  }

  public PieceMesh mesh() {
    return mesh;
  }

  public Grid grid() {
    return mesh.grid();
  }

  public int degree() {
    return degree;
  }

  public int modes() {
    return pieces.modes();
  }

  public Sites pieces() {
    return pieces;
  }

  public PolynomialBasis basis(int piece) {
    return mesh.isWhole(piece)
        ? whole(piece).basis
        : Objects.requireNonNull(cutBases.get(mesh.identity(piece)));
  }

  /** A basis that is orthonormal on any area. */
  public PolynomialBasis basisOn(Rule area) {
    return basisOn(area, degree);
  }

  /** The same of another degree. */
  public PolynomialBasis basisOn(Rule area, int other) {
    return new PolynomialBasis(other, mesh.dimension(), area, false);
  }

  /** One object serves all whole cells of a size. */
  public PieceRule rule(int piece) {
    return mesh.isWhole(piece)
        ? whole(piece).rule
        : sampled(basis(piece), mesh.rule(piece, 2 * degree + 2));
  }

  /** The x of a point that lies from 0 to 1 across a piece's cell. */
  public double x(int piece, double across) {
    return mesh.frame(piece).x(across);
  }

  public double y(int piece, double up) {
    return mesh.frame(piece).y(up);
  }

  /** At a point from 0 to 1 across the piece's cell, for coefficients from {@code from} on. */
  public double value(double[] coefficients, int from, int piece, double across, double up) {
    double[] values = basis(piece).at(across, up);
    double sum = 0;
    for (int mode = 0; mode < values.length; mode++) {
      sum += values[mode] * coefficients[from + mode];
    }
    return sum;
  }

  /** The integral over a piece of its first mode; the others have none. */
  public double firstMoment(int piece) {
    return Math.sqrt(mesh.area(piece));
  }

  private static PieceRule sampled(PolynomialBasis basis, Rule rule) {
    double[][] values = new double[rule.size()][];
    Arrays.setAll(values, q -> basis.at(rule.x()[q], rule.y()[q]));
    return new PieceRule(rule, values);
  }

  /** The x of each of several such points. */
  public double[] x(int piece, double[] across) {
    double[] x = new double[across.length];
    Frame frame = mesh.frame(piece);
    Arrays.setAll(x, q -> frame.x(across[q]));
    return x;
  }

  public double[] y(int piece, double[] up) {
    double[] y = new double[up.length];
    Frame frame = mesh.frame(piece);
    Arrays.setAll(y, q -> frame.y(up[q]));
    return y;
  }

  /** Over each region, of the first of so many fields that lie piece by piece. */
  public double[] integrals(double[] values, int fields) {
    double[] sums = new double[mesh.regions().size()];
    double[] lost = new double[sums.length];
    for (int piece = 0; piece < mesh.pieces(); piece++) {
      // Compensated, so that a million pieces show their conservation.
      int region = mesh.region(piece);
      double term = firstMoment(piece) * values[piece * fields * modes()] - lost[region];
      double total = sums[region] + term;
      lost[region] = (total - sums[region]) - term;
      sums[region] = total;
    }
    return sums;
  }

  /**
   * The order of elimination for a matrix with a block for each piece.
   *
   * @param dissipative whether the matrix is definite if it is symmetric
   */
  public Multifrontal dissect(SparseMatrix matrix, boolean dissipative) {
    int deepest = IntStream.range(0, mesh.pieces()).map(mesh::level).max().orElse(0);
    long[] x = new long[mesh.pieces()];
    long[] y = new long[x.length];
    for (int piece = 0; piece < x.length; piece++) {
      long size = 1L << deepest - mesh.level(piece);
      x[piece] = mesh.dimension() == 1 ? piece : mesh.frame(piece).i() * size + size / 2;
      y[piece] = mesh.dimension() == 1 ? 0 : mesh.frame(piece).j() * size + size / 2;
    }
    return new Multifrontal(matrix, x, y, dissipative);
  }
}
