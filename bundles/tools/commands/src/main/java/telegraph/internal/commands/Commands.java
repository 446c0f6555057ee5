package telegraph.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.analysis.Sweep;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.line.LineScheme;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.paper.Reproduction;
import telegraph.internal.parts.Registry;
import telegraph.internal.parts.ServiceRegistry;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.published.Validation;
import telegraph.internal.report.Row;
import telegraph.internal.run.RunFiles;
import telegraph.internal.run.line.OperatorFiles;
import telegraph.internal.run.plane.PlaneOperatorFiles;
import telegraph.internal.saved.SavedRun;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.shapes.ShapeList;
import telegraph.internal.solver.Composer;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;
import telegraph.internal.study.Asymptotic;
import telegraph.internal.study.Comparison;
import telegraph.internal.study.Convergence;
import telegraph.internal.study.Findings;
import telegraph.internal.text.Numbers;
import telegraph.internal.verify.Tuning;

/** Carries out a command, prints its result and returns it. A failure is thrown. */
public final class Commands {
  private final Registry registry;

  /** Sets our results beside published ones, on a page in a folder. */
  private interface PageWork {
    Findings into(Path folder, int threads, Registry registry, Monitor monitor);
  }

  public Commands(BundleContext context) {
    registry = new ServiceRegistry(context);
  }

  public Printed execute(Command command, List<String> words, Path folder, Session session) {
    if (command != Command.HELP && (words.contains("--help") || words.contains("-h"))) {
      return execute(Command.HELP, List.of(command.word()), folder, session);
    }
    try (Feedback feedback = new Feedback()) {
      session.setRunning(feedback);
      Invocation call = Invocation.parse(command, words, folder, registry, feedback);
      return switch (command) {
        case RUN -> run(call);
        case START, ADVANCE, SWAP, STATUS, SAVE -> Live.execute(call, session);
        case COMPARE, CONVERGE, ASYMPTOTIC, CONDITION, VERIFY, SPECTRUM, CFL, TUNE -> analyse(call);
        case SHAPES -> shapes(call);
        case EXPORT -> export(call);
        case REPRODUCE -> writePage(call, "reproduction", Reproduction::into);
        case VALIDATE -> writePage(call, "validation", Validation::into);
        case LIST -> Output.print(call, Inventory.list(call));
        case HELP -> Output.print(call, new Row(), Help.text(call));
        case SCAFFOLD -> Scaffold.write(call);
        case SHELL, SCRIPT ->
            throw new InputException(
                command.word() + " needs the launcher's console; here, use gosh");
      };
    } finally {
      session.setRunning(null);
    }
  }

  private static Printed run(Invocation call) {
    Optional<Path> out = call.out();
    if (out.isPresent()) {
      RunFiles.check(out.get());
    } else if (call.request().has("snapshots")) {
      call.feedback().warn("snapshots has no effect without out=DIR, a folder for them");
    }
    Simulation simulation;
    try {
      simulation = SavedRun.run(call.settings(), call.registry(), call.feedback(), out.isPresent());
    } catch (RunException failure) {
      Simulation last =
          out.flatMap(folder -> Simulation.before(failure)).orElseThrow(() -> failure);
      RunFiles.write(
          out.orElseThrow(),
          last,
          Stream.concat(
                  Stream.of(String.valueOf(failure.getMessage())),
                  call.feedback().warnings().stream())
              .toList(),
          call.feedback());
      throw new RunException(
          failure.getMessage() + "; " + out.orElseThrow() + " holds the run so far");
    }
    // Printed first, so that a full disk does not take the numbers with it.
    Printed result = Output.print(call, Findings.of(new Row().withAll(Summary.of(simulation))));
    if (out.isPresent()) {
      RunFiles.write(out.get(), simulation, call.feedback().warnings(), call.feedback());
    }
    simulation
        .verdict()
        .estimate()
        .filter(estimate -> !estimate.isMet())
        .ifPresent(
            estimate -> {
              throw new RunException(
                  "tolerance="
                      + Numbers.brief(estimate.tolerance())
                      + " is not met; the result above is the best one");
            });
    return result;
  }

  private static Printed analyse(Invocation call) {
    call.out().ifPresent(OutputFolder::check);
    Registry registry = call.registry();
    Monitor monitor = call.feedback();
    Findings findings =
        switch (call.command()) {
          case COMPARE -> Comparison.of(call.settings(), registry, monitor);
          case CONVERGE -> Convergence.of(call.settings(), registry, monitor);
          case ASYMPTOTIC -> Asymptotic.of(call.schemeSettings(), registry, monitor);
          case CONDITION -> Sweep.CONDITION.of(call.schemeSettings(), registry, monitor);
          case VERIFY -> Sweep.VERIFY.of(call.schemeSettings(), registry, monitor);
          case SPECTRUM -> Sweep.SPECTRUM.of(call.schemeSettings(), registry, monitor);
          case CFL -> Sweep.CFL.of(call.schemeSettings(), registry, monitor);
          case TUNE -> Tuning.of(call.schemeSettings(), registry, monitor);
          default -> throw new IllegalArgumentException(call.command() + " is no analysis");
        };
    Printed result = Output.print(call, findings);
    requireAnyResult(findings);
    call.out().ifPresent(folder -> Output.save(folder, call, findings));
    requirePassed(findings);
    return result;
  }

  private static Printed export(Invocation call) {
    Path out =
        call.out()
            .orElseThrow(() -> new InputException("export needs out=DIR, a folder for the files"));
    OutputFolder.check(out);
    Case settings = Case.resolve(call.schemeSettings(), call.registry());
    LinearScheme scheme = Composer.linear("export", settings, call.registry());
    settings.warnings().forEach(call.feedback()::warn);
    OutputFolder.write(
        out,
        files -> {
          if (scheme instanceof PlaneScheme plane) {
            PlaneOperatorFiles.write(files, plane, call.registry(), call.feedback());
          } else {
            OperatorFiles.write(files, (LineScheme) scheme);
          }
        });
    return Output.print(
        call,
        Findings.of(
            new Row()
                .with("settings", Summary.settings(settings))
                .with("size", scheme.equations().cells() * scheme.equations().nodes())
                .with("out", out.toString())));
  }

  private static Printed writePage(Invocation call, String defaultFolder, PageWork work) {
    call.allowOnly(Command.WITHOUT_CASE.toArray(String[]::new));
    Path out = call.out().orElse(call.folder().resolve(defaultFolder));
    OutputFolder.check(out);
    Findings findings =
        work.into(out, CoreSettings.threads(call.request()), call.registry(), call.feedback());
    Printed result = Output.print(call, findings);
    requirePassed(findings);
    return result;
  }

  private static void requireAnyResult(Findings findings) {
    if (!findings.rows().isEmpty()
        && findings.rows().stream().allMatch(row -> row.containsKey("error"))) {
      throw new RunException("every case failed: " + findings.rows().get(0).get("error"));
    }
  }

  private static void requirePassed(Findings findings) {
    if (Boolean.FALSE.equals(findings.values().get("passed"))) {
      throw new RunException(
          findings.rows().stream()
              .filter(row -> !row.passed())
              .map(
                  row ->
                      row.getOrDefault(
                          "check", row.getOrDefault("failed_checks", row.get("error"))))
              .flatMap(checks -> Stream.of(String.valueOf(checks).split(", ")))
              .distinct()
              .collect(Collectors.joining(", ", "checks failed: ", blame(findings))));
    }
  }

  private static Printed shapes(Invocation call) {
    call.out().ifPresent(OutputFolder::check);
    call.requireOperands(0, 1);
    Findings findings;
    if (call.operands().isEmpty()) {
      findings = ShapeList.ofCase(call.schemeSettings(), call.registry(), call.feedback());
    } else {
      call.allowOnly("snap", "out", "format", "columns");
      findings =
          ShapeList.ofDrawing(
              Invocation.drawing(call.operands().get(0), call.folder()).orElseThrow(),
              call.request(),
              call.feedback());
    }
    Printed result = Output.print(call, findings);
    call.out().ifPresent(folder -> Output.save(folder, call, findings));
    return result;
  }

  private static String blame(Findings findings) {
    List<String> parts =
        Stream.concat(Stream.of(findings.values()), findings.rows().stream())
            .filter(row -> row.containsKey("faulty"))
            .map(row -> String.valueOf(row.get("faulty")))
            .distinct()
            .toList();
    return parts.isEmpty() ? "" : "; the fault lies with " + String.join(" and ", parts);
  }
}
