package telegraph.internal.line.model;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.program.Datum;

/** What the materials put into the equations. */
public final class Medium {
  /**
   * A coefficient, as an operator and by its values at the nodes.
   *
   * @param leastAt where it is least, in words that start a message
   */
  public record Coefficient(
      BandMatrix operator, double least, double mean, double most, String leastAt) {
    static Coefficient constant(int cells, int nodes, double value) {
      return new Coefficient(
          BandMatrix.identity(cells, nodes).scaled(value), value, value, value, "");
    }

    Coefficient map(UnaryOperator<BandMatrix> change) {
      return new Coefficient(change.apply(operator), least, mean, most, leastAt);
    }
  }

  private final Coefficient scattering;
  private final Coefficient absorption;
  private final Optional<Datum> source;
  private volatile @Nullable BandMatrix freePath;

  public Medium(Coefficient scattering, Coefficient absorption, Optional<Datum> source) {
    this.scattering = scattering;
    this.absorption = absorption;
    this.source = source;
  }

  /** One material everywhere, without a source. */
  public static Medium uniform(int cells, int nodes, double scattering, double absorption) {
    return new Medium(
        Coefficient.constant(cells, nodes, scattering),
        Coefficient.constant(cells, nodes, absorption),
        Optional.empty());
  }

  public Coefficient scattering() {
    return scattering;
  }

  public Coefficient absorption() {
    return absorption;
  }

  public Optional<Datum> source() {
    return source;
  }

  /** About the number of stretches in which the coefficients stay the same. */
  public int runs() {
    return Math.max(scattering.operator().runs(), absorption.operator().runs());
  }

  /** S⁻¹, for a medium without voids. */
  BandMatrix freePath() {
    BandMatrix known = freePath;
    if (known == null) {
      known = scattering.operator().inverse();
      freePath = known;
    }
    return known;
  }

  Medium map(UnaryOperator<BandMatrix> change) {
    return new Medium(scattering.map(change), absorption.map(change), source);
  }
}
