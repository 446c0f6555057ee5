package telegraph.internal.published;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import telegraph.internal.experiment.ExperimentReport;
import telegraph.internal.experiment.Section;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.study.Findings;
import telegraph.internal.study.Parallel;

/** Solves every published problem, and writes its data, its figure and one page about them all. */
public final class Validation {
  private static final List<Function<CaseFiles, Section>> PROBLEMS =
      List.of(
          Reed::solve,
          CutCellStudy::run,
          Disort::solve,
          HeasletWarming::solve,
          Hopf::solve,
          BennettMcClarren::solve,
          InThePlane::rayleigh,
          CutCircleStudy::run,
          InThePlane::torsion,
          InThePlane::escape,
          InThePlane::pulse,
          InThePlane::lattice,
          Conducting::bridge,
          Conducting::bar,
          Conducting::plate,
          Conducting::membrane,
          Shocks::tube,
          Shocks::dam,
          Shocks::wedge,
          Shocks::jump,
          Shocks::cylinder,
          Shocks::reflection);

  private Validation() {}

  public static Findings into(Path folder, int threads, Registry registry, Monitor monitor) {
    List<Section> sections;
    try (CaseFiles cases = new CaseFiles(registry, monitor.withoutAdvice())) {
      sections = Parallel.map(PROBLEMS, threads, monitor, problem -> problem.apply(cases));
    }
    return new ExperimentReport(
            "Published benchmarks",
            "Problems from neutronics, radiative transfer, conduction, gas dynamics and hydraulics, on a line and in the plane, solved afresh by Telegraph Workbench. A number passes if it differs from the published one by no more"
                + " than the tolerance. The case files are in config/published, to start from.",
            "To judge the numbers",
            sections)
        .into(folder, threads, monitor);
  }
}
