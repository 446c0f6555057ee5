package telegraph.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import telegraph.internal.problem.PlacedFormula;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Problem;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Setup;
import telegraph.internal.table.MaterialRow;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/** Settings that are valid, and yet are likely not what was meant. */
final class CaseAdvice {
  private CaseAdvice() {}

  static List<String> of(Setup settings, Request request) {
    List<String> warnings = new ArrayList<>();
    Problem problem = settings.problem();
    Descriptor model = settings.model();
    for (String key :
        settings.isSteady()
            ? List.of("steps", "snapshots", "rho0", "initial-file")
            : List.<String>of()) {
      if (request.isTyped(key)) {
        warnings.add(key + " has no effect on a steady state");
      }
    }
    if (request.isTyped("scattering") && !model.reads("scattering")) {
      warnings.add("scattering has no effect on model=" + model.name());
    }
    if (request.isTyped("materials") && !request.has("epsilon") && model.reads("epsilon")) {
      warnings.add(
          "epsilon is 0.1 by default, which rescales the materials; for physical cross sections add epsilon=1");
    }
    if (request.isTyped("materials")
        && problem.isPeriodic()
        && !request.has("walls")
        && !request.has("left")) {
      warnings.add(
          "without walls the materials repeat periodically; add walls=vacuum or the like, or walls=periodic if that is meant");
    }
    if (model.reads("scattering") && !model.reads("epsilon")) {
      request
          .find(CoreSettings.MATERIALS)
          .flatMap(file -> aboutOptics(file, problem instanceof PlaneProblem))
          .ifPresent(warnings::add);
    }
    problem.data().stream()
        .map(PlacedFormula::formula)
        .filter(formula -> settings.isSteady() && formula.uses("t"))
        .findFirst()
        .ifPresent(
            formula ->
                warnings.add(
                    formula.what()
                        + " depends on t, but end=steady holds it at its value at t = 0"));
    Stream.of(problem.data(), problem.coefficients(), settings.initialFormulas())
        .flatMap(List::stream)
        .flatMap(
            placed -> placed.formula().remainderWarning(placed.during(0, settings.end())).stream())
        .distinct()
        .limit(3)
        .forEach(warnings::add);
    return warnings;
  }

  /** A pipe is passed over, as it can be read only once. */
  private static Optional<String> aboutOptics(Path file, boolean plane) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }

    String warning =
        "%s: the column %s belongs to radiation, which diffuses with 1/(3*scattering), but model=heat has 1/scattering, without the factor 3; use model=%s epsilon=1";
    return Remarks.heardBy(saidWhenRead -> {}, () -> new MaterialRow(file, plane, false))
        .opticalHeading()
        .map(name -> warning.formatted(file, Words.quote(name), Kinetics.transport(plane).key()));
  }
}
