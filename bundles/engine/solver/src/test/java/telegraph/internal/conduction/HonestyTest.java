package telegraph.internal.conduction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import telegraph.internal.runs.Runs;
import telegraph.internal.scheme.Readings;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Bench;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Verdict;

/** A run that claims a tolerance is never off by more than twice that. */
class HonestyTest {
  @TempDir Path folder;

  @Test
  void onOneProblemOfEachKind() throws IOException {
    check(0, 10, 1e-3);
  }

  @Test
  @Tag("long")
  void onHundredsOfProblems() throws IOException {
    check(10, 220, 1e-6);
  }

  private void check(int from, int to, double tightest) throws IOException {
    List<String> failures = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    double worst = 0;
    for (int seed = from; seed < to; seed++) {
      KnownProblems problems = new KnownProblems(seed);
      KnownProblems.Known known = problems.next(seed);
      double tolerance =
          problems.decades(
              known.kind().matches("checkerboard|quench") ? Math.max(1e-4, tightest) : tightest,
              1e-2);
      Request request =
          Request.of("model=conduction threads=1 tolerance=" + tolerance + " " + known.settings());
      if (!known.table().isEmpty()) {
        request =
            request.with(
                "materials",
                Files.writeString(folder.resolve("table.csv"), known.table()).toString());
      }
      Simulation run =
          Runs.toEnd(Case.resolve(request, Bench.PARTS), Bench.PARTS, Bench.QUIET, false);
      Verdict.Estimate estimate = run.verdict().estimate().orElseThrow();
      double error = error(known, run.scheme().readings(run.state()));
      if (!estimate.isMet() || !(error <= 2 * tolerance)) {
        failures.add(
            "seed "
                + seed
                + ": "
                + known
                + " at "
                + tolerance
                + " claims "
                + estimate.error()
                + " and has "
                + error);
      }
      ratios.add(estimate.error() / error);
      worst = Math.max(worst, error / tolerance);
    }
    Collections.sort(ratios);
    System.out.printf(
        "%d problems: the error is at most %.2f of the tolerance, and the estimate %.0f times the error in the median%n",
        to - from, worst, ratios.get(ratios.size() / 2));
    assertEquals(List.of(), failures);
  }

  private static double error(KnownProblems.Known known, Readings readings) {
    double error = 0;
    for (Map.Entry<String, Double> flow : known.flows().entrySet()) {
      double got =
          flow.getKey().startsWith("outflow")
              ? readings.rates().get(flow.getKey())
              : readings.regions().get(Integer.parseInt(flow.getKey())).values().get("outflow");
      error = Math.max(error, Math.abs(got / flow.getValue() - 1));
    }
    for (int k = 0; k < known.probes().size(); k++) {
      error =
          Math.max(
              error,
              Math.abs(readings.probes().get(0).get(k) - known.probes().get(k)) / known.span());
    }
    return error;
  }
}
