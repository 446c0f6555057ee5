package telegraph.internal.setup;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import telegraph.api.Settings;
import telegraph.internal.formula.Formula;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.problem.PlacedFormula;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Problem;
import telegraph.internal.stages.Stepping;

/**
 * All that the numerics know of a case.
 *
 * @param parameters the values of the model's own settings
 * @param finalTime empty for the steady state
 * @param origins for each setting that was given, how a message about it starts
 */
public record Setup(
    Descriptor model,
    Settings parameters,
    Problem problem,
    Start start,
    OptionalDouble finalTime,
    Method method,
    Map<String, String> origins) {

  /**
   * The initial data: zero, or else the file, the formulas or the built-in ones.
   *
   * @param formulas the main field, and then any others
   */
  public record Start(
      boolean isZero, Optional<Path> file, List<Formula> formulas, String builtIn) {}

  public Setup with(Method other) {
    return new Setup(model, parameters, problem, start, finalTime, other, origins);
  }

  /** With about this many times the cells along each axis. */
  public Setup withCellsTimes(double factor) {
    IntUnaryOperator scaled = count -> (int) Math.max(1, Math.min(1e8, Math.round(count * factor)));
    int rows = problem instanceof PlaneProblem plane ? plane.grid().ny() : 1;
    return withCells(scaled.applyAsInt(cells()), scaled.applyAsInt(rows));
  }

  /**
   * @param rows ignored on a line
   */
  public Setup withCells(int columns, int rows) {
    Problem meshed =
        problem instanceof PlaneProblem plane ? plane.withCells(columns, rows) : problem;
    return new Setup(
        model, parameters, meshed, start, finalTime, method.withCells(columns), origins);
  }

  /** The start of a message about a setting: its name, after its place in a case file if any. */
  public String what(String key) {
    return origins.getOrDefault(key, key);
  }

  public boolean isPlane() {
    return problem instanceof PlaneProblem;
  }

  /**
   * Whether its parts must serve the plane, as they must on a line too for a model that cuts that
   * into pieces.
   */
  public boolean isOnPieces() {
    return isPlane() || model.conventions().cutsPieces();
  }

  public boolean isSteady() {
    return finalTime.isEmpty();
  }

  /** The final time; 0 for a steady state, which takes the data of that time. */
  public double end() {
    return finalTime.orElse(0);
  }

  public boolean startsFromZero() {
    return start.isZero();
  }

  /** Those of the initial data, if they matter. */
  public List<PlacedFormula> initialFormulas() {
    return isSteady()
        ? List.of()
        : start.formulas().stream()
            .map(formula -> new PlacedFormula(formula, problem.ranges()))
            .toList();
  }

  /** The background cells along x. */
  public int cells() {
    return method.cells();
  }

  /** As the setting {@code cells} takes them. */
  public String cellsInWords() {
    return cells()
        + (problem instanceof PlaneProblem plane && plane.grid().ny() != cells()
            ? "x" + plane.grid().ny()
            : "");
  }

  /** Δx. */
  public double spacing() {
    return problem.length() / cells();
  }

  public int degree() {
    return method.degree();
  }

  public boolean isGraded() {
    return method.grading().isPresent();
  }

  /** The count that was asked for; 2 where there is no such setting. */
  public int ordinates() {
    return method.ordinates().orElse(2);
  }

  public Stepping stepping() {
    return method.stepping();
  }

  public boolean hasAutomaticStep() {
    return method.steps().rule() == Steps.Rule.AUTOMATIC;
  }

  /** The N of {@code dt=auto/N}, and else 1. */
  public double stepDivisor() {
    return hasAutomaticStep() ? method.steps().value() : 1;
  }

  public int threads() {
    return method.threads();
  }

  /** The kinds of part that are used. */
  public Set<Kind> kinds() {
    return method.parts().keySet();
  }

  public Provider provider(Kind kind) {
    return Objects.requireNonNull(method.parts().get(kind)).provider();
  }

  public Settings settings(Kind kind) {
    return Objects.requireNonNull(method.parts().get(kind)).settings();
  }

  /** Such as {@code stabilization=dod}. */
  public String choice(Kind kind) {
    return kind.setting() + "=" + provider(kind).name();
  }
}
