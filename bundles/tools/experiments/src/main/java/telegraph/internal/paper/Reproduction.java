package telegraph.internal.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import telegraph.internal.experiment.ExperimentReport;
import telegraph.internal.experiment.Section;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.study.Findings;

/** Runs every experiment, and writes its data, its figure and one page about them all. */
public final class Reproduction {
  private static final List<Function<PaperSetup, Section>> EXPERIMENTS =
      List.of(
          ConvergenceExperiment::telegraph,
          ConvergenceExperiment::heat,
          AsymptoticExperiment::run,
          ConditionExperiment::run,
          MidpointExperiment::run,
          SbpExperiment::run);

  private Reproduction() {}

  public static Findings into(Path folder, int threads, Registry registry, Monitor monitor) {
    PaperSetup setup = new PaperSetup(registry, monitor.withoutAdvice(), threads);
    List<Section> sections = new ArrayList<>();
    for (Function<PaperSetup, Section> experiment : EXPERIMENTS) {
      sections.add(experiment.apply(setup));
      monitor.progress((double) sections.size() / (EXPERIMENTS.size() + 1));
    }
    return new ExperimentReport(
            "The paper, reproduced",
            "The experiments of L. Petri, S. Ortleb, G. Birke, C. Engwer and H. Ranocha (2026) on"
                + " domain-of-dependence stabilization for linear kinetic models, computed by Telegraph"
                + " Workbench. Where their text leaves a set-up open, it follows their scripts"
                + " (github.com/louispetri/2026_dod_sbp_kinetic).",
            "Where the paper's text and the numbers disagree",
            sections)
        .into(folder, threads, monitor);
  }
}
