package telegraph.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import telegraph.internal.report.ResultColumn.Cell;
import telegraph.internal.text.Words;

/** The languages in which a table can be set. In each, a user's text stays text. */
public enum Markup {
  /** A {@code tabular} with the rules of the package booktabs. */
  LATEX {
    @Override
    public String note(String text) {
      // TeX reads ^^M as the end of a line, which would end the comment.
      return "% " + Words.oneLine(text).replace("^^", "^ ^ ") + "\n";
    }

    @Override
    public String escape(String text) {
      StringBuilder set = new StringBuilder();
      for (char letter : Words.oneLine(text).toCharArray()) {
        int symbol = SYMBOLS.indexOf(letter);
        set.append(
            switch (letter) {
              case '#', '$', '%', '&', '_', '{', '}' -> "\\" + letter;
              case '\\' -> "\\textbackslash{}";
              case '^' -> "\\textasciicircum{}";
              case '~' -> "\\textasciitilde{}";
              case '<' -> "\\textless{}";
              case '>' -> "\\textgreater{}";
              case '|' -> "\\textbar{}";
              case '`' -> "\\textasciigrave{}";
              default -> symbol < 0 ? String.valueOf(letter) : "$\\" + MACROS.get(symbol) + "$";
            });
      }
      // At the start of a row, [ and * would be arguments of the \\ before it.
      return set.toString().replaceAll("-(?=-)", "-{}").replaceFirst("^(?=\\s*[\\[*])", "{}");
    }

    @Override
    String table(List<ResultColumn> all) {
      List<ResultColumn> columns = all.stream().map(ResultColumn::forPrint).toList();
      List<List<String>> lines =
          lines(
              columns,
              (column, cell) ->
                  cell.number()
                      ? "$"
                          + cell.text()
                              .replaceFirst("e0$", "")
                              .replaceFirst("^1e(.*)", "10^{$1}")
                              .replaceFirst("e(.*)", " \\\\times 10^{$1}")
                          + "$"
                      : cell.text().equals("-") ? "--" : escape(cell.text()));
      lines.set(
          0,
          columns.stream()
              .map(
                  column ->
                      Labels.latex(column.name()).orElse(escape(column.name().replace('_', ' '))))
              .toList());
      StringBuilder text = new StringBuilder("\\begin{tabular}{");
      columns.forEach(column -> text.append(column.isNumeric() ? 'r' : 'l'));
      text.append("}\n\\toprule\n");
      for (int k = 0; k < lines.size(); k++) {
        text.append(String.join(" & ", lines.get(k)))
            .append(k == 0 ? " \\\\\n\\midrule\n" : " \\\\\n");
      }
      return text + "\\bottomrule\n\\end{tabular}\n";
    }
  },

  /** A pipe table, as GitHub and Pandoc read it. */
  MARKDOWN {
    @Override
    public String note(String text) {
      return escape(text) + "\n";
    }

    /** An underscore within a word is no emphasis, so the keys stay readable. */
    @Override
    public String escape(String text) {
      return HTML.escape(text)
          .replaceAll("[\\\\`*\\[\\]|~$^@]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0");
    }

    @Override
    String table(List<ResultColumn> columns) {
      List<List<String>> lines = lines(columns, (column, cell) -> escape(cell.text()));
      lines.add(1, columns.stream().map(column -> column.isNumeric() ? "---:" : "---").toList());
      return lines.stream()
          .map(line -> "| " + String.join(" | ", line) + " |\n")
          .collect(Collectors.joining());
    }
  },

  /** For a {@link Page}, whose style colours the column {@code passed}. */
  HTML {
    @Override
    public String note(String text) {
      return "<p>" + escape(text) + "</p>\n";
    }

    @Override
    public String escape(String text) {
      return Words.oneLine(text)
          .replace("&", "&amp;")
          .replace("<", "&lt;")
          .replace(">", "&gt;")
          .replace("\"", "&quot;");
    }

    @Override
    String table(List<ResultColumn> columns) {
      List<List<String>> lines = lines(columns, this::cell);
      lines.set(
          0,
          columns.stream()
              .map(column -> tag("th", column.isNumeric() ? "number" : "", column.name()))
              .toList());
      return lines.stream()
          .map(line -> "<tr>" + String.join("", line) + "</tr>\n")
          .collect(Collectors.joining("", "<table>\n", "</table>\n"));
    }

    private String cell(ResultColumn column, Cell cell) {
      if (column.name().equals("passed") && cell.text().matches("true|false")) {
        String verdict = cell.text().equals("true") ? "passed" : "failed";
        return tag("td", verdict, verdict);
      }
      return tag("td", column.isNumeric() ? "number" : "", cell.text());
    }

    private String tag(String name, String style, String text) {
      String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
      return "<" + name + attribute + ">" + escape(text) + "</" + name + ">";
    }
  };

  /** The letters of formulas and messages that pdfLaTeX cannot read as text. */
  private static final String SYMBOLS = "αβγΔεηκλμπρστ≤≥→∫∞ωΣφθ√×·≈±";

  private static final List<String> MACROS =
      List.of(
          ("alpha beta gamma Delta varepsilon eta kappa lambda mu pi rho sigma tau"
                  + " le ge to int infty omega Sigma varphi theta surd times cdot approx pm")
              .split(" "));

  /** A remark that goes with a table. */
  public abstract String note(String text);

  public abstract String escape(String text);

  abstract String table(List<ResultColumn> columns);

  /** The header, and then the rows. */
  List<List<String>> lines(List<ResultColumn> columns, BiFunction<ResultColumn, Cell, String> set) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(columns.stream().map(column -> escape(column.name())).toList());
    for (int k = 0; !columns.isEmpty() && k < columns.get(0).cells().size(); k++) {
      int row = k;
      lines.add(
          columns.stream().map(column -> set.apply(column, column.cells().get(row))).toList());
    }
    return lines;
  }
}
