package telegraph.api;

import java.util.Objects;

/**
 * What a stabilization returns. The solver forms the derivatives D = M⁻¹Q.
 *
 * @param norm M: symmetric, positive definite, and coupling cells only in groups of at most 64
 * @param minus Q⁻, which takes its fluxes from the left
 * @param plus Q⁺, which takes its fluxes from the right
 * @param central Qᶻ
 * @param projection applied to the initial data, and to a state carried over from another scheme
 */
public record Operators(Form norm, Form minus, Form plus, Form central, Form projection) {
  public Operators {
    Objects.requireNonNull(norm, "norm");
    Objects.requireNonNull(minus, "minus");
    Objects.requireNonNull(plus, "plus");
    Objects.requireNonNull(central, "central");
    Objects.requireNonNull(projection, "projection");
  }

  /** Operators that leave the initial data alone. */
  public Operators(Form norm, Form minus, Form plus, Form central) {
    this(norm, minus, plus, central, norm.identity());
  }
}
