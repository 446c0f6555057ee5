package telegraph.internal.tolerance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import telegraph.internal.settings.Case;
import telegraph.internal.setup.Method;
import telegraph.internal.setup.Setup;
import telegraph.internal.setup.Steps;

/**
 * One thing that can be refined.
 *
 * @param name for messages
 * @param levels what each does to a setup, from the coarsest
 */
record Knob(String name, List<UnaryOperator<Setup>> levels) {
  private static final int LEVELS = 12;

  /** Degrees two apart on a graded mesh, whose cells are then halved. */
  static Knob grading(Case settings) {
    List<UnaryOperator<Setup>> levels = new ArrayList<>();
    List<Integer> degrees = degrees(settings, 3, 5, 7);
    degrees.forEach(degree -> levels.add(graded(degree, 1)));
    IntStream.rangeClosed(2, LEVELS)
        .forEach(level -> levels.add(graded(Collections.max(degrees), level)));
    return new Knob("the mesh", levels);
  }

  /** Higher degrees, and then twice the cells. */
  static Knob cells(Case settings) {
    List<UnaryOperator<Setup>> levels = new ArrayList<>();
    List<Integer> degrees =
        settings.setup().isPlane() ? degrees(settings, 2, 3, 4) : degrees(settings, 3, 5);
    degrees.forEach(degree -> levels.add(even(degree, 1)));
    IntStream.range(1, LEVELS)
        .forEach(level -> levels.add(even(Collections.max(degrees), 1 << level)));
    return new Knob("the mesh", levels);
  }

  /** Empty if they are given, or if the model has none to choose. */
  static Optional<Knob> ordinates(Case settings) {
    IntStream counts =
        settings.setup().isPlane()
            ? IntStream.of(4, 8, 12, 16, 24, 32)
            : IntStream.of(8, 16, 24, 32, 48, 64, 96, 128, 192, 256);
    return settings.gives("ordinates") || settings.setup().method().ordinates().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Knob(
                "the ordinates",
                counts
                    .mapToObj(count -> changing(method -> method.withOrdinates(count)))
                    .toList()));
  }

  /** Empty if they are given, or if there are none. */
  static Optional<Knob> steps(Setup setup) {
    List<UnaryOperator<Setup>> levels =
        IntStream.range(0, LEVELS)
            .mapToObj(level -> changing(method -> method.withSteps(Steps.automatic(1 << level))))
            .toList();
    return setup.isSteady() || !setup.hasAutomaticStep()
        ? Optional.empty()
        : Optional.of(new Knob("the steps", levels));
  }

  private static List<Integer> degrees(Case settings, Integer... free) {
    return settings.gives("degree") ? List.of(settings.setup().degree()) : List.of(free);
  }

  private static UnaryOperator<Setup> graded(int degree, int level) {
    return changing(method -> method.withDegree(degree).withGrading(OptionalInt.of(level)));
  }

  private static UnaryOperator<Setup> even(int degree, int factor) {
    return setup -> setup.with(setup.method().withDegree(degree)).withCellsTimes(factor);
  }

  private static UnaryOperator<Setup> changing(UnaryOperator<Method> change) {
    return setup -> setup.with(change.apply(setup.method()));
  }
}
