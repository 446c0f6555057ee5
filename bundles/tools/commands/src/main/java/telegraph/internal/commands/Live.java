package telegraph.internal.commands;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.accuracy.Judge;
import telegraph.internal.formula.Formula;
import telegraph.internal.monitor.StoppedException;
import telegraph.internal.parts.Kind;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.run.RunFiles;
import telegraph.internal.runs.Runs;
import telegraph.internal.saved.SavedRun;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Case;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Simulations;
import telegraph.internal.solver.Summary;
import telegraph.internal.study.Findings;
import telegraph.internal.text.Numbers;

/** The commands for a simulation that stays open. */
final class Live {
  private Live() {}

  static Printed execute(Invocation call, Session session) {
    if (call.request().has("out")) {
      throw new InputException("out: " + call.command().word() + " writes no files; use save DIR");
    }
    switch (call.command()) {
      case START -> session.keep(start(call));
      case SWAP ->
          session.keep(
              Simulations.swap(
                  session.simulation(), call.settings(), call.registry(), call.feedback()));
      case ADVANCE -> advance(call, session);
      case SAVE -> {
        call.requireOperands(1, 1);
        RunFiles.check(call.path(0));
        RunFiles.write(
            call.path(0), session.simulation(), session.simulation().warnings(), call.feedback());
      }
      default -> call.requireOperands(0, 0);
    }
    if (call.command() != Command.STATUS && call.command() != Command.SAVE) {
      session.keep(Judge.judged(session.simulation(), call.registry(), call.feedback()));
    }
    Simulation simulation = session.simulation();
    Row values = new Row().withAll(Summary.of(simulation));
    if (call.command() == Command.STATUS) {
      return Output.print(call, Findings.of(values));
    }
    String done =
        call.command() == Command.SAVE
            ? "saved in " + call.path(0) + "\n"
            : brief(values, simulation.scheme());
    return Output.print(call, values, done);
  }

  private static Simulation start(Invocation call) {
    return call.request().has("from")
        ? SavedRun.resume(call.settings(), call.registry(), call.feedback())
        : Runs.start(
            Case.resolve(call.settings(), call.registry()), call.registry(), call.feedback());
  }

  private static void advance(Invocation call, Session session) {
    call.requireOperands(0, 1);
    Simulation before = session.simulation();
    if (call.operands().isEmpty() && before.setup().isSteady()) {
      session.keep(
          Simulations.refreshed(before, call.registry(), call.feedback()).finish(call.feedback()));
      return;
    }
    double time =
        call.operands().isEmpty()
            ? before.setup().end()
            : Formula.number("advance", call.operands().get(0));
    Simulation after;
    try {
      after =
          Simulations.refreshed(before, call.registry(), call.feedback())
              .advance(time, call.feedback());
    } catch (RunException failure) {
      Simulation.before(failure).ifPresent(session::keep);
      throw failure;
    }
    session.keep(after);
    if (after.state().time() < time) {
      throw new StoppedException(
          "stopped at t = " + Numbers.brief(after.state().time()) + "; advance goes on from there");
    }
  }

  private static String brief(Row values, Scheme scheme) {
    Descriptor model = scheme.setup().model();
    String measure = model.words().norm().orElse(model.words().total());
    return (values.get("time") == null
            ? "steady"
            : "t = " + Table.cell(values.get("time")) + ", " + values.get("steps") + " steps")
        + ", error "
        + Table.cell(values.get("error_l2_" + model.main().name()))
        + ", "
        + measure
        + " "
        + Table.cell(values.get(measure + "_final"))
        + Stream.of(Kind.STABILIZATION, Kind.FLUX, Kind.RIEMANN, Kind.TABLEAU)
            .filter(scheme.setup().kinds()::contains)
            .map(scheme::choice)
            .collect(Collectors.joining(" ", " (", ")\n"));
  }
}
