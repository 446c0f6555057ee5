package telegraph.internal.survey;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import telegraph.internal.linalg.Vectors;

/** The size of ρ, cell by cell. */
public final class Cells {
  /** Numbers lose their digits a little below this. */
  private static final double UNDERFLOW = 1e-280;

  /** A density that is this much lower than absorption can explain lies ahead of a front. */
  private static final double AHEAD = 1e-10;

  /** The same for a probe, where diffusion has left no front but a long tail. */
  private static final double FAR_AHEAD = 1e-40;

  private final double[] sizes;
  private final double[] densities;
  private final double faintest;
  private final boolean hasFronts;

  /**
   * @param sizes lengths or areas
   * @param densities the means of |ρ|
   * @param opacity absorption can have lowered ρ anywhere by at most e to this power
   * @param hasFronts whether there may be places that nothing at all has reached
   */
  public Cells(double[] sizes, double[] densities, double opacity, boolean hasFronts) {
    this.sizes = sizes;
    this.densities = densities;
    this.hasFronts = hasFronts;
    faintest = Vectors.maxAbs(densities) * Math.exp(-opacity);
  }

  public IntStream all() {
    return IntStream.range(0, sizes.length);
  }

  public double density(int cell) {
    return densities[cell];
  }

  /** ∫|ρ|. */
  public double content() {
    return Vectors.dot(sizes, densities);
  }

  /** A reading that is the integral of weight·ρ over some cells. */
  public Reading integral(String name, double value, IntStream cells, IntToDoubleFunction weight) {
    double parts = 0;
    double most = 0;
    for (var each = cells.iterator(); each.hasNext(); ) {
      int cell = each.nextInt();
      double own = weight.applyAsDouble(cell) * sizes[cell];
      parts += own * densities[cell];
      most = own == 0 ? most : Math.max(most, densities[cell]);
    }
    return flow(name, value, parts, most);
  }

  /** A reading that is taken where ρ has this size. */
  public Reading flow(String name, double value, double parts, double density) {
    return new Reading(name, value, parts, density > Math.max(UNDERFLOW, AHEAD * faintest));
  }

  /** The same at a place that the user asked for. */
  public Reading probe(String name, double value, double parts, double density) {
    return new Reading(
        name,
        value,
        parts,
        density > Math.max(UNDERFLOW, (hasFronts ? AHEAD : FAR_AHEAD) * faintest));
  }
}
