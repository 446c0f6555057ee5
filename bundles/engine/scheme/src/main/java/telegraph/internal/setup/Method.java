package telegraph.internal.setup;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.internal.geometry.Splits;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.stages.Stepping;

/**
 * How a problem is to be solved.
 *
 * @param cells of the background grid, along x
 * @param grading the level to which a line is cut to fit its problem
 * @param ordinates their count, if the velocities have such a setting
 * @param parts without a mesh, the background grid stays uncut
 * @param tree how the cells are split, if the mesh was refined locally
 */
public record Method(
    int cells,
    int degree,
    OptionalInt grading,
    OptionalInt ordinates,
    Stepping stepping,
    Steps steps,
    boolean leaps,
    String kernel,
    int threads,
    Map<Kind, Choice> parts,
    Optional<Splits> tree) {
  /** A part, and the values of its own settings. */
  public record Choice(Provider provider, Settings settings) {}

  public Method withCells(int other) {
    return new Method(
        other, degree, grading, ordinates, stepping, steps, leaps, kernel, threads, parts, tree);
  }

  public Method withDegree(int other) {
    return new Method(
        cells, other, grading, ordinates, stepping, steps, leaps, kernel, threads, parts, tree);
  }

  public Method withGrading(OptionalInt other) {
    return new Method(
        cells, degree, other, ordinates, stepping, steps, leaps, kernel, threads, parts, tree);
  }

  public Method withStepping(Stepping other) {
    return new Method(
        cells, degree, grading, ordinates, other, steps, leaps, kernel, threads, parts, tree);
  }

  public Method withSteps(Steps other) {
    return new Method(
        cells, degree, grading, ordinates, stepping, other, leaps, kernel, threads, parts, tree);
  }

  public Method withLeaps(boolean other) {
    return new Method(
        cells, degree, grading, ordinates, stepping, steps, other, kernel, threads, parts, tree);
  }

  public Method withParts(Map<Kind, Choice> other) {
    return new Method(
        cells, degree, grading, ordinates, stepping, steps, leaps, kernel, threads, other, tree);
  }

  public Method withOrdinates(int count) {
    Choice velocities = Objects.requireNonNull(parts.get(Kind.VELOCITIES));
    Settings more =
        velocities.settings().with(Setting.integer("ordinates", 2, count, ""), (long) count);
    return new Method(
            cells,
            degree,
            grading,
            OptionalInt.of(count),
            stepping,
            steps,
            leaps,
            kernel,
            threads,
            parts,
            tree)
        .with(new Choice(velocities.provider(), more));
  }

  public Method with(Choice part) {
    Map<Kind, Choice> all = new EnumMap<>(parts);
    all.put(part.provider().kind(), part);
    return withParts(all);
  }

  public Method withTree(Splits other) {
    return new Method(
        cells,
        degree,
        grading,
        ordinates,
        stepping,
        steps,
        leaps,
        kernel,
        threads,
        parts,
        Optional.of(other));
  }
}
