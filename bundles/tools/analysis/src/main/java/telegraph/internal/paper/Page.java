package telegraph.internal.paper;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import telegraph.internal.plot.Picture;
import telegraph.internal.report.Row;

/** The report as one HTML file that needs no other. */
final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>The paper, reproduced by Telegraph Workbench</title>
      <style>
        body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff;
               max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
        h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc; }
        img { max-width: 100%; }
        table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums;
                display: block; overflow-x: auto; }
        th, td { text-align: left; padding: .15rem 1.5rem .15rem 0; border-bottom: 1px solid #eee; }
        .passed { color: #0072b2; }
        .failed { color: #b34700; font-weight: bold; }
        aside { background: #fdf6e3; border-left: 4px solid #e69f00; padding: .5rem 1rem; margin: 1rem 0; }
        aside ul { margin: .25rem 0; }
      </style>
      <h1>The paper, reproduced</h1>
      <p>The experiments of L. Petri, S. Ortleb, G. Birke, C. Engwer and H. Ranocha (2026) on
      domain-of-dependence stabilization for linear kinetic models, computed by Telegraph Workbench.
      Where their text leaves a set-up open, it follows their scripts
      (github.com/louispetri/2026_dod_sbp_kinetic).</p>
      """;

  private Page() {}

  static String of(List<Section> sections, List<Optional<Picture>> pictures) {
    StringBuilder page =
        new StringBuilder(HEAD).append("<table><tr><th>Experiment<th>Checks passed<th>\n");
    for (Section section : sections) {
      page.append(
              "<tr><td><a href=\"#" + section.name() + "\">" + escape(section.title()) + "</a><td>")
          .append(section.passed() + " of " + section.checks().size())
          .append(verdict(section.passed() == section.checks().size()));
    }
    page.append("</table>\n");
    for (int k = 0; k < sections.size(); k++) {
      append(page, sections.get(k), pictures.get(k));
    }
    return page.append("</html>\n").toString();
  }

  private static void append(StringBuilder page, Section section, Optional<Picture> picture) {
    page.append("<h2 id=\"" + section.name() + "\">" + escape(section.title()) + "</h2>\n")
        .append(
            "<p>"
                + escape(section.notes())
                + " The data are in <code>"
                + section.name()
                + ".csv</code>.</p>\n")
        .append("<aside><strong>Where the paper's text and the numbers disagree</strong><ul>\n");
    section.disagreements().forEach(text -> page.append("<li>" + escape(text) + "\n"));
    page.append("</ul></aside>\n");
    if (picture.isPresent()) {
      page.append("<img alt=\"" + escape(section.title()) + "\" src=\"data:image/svg+xml;base64,")
          .append(Base64.getEncoder().encodeToString(picture.get().svg()))
          .append("\">\n");
    } else if (section.figure().isPresent()) {
      page.append("<p>The figure is missing, as no font was installed.</p>\n");
    }
    page.append("<table><tr><th>Case<th>Published<th>Ours<th>\n");
    for (Row check : section.checks()) {
      page.append("<tr>");
      for (String column : List.of("check", "published", "ours")) {
        page.append("<td>").append(escape(String.valueOf(check.get(column))));
      }
      page.append(verdict(Boolean.TRUE.equals(check.get("passed"))));
    }
    page.append("</table>\n");
  }

  private static String verdict(boolean passed) {
    return passed ? "<td class=\"passed\">passed\n" : "<td class=\"failed\">failed\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
