package telegraph.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import telegraph.internal.experiment.Section;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Marks;
import telegraph.internal.report.Row;
import telegraph.internal.run.line.SolutionFigure;
import telegraph.internal.saved.SavedRun;
import telegraph.internal.scheme.State;
import telegraph.internal.settings.Request;

/** The heat equation under the implicit midpoint rule. */
final class MidpointExperiment {
  private static final String SET_UP =
      "model=heat initial=cosine cells=32 tableau=midpoint stepping=implicit end=5 ";

  private MidpointExperiment() {}

  static Section run(PaperSetup setup) {
    List<LineState> states =
        setup.map(
            IntStream.range(0, 9).boxed().toList(),
            index -> {
              Request request =
                  setup.request(
                      SET_UP
                          + PaperSetup.variant(
                              PaperSetup.VARIANTS.get(index % 3), "alternating", index / 3));
              // The unstabilized runs are meant to be ill-conditioned, and the page says so.
              Monitor quiet = setup.monitor().withoutProgress(warning -> {});
              return (LineState) SavedRun.run(request, setup.registry(), quiet, false).state();
            });
    List<Chart> solutions = new ArrayList<>();
    List<Chart> errors = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    List<Row> checks = new ArrayList<>();
    for (int degree = 0; degree < 3; degree++) {
      List<Chart.Series> rho = new ArrayList<>();
      List<Chart.Series> error = new ArrayList<>();
      double[] largest = new double[3];
      for (int variant = 0; variant < 3; variant++) {
        LineState state = states.get(3 * degree + variant);
        String name = PaperSetup.VARIANTS.get(variant);
        double[] x = Nodes.positions(state.space());
        double[] values = state.field(0);
        double[] miss = new double[x.length];
        Arrays.setAll(miss, k -> Math.abs(values[k] - Math.exp(-state.time()) * Math.cos(x[k])));
        rho.add(new Chart.Series(name, x, values, Chart.Style.LINE));
        error.add(new Chart.Series(name, x, miss, Chart.Style.POINTS));
        State.Errors measured = state.errors().get(0);
        largest[variant] = measured.max();
        rows.add(
            new Row()
                .with("degree", degree)
                .with("variant", name)
                .with("error_l2_rho", measured.l2())
                .with("error_max_rho", measured.max()));
      }
      Marks cuts = Marks.ofCuts(SolutionFigure.cuts(states.get(3 * degree + 2).space().mesh()));
      solutions.add(
          new Chart(
              "p = " + degree, Chart.Axis.linear("x"), Chart.Axis.linear("ρ at T = 5"), rho, cuts));
      errors.add(
          new Chart(
              "p = " + degree,
              Chart.Axis.linear("x"),
              Chart.Axis.log("error at the nodes"),
              error,
              cuts));
      checks.add(
          Section.check(
              "p = " + degree + ", maximum error",
              "DoD stable, unstabilized clearly not",
              String.format(
                  Locale.ROOT,
                  "background %.1e, unstabilized %.1e, DoD %.1e",
                  largest[0],
                  largest[1],
                  largest[2]),
              largest[2] < 20 * largest[0] && largest[1] > 10 * largest[2]));
    }
    solutions.addAll(errors);
    return new Section(
        "implicit-midpoint",
        "The heat equation under the implicit midpoint rule",
        "32 cells with the cuts and λ of the table, alternating fluxes, ρ = cos x at first, and Δt = Δx/(10(2p+1)) to T = 5."
            + " A degree passes if DoD's maximum error is within 20 times the uncut mesh's, and the unstabilized one is"
            + " more than 10 times DoD's.",
        List.of(
            "The text calls the unstabilized scheme unstable. It does not blow up: the midpoint rule leaves the"
                + " stiffest mode undamped, so an error stays in the tiniest cell. It shows in the maximum norm and"
                + " hardly in L², and for p > 0 its size depends on round-off."),
        checks,
        rows,
        Optional.of(new Figure("implicit-midpoint", 3, solutions)));
  }
}
