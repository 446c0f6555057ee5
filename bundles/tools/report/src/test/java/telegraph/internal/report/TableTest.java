package telegraph.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableTest {
  static Table column(Object... values) {
    return Table.of(Stream.of(values).map(value -> new Row().with("a", value)).toList());
  }

  static List<String> cells(Object... values) {
    return column(values).text().lines().skip(1).toList();
  }

  @Test
  void aColumnHasOneNumberFormat() {
    assertEquals(List.of("1.16694e-3", "2.94480e-4", "-"), cells(0.00116694, 2.9448e-4, null));
    assertEquals(List.of("1.00", "0.25", "0.00"), cells(1L, 0.25, 0.0));
    assertEquals(List.of("1e0", "1e-100", "-1e10", "0"), cells(1L, 1e-100, -1e10, 0.0));
    assertEquals(List.of("16", "10000000"), cells(16L, 10_000_000L));
    assertEquals(List.of("1.0e-4", "1.5e-5"), cells(9.9999999e-5, 1.5e-5));
  }

  @Test
  void aListTakesAColumnForEachItemInEveryFormat() {
    Table table =
        Table.of(
            List.of(
                new Row().with("p", 0L).with("error", "no"),
                new Row().with("p", 1L).with("probe_rho", List.of(0.5, 2e-7))));
    StringWriter csv = new StringWriter();
    table.writeCsv(csv);
    assertEquals("p,probe_rho_1,probe_rho_2,error\n0,,,no\n1,0.5,2e-7,\n", csv.toString());
    assertTrue(table.text().endsWith("1  0.5          2e-7\n"), table.text());
    assertEquals(
        """
        | p | probe_rho_1 | probe_rho_2 | error |
        | ---: | ---: | ---: | --- |
        | 0 | - | - | no |
        | 1 | 0.5 | 2e-7 |  |
        """,
        table.in(Markup.MARKDOWN));
    assertEquals(
        """
        \\begin{tabular}{rrrl}
        \\toprule
        p & $\\rho(x_{1})$ & $\\rho(x_{2})$ & error \\\\
        \\midrule
        $0$ & -- & -- & no \\\\
        $1$ & $0.5$ & $2 \\times 10^{-7}$ &  \\\\
        \\bottomrule
        \\end{tabular}
        """,
        table.in(Markup.LATEX));
  }

  @Test
  void aUsersTextStaysText() {
    Table table = column("[_a_]*|<b>&\\x{$%#^~}\nε");
    assertEquals(
        "{}[\\_a\\_]*\\textbar{}\\textless{}b\\textgreater{}\\&\\textbackslash{}x\\{\\$\\%\\#"
            + "\\textasciicircum{}\\textasciitilde{}\\} $\\varepsilon$ \\\\",
        table.in(Markup.LATEX).lines().toList().get(4));
    assertEquals(
        "| \\[\\_a\\_\\]\\*\\|&lt;b&gt;&amp;\\\\x{\\$%#\\^\\~} ε |",
        table.in(Markup.MARKDOWN).lines().toList().get(2));
    assertTrue(table.in(Markup.HTML).contains("<td>[_a_]*|&lt;b&gt;&amp;\\x"));
  }
}
