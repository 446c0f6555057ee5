package telegraph.internal.plane.state;

import java.util.List;
import java.util.Optional;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Grid;
import telegraph.internal.plane.model.Model;
import telegraph.internal.text.Numbers;

/**
 * The built-in initial data: ρ = sin ξ·cos η, or cos ξ·cos η, where ξ and η run from −π to π across
 * the box, with the current of Fick's law. Its future in one periodic material is known.
 */
record StandingWave(Grid grid, boolean cosine) {
  Formula density() {
    return Formula.of("initial", shape("x", "y"), "x", "y");
  }

  List<Formula> current(Model model) {
    String xi = xi("x");
    String eta = eta("y");
    String alongX =
        (cosine ? "sin" : "-cos") + xi + "*cos" + eta + "*" + number(model.meanSquare() * kx());
    String alongY =
        (cosine ? "cos" : "sin") + xi + "*sin" + eta + "*" + number(model.meanSquare() * ky());
    return List.of(
        Formula.of("initial", alongX, "x", "y"), Formula.of("initial", alongY, "x", "y"));
  }

  Optional<Formula> solution(Model model) {
    double square = kx() * kx() + ky() * ky();
    Optional<String> text =
        switch (model.kind()) {
          case ADVECTION ->
              Optional.of(
                  shape(
                      "x-t*" + number(model.velocity().x()),
                      "y-t*" + number(model.velocity().y())));
          case HEAT -> Optional.of(diffused(model.meanSquare()));
          case TELEGRAPH -> Optional.of(shape("x", "y") + "*" + amplitude(square, model.epsilon()));
          default -> Optional.empty();
        };
    return text.map(own -> Formula.of("initial", own, "x", "y", "t"));
  }

  String diffused(double diffusivity) {
    return shape("x", "y") + "*exp(t*" + number(-diffusivity * (kx() * kx() + ky() * ky())) + ")";
  }

  /** The a(t) with ε²a″ + a′ + κ²a = 0, a(0) = 1 and a′(0) = −κ². */
  private static String amplitude(double square, double epsilon) {
    double decay = 1 / (2 * epsilon * epsilon);
    double discriminant = 1 - 4 * epsilon * epsilon * square;
    if (discriminant < 1e-10) {
      // At the double root a tiny frequency gives the limit t·exp(−decay·t).
      double omega = decay * Math.sqrt(Math.max(1e-20, -discriminant));
      return "exp(t*"
          + number(-decay)
          + ")*(cos(t*"
          + number(omega)
          + ")+sin(t*"
          + number(omega)
          + ")*"
          + number((decay - square) / omega)
          + ")";
    }
    double root = Math.sqrt(discriminant);
    double slow = -2 * square / (1 + root);
    double fast = -(1 + root) * decay;
    double share = (square + slow) / (slow - fast);
    return "(exp(t*"
        + number(slow)
        + ")*"
        + number(1 - share)
        + "+exp(t*"
        + number(fast)
        + ")*"
        + number(share)
        + ")";
  }

  private String shape(String x, String y) {
    return (cosine ? "cos" : "sin") + xi(x) + "*cos" + eta(y);
  }

  private String xi(String x) {
    return "((" + x + "-" + number((grid.left() + grid.right()) / 2) + ")*" + number(kx()) + ")";
  }

  private String eta(String y) {
    return "((" + y + "-" + number((grid.bottom() + grid.top()) / 2) + ")*" + number(ky()) + ")";
  }

  private double kx() {
    return 2 * Math.PI / (grid.right() - grid.left());
  }

  private double ky() {
    return 2 * Math.PI / (grid.top() - grid.bottom());
  }

  private static String number(double value) {
    return "(" + Numbers.full(value) + ")";
  }
}
