package telegraph.internal.line.model;

/** One Fourier mode: ρ = rhoCos·cos nξ + rhoSin·sin nξ, and g alike, where ξ = k(x − midpoint). */
public record Mode(int n, double rhoCos, double rhoSin, double gCos, double gSin) {
  /** The mode with g = −∂ₓρ, for the domain's lowest wave number k. */
  public Mode wellPrepared(double k) {
    return new Mode(n, rhoCos, rhoSin, -n * k * rhoSin, n * k * rhoCos);
  }
}
