package telegraph.api.plane;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/**
 * A polynomial that is made from a solution: a weighted sum of fits to patches of pieces. It can be
 * evaluated on any piece nearby.
 */
public final class Fit {
  /**
   * A multiple of the polynomial that is nearest to the solution, in L² over a patch.
   *
   * @param derivative the axis along which that is differentiated, if any
   */
  public record Term(double weight, List<Piece> patch, Optional<Axis> derivative) {}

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
    if (patch.isEmpty()) {
      throw new IllegalArgumentException("a fit needs at least one piece");
    }
    return new Fit(List.of(new Term(1, List.copyOf(new LinkedHashSet<>(patch)), Optional.empty())));
  }

  /** What it is the sum of. */
  public List<Term> terms() {
    return terms;
  }

  public Fit times(double factor) {
    List<Term> scaled = new ArrayList<>();
    for (Term term : terms) {
      scaled.add(new Term(factor * term.weight(), term.patch(), term.derivative()));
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
      derivatives.add(new Term(term.weight(), term.patch(), Optional.of(axis)));
    }
    return new Fit(derivatives);
  }
}
