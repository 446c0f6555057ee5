package telegraph.internal.plane.forms;

import java.util.OptionalDouble;
import telegraph.api.Blend;
import telegraph.api.FluxChoice;

/**
 * A combination of the scheme's forms, before it is assembled. With ũ what the pieces show, n from
 * a face's first side to its second, [u] = first − second and {w} the mean:
 *
 * <pre>
 *   Z_d(u, w)  = Σ_pieces ∫ (∂_d ũ·w − (u − ũ)·∂_d w̃) − Σ_faces ∫ n_d·[ũ]·{w̃}
 *   J_de(u, w) = Σ_faces ∫ n_d·n_e·[ũ]·[w̃] + δ_de·G/h_d
 *   B_d(u, w)  = b·Σ_grid faces ∫ n_d²·[ũ]·[w̃] + Σ_interfaces ∫ n_d·[ũ]·[w̃] + s·G/h_d
 *   K(u, w)    = Σ_interfaces ∫ [ũ]·[w̃] / max(2ε, σh)
 * </pre>
 *
 * @param d the axis, 0 or 1
 * @param e the second axis of J
 * @param central the weight of Z_d
 * @param onGrid that of n_d·n_e·[ũ]·[w̃] on the faces within a region
 * @param onInterfaces that of the same on interfaces
 * @param oneSided that of n_d·[ũ]·[w̃] on interfaces, whose first side is the worse conductor
 * @param damping that of G/h_d
 * @param interfaceEpsilon the ε of K, if K is a part of it
 */
public record Form(
    int d,
    int e,
    double central,
    double onGrid,
    double onInterfaces,
    double oneSided,
    double damping,
    OptionalDouble interfaceEpsilon) {

  /** One without K. */
  Form(
      int d,
      int e,
      double central,
      double onGrid,
      double onInterfaces,
      double oneSided,
      double damping) {
    this(d, e, central, onGrid, onInterfaces, oneSided, damping, OptionalDouble.empty());
  }

  /**
   * K. Without it, a piece that takes ρ from its neighbours on all its faces has modes of the top
   * degree with no gradient, which never diffuse.
   */
  public static Form interfacePenalty(double epsilon) {
    return new Form(0, 0, 0, 0, 0, 0, 0, OptionalDouble.of(epsilon));
  }

  /** Z_d. */
  public static Form central(int d) {
    return new Form(d, d, 1, 0, 0, 0, 0);
  }

  /** M·D^ρ_d = Z_d + B_d/2. */
  public static Form divergence(int d, FluxChoice flux) {
    return new Form(d, d, 1, bias(flux.rho()) / 2, 0, 0.5, sign(flux) / 2);
  }

  /** M·D^g_d = Z_d − B_d/2. */
  public static Form gradient(int d, FluxChoice flux) {
    return new Form(d, d, 1, bias(flux.g()) / 2, 0, -0.5, -sign(flux) / 2);
  }

  /** J_de. */
  public static Form jumps(int d, int e) {
    return new Form(d, e, 0, 1, 1, 0, d == e ? 1 : 0);
  }

  /** velocity·Z_d + upwinding·|velocity|·J_dd/2. */
  public static Form streaming(int d, double velocity, double upwinding) {
    double jumps = upwinding * Math.abs(velocity) / 2;
    return new Form(d, d, velocity, jumps, jumps, 0, jumps);
  }

  /** b: 1 for D⁻, −1 for D⁺ and 0 for the central derivative. */
  public static double bias(Blend blend) {
    return blend.minus() - blend.plus();
  }

  /**
   * The factor of [ũ]·[w̃] at a point of a face.
   *
   * @param thickness σh, with the greater mean σ of the two sides and the shorter side of a cell
   */
  public double penalty(boolean isInterface, double nx, double ny, double thickness) {
    double along = d == 0 ? nx : ny;
    double product = along * (e == 0 ? nx : ny);
    double k =
        interfaceEpsilon.isEmpty()
            ? 0
            : 1 / Math.max(2 * interfaceEpsilon.getAsDouble(), thickness);
    return isInterface ? onInterfaces * product + oneSided * along + k : onGrid * product;
  }

  private static double sign(FluxChoice flux) {
    return bias(flux.rho()) < 0 ? -1 : 1;
  }

  /** Whether it has the same weights, also where one has −0 for 0. */
  boolean isAlike(Form other) {
    return d == other.d
        && e == other.e
        && central == other.central
        && onGrid == other.onGrid
        && onInterfaces == other.onInterfaces
        && oneSided == other.oneSided
        && damping == other.damping
        && interfaceEpsilon.equals(other.interfaceEpsilon);
  }

  /** U for the unit velocity along an axis, or against it. All directions share these four. */
  public static Form upwind(int d, double sign) {
    return streaming(d, sign, 1);
  }
}
