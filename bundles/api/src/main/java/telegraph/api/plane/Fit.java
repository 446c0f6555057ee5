package telegraph.api.plane;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A polynomial that is made from a solution: a weighted sum of fits to patches of pieces. It can be
 * evaluated on any piece nearby.
 */
public final class Fit {
  /**
   * A multiple of the polynomial that is nearest to the solution, in L² over a patch.
   *
   * @param derivative the axis along which that is differentiated, if any
   * @param pieceWeights what each piece of the patch counts for in that norm; since 1.3
   */
  public record Term(
      double weight, List<Piece> patch, Optional<Axis> derivative, List<Double> pieceWeights) {
    /** With all pieces counting alike. */
    public Term(double weight, List<Piece> patch, Optional<Axis> derivative) {
      this(weight, patch, derivative, Collections.nCopies(patch.size(), 1.0));
    }
  }

  private final List<Term> terms;

  private Fit(List<Term> terms) {
    this.terms = List.copyOf(terms);
  }

  /** The piece's own polynomial. */
  public static Fit of(Piece piece) {
    return of(List.of(piece));
  }

  /** The polynomial of the scheme's degree that is nearest to the solution, in L² over a patch. */
  public static Fit of(Collection<Piece> patch) {
    return weighted(patch, piece -> 1);
  }

  /**
   * The polynomial F of the scheme's degree with the least Σ weight·∫ (F − u)² over the pieces of a
   * patch. A piece that is listed twice counts once.
   *
   * @param weight positive and finite; only the ratios matter
   * @since 1.3
   */
  public static Fit weighted(Collection<Piece> patch, ToDoubleFunction<Piece> weight) {
    if (patch.isEmpty()) {
      throw new IllegalArgumentException("a fit needs at least one piece");
    }
    List<Piece> pieces = List.copyOf(new LinkedHashSet<>(patch));
    List<Double> weights = new ArrayList<>();
    for (Piece piece : pieces) {
      double own = weight.applyAsDouble(piece);
      if (!(own > 0 && Double.isFinite(own))) {
        throw new IllegalArgumentException(
            "a fit gives " + piece + " the weight " + own + ", which must be positive and finite");
      }
      weights.add(own);
    }
    return new Fit(List.of(new Term(1, pieces, Optional.empty(), List.copyOf(weights))));
  }

  /** What it is the sum of. */
  public List<Term> terms() {
    return terms;
  }

  public Fit times(double factor) {
    List<Term> scaled = new ArrayList<>();
    for (Term term : terms) {
      scaled.add(
          new Term(factor * term.weight(), term.patch(), term.derivative(), term.pieceWeights()));
    }
    return new Fit(scaled);
  }

  public Fit plus(Fit other) {
    List<Term> all = new ArrayList<>(terms);
    all.addAll(other.terms);
    return new Fit(all);
  }

  public Fit minus(Fit other) {
    return plus(other.times(-1));
  }

  /** The first derivative; there is no second. */
  public Fit derivative(Axis axis) {
    List<Term> derivatives = new ArrayList<>();
    for (Term term : terms) {
      if (term.derivative().isPresent()) {
        throw new IllegalArgumentException("a fit can be differentiated only once");
      }
      derivatives.add(
          new Term(term.weight(), term.patch(), Optional.of(axis), term.pieceWeights()));
    }
    return new Fit(derivatives);
  }
}
