package telegraph.internal.plane.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import telegraph.api.plane.Axis;
import telegraph.api.plane.Fit;
import telegraph.api.plane.Piece;
import telegraph.internal.geometry.Rule;
import telegraph.internal.geometry.Shift;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.operator.BlockSum;
import telegraph.internal.plane.operator.Blocks;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.plane.space.PieceRule;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.PolynomialBasis;

/**
 * Numbers the polynomials that the forms near cuts and walls are written in: those of pieces, and
 * fits to patches. A fit has a basis of its own, since going through that of a tiny piece would
 * multiply round-off by 1/α.
 */
public final class NearPolynomials {
  /**
   * A multiple of one of the polynomials.
   *
   * @param derivative the axis along which it is differentiated, or −1
   */
  public record Term(int site, double weight, int derivative) {
    public Term times(double factor) {
      return new Term(site, factor * weight, derivative);
    }

    public Term along(int axis) {
      return new Term(site, weight, axis);
    }
  }

  private final PlaneSpace space;

  /** A patch is its pieces with their weights, of which the greatest is 1. */
  private final Map<Map<Integer, Double>, Integer> sitesOfPatches = new HashMap<>();

  private final Map<Integer, Integer> sitesOfPieces = new HashMap<>();

  /** For each site, the piece in whose cell its basis takes points. */
  private final List<Integer> anchors = new ArrayList<>();

  private final List<PolynomialBasis> bases = new ArrayList<>();
  private final BlockSum gather;

  /** A piece lies in several patches, and its rule is dear to sample. */
  private final Map<Integer, PieceRule> rules = new HashMap<>();

  private final BitSet pieces = new BitSet();

  NearPolynomials(PlaneSpace space) {
    this.space = space;

    gather = new BlockSum(space.modes());
  }

  /** A piece's own polynomial. */
  public Term own(int piece) {
    Integer site = sitesOfPieces.get(piece);
    if (site == null) {
      site = add(piece, space.basis(piece));
      sitesOfPieces.put(piece, site);
      gather.add(site, piece, 1, Blocks.identity(space.modes(), 1), 0);
    }
    return new Term(site, 1, -1);
  }

  /** With like terms collected. */
  List<Term> terms(Fit fit) {
    List<Term> terms = new ArrayList<>();
    for (Fit.Term term : fit.terms()) {
      if (!Double.isFinite(term.weight())) {
        throw new IllegalArgumentException("a fit has the weight " + term.weight());
      }
      List<Integer> patch = new ArrayList<>();
      for (Piece piece : term.patch()) {
        patch.add(((MeshPiece) piece).index());
        pieces.set(((MeshPiece) piece).index());
      }
      int site = patch.size() == 1 ? own(patch.get(0)).site() : fitted(patch, term.pieceWeights());
      terms.add(new Term(site, term.weight(), term.derivative().map(Axis::ordinal).orElse(-1)));
    }
    return collected(terms);
  }

  /** The piece whose own polynomial a site is, or −1 for a fit. */
  public int owner(int site) {
    return Objects.equals(sitesOfPieces.get(anchors.get(site)), site) ? anchors.get(site) : -1;
  }

  /** The pieces that any fit so far reads. */
  BitSet pieces() {
    return (BitSet) pieces.clone();
  }

  public static List<Term> collected(List<Term> terms) {
    List<Term> sums = new ArrayList<>();
    for (Term term : terms) {
      int k = 0;
      while (k < sums.size()
          && (sums.get(k).site() != term.site() || sums.get(k).derivative() != term.derivative())) {
        k++;
      }
      if (k == sums.size()) {
        sums.add(term);
      } else {
        sums.set(k, new Term(term.site(), sums.get(k).weight() + term.weight(), term.derivative()));
      }
    }
    sums.removeIf(term -> term.weight() == 0);
    return sums;
  }

  /** For each point of a piece's cell, the values there of the basis of a term's site. */
  public double[][] values(Term term, int piece, double[] x, double[] y) {
    Shift shift = space.mesh().shift(piece, anchors.get(term.site()));
    PolynomialBasis basis = bases.get(term.site());
    int axis = term.derivative();
    double factor =
        term.weight() / (axis < 0 ? 1 : space.mesh().frame(anchors.get(term.site())).size(axis));
    double[][] values = new double[x.length][];
    for (int q = 0; q < x.length; q++) {
      values[q] =
          axis < 0
              ? basis.at(shift.x(x[q]), shift.y(y[q]))
              : basis.derivativeAt(axis, shift.x(x[q]), shift.y(y[q]));
      for (int mode = 0; factor != 1 && mode < values[q].length; mode++) {
        values[q][mode] *= factor;
      }
    }
    return values;
  }

  /** From the pieces to all polynomials that were named so far. It ends the numbering. */
  public BlockMatrix gather() {
    rules.clear();
    Sites near =
        space.pieces().at(Sites.Kind.NEAR, anchors.stream().mapToInt(Integer::intValue).toArray());
    return BlockMatrix.of(gather, near, space.pieces());
  }

  /** The basis is orthonormal under the weights, so its constant takes the weighted mean. */
  private int fitted(List<Integer> patch, List<Double> weights) {
    double greatest = Collections.max(weights);
    Map<Integer, Double> key = new HashMap<>();
    for (int k = 0; k < patch.size(); k++) {
      key.put(patch.get(k), weights.get(k) / greatest);
    }
    Integer known = sitesOfPatches.get(key);
    if (known != null) {
      return known;
    }
    List<PieceRule> rules = new ArrayList<>();
    List<Rule> moved = new ArrayList<>();
    for (int k = 0; k < patch.size(); k++) {
      rules.add(this.rules.computeIfAbsent(patch.get(k), space::rule));
      Rule rule = rules.get(k).rule().moved(space.mesh().shift(patch.get(k), patch.get(0)));
      moved.add(
          new Rule(rule.x(), rule.y(), Vectors.scaled(weights.get(k) / greatest, rule.weight())));
    }
    PolynomialBasis basis = space.basisOn(Rule.joined(moved));
    int site = add(patch.get(0), basis);
    sitesOfPatches.put(key, site);
    for (int k = 0; k < patch.size(); k++) {
      double[] block = gather.block(site, patch.get(k));
      Rule rule = moved.get(k);
      double[][] values = new double[rule.size()][];
      Arrays.setAll(values, q -> basis.at(rule.x()[q], rule.y()[q]));
      Blocks.addOuters(block, rule.weight(), values, rules.get(k).values());
    }
    return site;
  }

  private int add(int anchor, PolynomialBasis basis) {
    anchors.add(anchor);
    bases.add(basis);
    return bases.size() - 1;
  }
}
