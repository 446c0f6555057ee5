package telegraph.internal.commands;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.plot.Picture;
import telegraph.internal.report.Json;
import telegraph.internal.report.Markup;
import telegraph.internal.report.PaperTable;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Values;
import telegraph.internal.study.Findings;
import telegraph.internal.text.Words;

/** Puts a result on standard output in the format asked for, and a study's files in a folder. */
final class Output {
  private static final int LINE_WIDTH = 80;

  private Output() {}

  static Printed print(Invocation call, Findings findings) {
    Row all = new Row().withAll(findings.values());
    if (findings.table().isPresent()) {
      all.put("rows", findings.rows());
    }
    Findings shown;
    try {
      shown = narrowed(call, findings);
    } catch (InputException unknownColumn) { // no reason to lose what was computed
      call.feedback().warn("the usual columns are shown, because of " + unknownColumn.getMessage());
      shown = findings;
    }
    return print(call, all, shown, call.format().equals("text") ? text(shown) : "");
  }

  /** With the columns that the user chose. */
  private static Findings narrowed(Invocation call, Findings findings) {
    return call.request()
        .find(CoreSettings.COLUMNS)
        .map(
            columns ->
                Findings.of(
                    findings.table().isPresent() ? findings.values() : new Row(),
                    data(findings).only("columns", columns)))
        .orElse(findings);
  }

  /** For a command whose text is not its values. */
  static Printed print(Invocation call, Row values, String text) {
    Row all = values.isEmpty() ? new Row().with("text", text) : values;
    boolean set = call.format().equals("latex") || call.format().equals("markdown");
    if (values.isEmpty() && set) {
      List<Row> lines = text.lines().map(line -> new Row().with("text", line)).toList();
      return print(call, all, Findings.of(values, Table.of(lines)), text);
    }
    return print(call, all, Findings.of(all), text);
  }

  static void save(Path folder, Invocation call, Findings findings) {
    Map<String, Optional<Picture>> pictures = new LinkedHashMap<>();
    findings.figures().get().forEach(figure -> pictures.put(figure.name(), Picture.of(figure)));
    OutputFolder.write(
        folder,
        files -> {
          files.text(call.command().word() + ".csv", data(findings)::writeCsv);
          for (Map.Entry<String, Optional<Picture>> picture : pictures.entrySet()) {
            files.picture(picture.getKey(), picture.getValue(), call.feedback());
          }
        });
  }

  private static Table data(Findings findings) {
    return findings.table().orElse(Table.of(List.of(findings.values())));
  }

  private static Printed print(Invocation call, Row values, Findings findings, String text) {
    call.feedback().close();
    call.feedback().releaseWarnings();
    switch (call.format()) {
      case "json" -> System.out.print(Json.of(values));
      case "csv" -> {
        StringWriter csv = new StringWriter();
        data(findings).writeCsv(csv);
        System.out.print(csv);
      }
      case "latex" -> System.out.print(set(findings, Markup.LATEX, !call.request().has("columns")));
      case "markdown" -> System.out.print(set(findings, Markup.MARKDOWN, false));
      default -> System.out.print(text);
    }
    System.out.flush();
    return new Printed(values);
  }

  /**
   * @param forPaper whether to leave out what a paper has no use for
   */
  private static String set(Findings findings, Markup markup, boolean forPaper) {
    Function<Table, String> set =
        table -> forPaper ? PaperTable.of(table).latex() : table.in(markup);
    List<String> blocks = new ArrayList<>();
    if (hasColumns(findings)) {
      blocks.add(set.apply(data(findings)));
    }
    Table values =
        Table.ofValues(
            "result", forPaper ? PaperTable.values(findings.values()) : findings.values());
    if (!values.rows().isEmpty()) {
      blocks.add(values.in(markup));
    }
    Table.ofParts(findings.values()).forEach(parts -> blocks.add(set.apply(parts)));
    if (findings.values().get("settings") instanceof Map<?, ?> settings) {
      blocks.add(markup.note("Settings: " + String.join(" ", words(settings))));
    }
    return String.join("\n", blocks);
  }

  private static String text(Findings findings) {
    List<List<String>> lines = new ArrayList<>();
    for (Map.Entry<String, @Nullable Object> entry : findings.values().entrySet()) {
      String label = entry.getKey();
      for (String line : wrapped(words(entry.getValue()))) {
        lines.add(List.of(label, line));
        label = "";
      }
    }
    String rows = hasColumns(findings) ? data(findings).text() : "";
    return (lines.isEmpty() ? rows : rows + (rows.isEmpty() ? "" : "\n") + Table.aligned(lines))
        + Table.ofParts(findings.values()).stream()
            .map(parts -> "\n" + parts.text())
            .collect(Collectors.joining());
  }

  private static boolean hasColumns(Findings findings) {
    return findings.table().isPresent() && !findings.table().get().columns().isEmpty();
  }

  private static List<String> words(@Nullable Object value) {
    List<String> words = new ArrayList<>();
    if (value instanceof Map<?, ?> settings) {
      for (Map.Entry<?, ?> setting : settings.entrySet()) {
        words.add(Words.oneLine(setting.getKey() + "=" + Values.text(setting.getValue())));
      }
    } else if (!Row.isNested(value)) {
      for (Object item : new Row().with("", value).flat().values()) {
        words.add(Table.cell(item));
      }
    }
    return words;
  }

  private static List<String> wrapped(List<String> words) {
    List<String> lines = new ArrayList<>();
    for (String word : words) {
      int last = lines.size() - 1;
      if (last < 0 || lines.get(last).length() + word.length() > LINE_WIDTH - 18) {
        lines.add(word);
      } else {
        lines.set(last, lines.get(last) + " " + word);
      }
    }
    return lines;
  }
}
