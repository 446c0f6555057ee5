package telegraph.internal.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.page.Page;
import telegraph.internal.plot.Picture;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.study.Findings;
import telegraph.internal.study.Parallel;

/**
 * Our results beside published ones.
 *
 * @param remarksTitle what stands over each section's remarks
 */
public record ExperimentReport(
    String title, String introduction, String remarksTitle, List<Section> sections) {
  /** Writes each section's data and figure, and one page about them all. */
  public Findings into(Path folder, int threads, Monitor monitor) {
    List<Optional<Picture>> pictures =
        Parallel.map(
            sections,
            threads,
            monitor.withoutProgress(monitor::warn),
            section -> section.figure().flatMap(Picture::of));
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
          files.text("index.html", out -> out.write(page(pictures).html()));
        });
    return Findings.of(
        new Row()
            .with("passed", sections.stream().allMatch(Section::passed))
            .with("page", folder.resolve("index.html").toString()),
        overview("check", Section::name, "value"));
  }

  private Table overview(String nameKey, Function<Section, String> name, String scoreKey) {
    return Table.of(
        sections.stream()
            .map(
                section ->
                    new Row()
                        .with(nameKey, name.apply(section))
                        .with(scoreKey, section.score())
                        .with("passed", section.passed()))
            .toList());
  }

  private Page page(List<Optional<Picture>> pictures) {
    Page page =
        new Page(title)
            .paragraph(introduction)
            .table(overview("experiment", Section::title, "checks"))
            .contents(sections.stream().map(Section::title).toList());
    for (int k = 0; k < sections.size(); k++) {
      Section section = sections.get(k);
      page.heading(section.title())
          .paragraph(section.notes() + " The data are in " + section.name() + ".csv.")
          .aside(remarksTitle, section.remarks());
      if (section.figure().isPresent()) {
        page.picture(section.title(), pictures.get(k));
      }
      page.table(Table.of(section.checks()));
      if (!section.source().isEmpty()) {
        page.paragraph("Source: " + section.source());
      }
    }
    return page;
  }
}
