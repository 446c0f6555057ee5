package telegraph.internal.plane.space;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Rule;
import telegraph.internal.plane.operator.Sites;

/**
 * The polynomials of total degree p on each piece of a mesh. Each piece's basis is orthonormal, so
 * the plain mass matrix is the identity. It is immutable.
 */
public final class PlaneSpace {

  private final CutMesh mesh;
  private final int degree;
  private final Sites pieces;
  private final PolynomialBasis cellBasis;
  private final PieceRule cellRule;

  /** The pieces that are not whole, ascending, and their bases. */
  private final int[] cut;

  private final PolynomialBasis[] cutBases;

  public PlaneSpace(CutMesh mesh, int degree) {
    this.mesh = mesh;
    this.degree = degree;
    pieces = Sites.of(mesh, PolynomialBasis.modes(degree));
    Grid grid = mesh.grid();
    Grid one = new Grid(0, grid.dx(), 0, grid.dy(), 1, 1, true, true);
    Rule rule = CutMesh.of(one, List.of(Region.BACKGROUND)).rule(0, 2 * degree + 2);
    cellBasis = new PolynomialBasis(degree, rule, true);
    cellRule = sampled(cellBasis, rule);
    cut = IntStream.range(0, mesh.pieces()).filter(piece -> !mesh.isWhole(piece)).toArray();
    cutBases = new PolynomialBasis[cut.length];
    Arrays.setAll(cutBases, k -> basisOn(mesh.rule(cut[k], 2 * degree + 2)));
  }

  public CutMesh mesh() {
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

  /** Those that are not whole cells, ascending. */
  public int[] cutPieces() {
    return cut.clone();
  }

  public PolynomialBasis basis(int piece) {
    return mesh.isWhole(piece) ? cellBasis : cutBases[Arrays.binarySearch(cut, piece)];
  }

  /** A basis that is orthonormal on any area. */
  public PolynomialBasis basisOn(Rule area) {
    return new PolynomialBasis(degree, area, false);
  }

  /** One object serves all whole cells. */
  public PieceRule rule(int piece) {
    return mesh.isWhole(piece) ? cellRule : sampled(basis(piece), mesh.rule(piece, 2 * degree + 2));
  }

  /** The x of a point that lies from 0 to 1 across a piece's cell. */
  public double x(int piece, double across) {
    return grid().x(grid().column(mesh.cell(piece)) + across);
  }

  public double y(int piece, double up) {
    return grid().y(grid().row(mesh.cell(piece)) + up);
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
    int column = grid().column(mesh.cell(piece));
    Arrays.setAll(x, q -> grid().x(column + across[q]));
    return x;
  }

  public double[] y(int piece, double[] up) {
    double[] y = new double[up.length];
    int row = grid().row(mesh.cell(piece));
    Arrays.setAll(y, q -> grid().y(row + up[q]));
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
}
