package telegraph.api.plane;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The forms of a scheme in the plane, while a stabilization changes them. They start as those of
 * plain discontinuous Galerkin. The object is valid only during that call.
 */
@ProviderType
public interface PlaneForms {
  /** The total degree p of the polynomials. */
  int degree();

  /** The pieces that are not whole cells. Whole ones are reached as their neighbours. */
  List<Piece> cutPieces();

  /**
   * Makes a piece show ũ to its faces and walls, in place of its own polynomial. The scheme is SBP
   * and conservative for every such ũ.
   *
   * @param shown without derivatives, and with weights that add up to 1
   */
  void show(Piece piece, Fit shown);

  /**
   * Adds weight·∫ f(u)·f(w) over a piece to the damping form G, which joins the penalty on jumps.
   * For full order, f must vanish if u is one polynomial throughout.
   *
   * @param weight not negative
   */
  void damp(double weight, Piece over, Fit f);

  /** Adds such a term to the mass form M. The pieces that these terms join should be few. */
  void addToMass(double weight, Piece over, Fit f);

  /**
   * Adds weight·∫ u·w over a piece to the derivative form Z along an axis. Only a sum of such terms
   * that is skew keeps the scheme SBP.
   */
  void addToDerivative(Axis axis, double weight, Piece over, Fit u, Fit w);

  /**
   * Declares that u ↦ ũ is an orthogonal projection. The initial data, the source and the materials
   * are then restricted to its range.
   */
  void project();
}
