package telegraph.internal.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import telegraph.internal.analysis.Findings;
import telegraph.internal.parts.Registry;
import telegraph.internal.plot.Picture;
import telegraph.internal.report.OutputFolder;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.solver.Monitor;

/** Runs every experiment, and writes its data, its figure and one page about them all. */
public final class Reproduction {
  private static final List<Function<Lab, Section>> EXPERIMENTS =
      List.of(
          ConvergenceExperiment::telegraph,
          ConvergenceExperiment::heat,
          AsymptoticExperiment::run,
          ConditionExperiment::run,
          MidpointExperiment::run,
          SbpExperiment::run);

  private Reproduction() {}

  public static Findings into(Path folder, int threads, Registry registry, Monitor monitor) {
    Lab lab = new Lab(registry, monitor.withoutProgress(monitor::warn), threads);
    List<Section> sections = new ArrayList<>();
    for (Function<Lab, Section> experiment : EXPERIMENTS) {
      sections.add(experiment.apply(lab));
      monitor.progress((double) sections.size() / (EXPERIMENTS.size() + 1));
    }
    List<Optional<Picture>> pictures =
        lab.map(sections, section -> section.figure().flatMap(Picture::of));
    List<Row> rows =
        sections.stream()
            .map(
                section ->
                    new Row()
                        .with("check", section.name())
                        .with("value", section.passed() + " of " + section.checks().size())
                        .with("passed", section.passed() == section.checks().size()))
            .toList();
    boolean passed = rows.stream().allMatch(row -> Boolean.TRUE.equals(row.get("passed")));
    OutputFolder.write(
        folder,
        files -> {
          for (int k = 0; k < sections.size(); k++) {
            Section section = sections.get(k);
            files.text(section.name() + ".csv", Table.of(section.data())::writeCsv);
            if (section.figure().isPresent()) {
              files.picture(section.name(), pictures.get(k), monitor);
            }
          }
          files.text("index.html", out -> out.write(Page.of(sections, pictures)));
        });
    return Findings.of(
        new Row().with("passed", passed).with("page", folder.resolve("index.html").toString()),
        Table.of(rows));
  }
}
