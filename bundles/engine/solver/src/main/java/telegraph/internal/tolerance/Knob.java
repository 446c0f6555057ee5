package telegraph.internal.tolerance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;

/**
 * One thing that can be refined.
 *
 * @param name for messages
 * @param levels the settings of each, from the coarsest
 */
record Knob(String name, List<String> levels) {
  private static final int LEVELS = 12;

  /** Degrees two apart on a graded mesh, whose cells are then halved. */
  static Knob grading(Request given) {
    List<String> levels =
        new ArrayList<>(
            given.has("degree") ? List.of() : List.of("degree=3 grading=1", "degree=5 grading=1"));
    IntStream.rangeClosed(1, LEVELS)
        .forEach(
            level -> levels.add((given.has("degree") ? "" : "degree=7 ") + "grading=" + level));
    return new Knob("the mesh", levels);
  }

  /** Higher degrees, and then twice the cells. */
  static Knob cells(Request given, Case settings) {
    boolean plane = settings.problem() instanceof PlaneProblem;
    List<String> degrees =
        given.has("degree")
            ? List.of("")
            : plane ? List.of("degree=2", "degree=3", "degree=4") : List.of("degree=3", "degree=5");
    List<String> levels = new ArrayList<>(degrees);
    for (int factor = 2; factor < 1 << LEVELS; factor *= 2) {
      long along = (long) factor * settings.cells();
      levels.add(
          degrees.get(degrees.size() - 1)
              + " cells="
              + along
              + (settings.problem() instanceof PlaneProblem problem
                  ? "x" + (long) factor * problem.grid().ny()
                  : ""));
    }
    return new Knob("the mesh", levels);
  }

  /** Empty if they are given, or if the model has none to choose. */
  static Optional<Knob> ordinates(Request given, Case settings) {
    List<Integer> counts =
        settings.problem() instanceof PlaneProblem
            ? List.of(4, 8, 12, 16, 24, 32)
            : List.of(8, 16, 24, 32, 48, 64, 96, 128, 192, 256);
    return given.has("ordinates") || !settings.values().containsKey("ordinates")
        ? Optional.empty()
        : Optional.of(
            new Knob("the ordinates", counts.stream().map(count -> "ordinates=" + count).toList()));
  }

  /** Empty if they are given, or if there are none. */
  static Optional<Knob> steps(Case settings) {
    List<String> levels =
        IntStream.range(0, LEVELS)
            .mapToObj(level -> level == 0 ? "dt=auto" : "dt=auto/" + (1 << level))
            .toList();
    return settings.isSteady() || !settings.hasAutomaticStep()
        ? Optional.empty()
        : Optional.of(new Knob("the steps", levels));
  }
}
