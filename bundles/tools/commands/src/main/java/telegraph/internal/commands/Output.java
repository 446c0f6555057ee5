package telegraph.internal.commands;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import telegraph.internal.analysis.Findings;
import telegraph.internal.plot.Picture;
import telegraph.internal.report.Json;
import telegraph.internal.report.OutputFolder;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.settings.Values;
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
    return print(call, all, table(findings), call.format().equals("text") ? text(findings) : "");
  }

  /** For a command whose text is not its values. */
  static Printed print(Invocation call, Row values, String text) {
    return print(call, values.isEmpty() ? new Row().with("text", text) : values, null, text);
  }

  static void save(Path folder, Invocation call, Findings findings) {
    Map<String, Optional<Picture>> pictures = new LinkedHashMap<>();
    findings.figures().get().forEach(figure -> pictures.put(figure.name(), Picture.of(figure)));
    OutputFolder.write(
        folder,
        files -> {
          files.text(
              call.command().word() + ".csv",
              Table.of(findings.table().isPresent() ? findings.rows() : List.of(findings.values()))
                  ::writeCsv);
          for (Map.Entry<String, Optional<Picture>> picture : pictures.entrySet()) {
            files.picture(picture.getKey(), picture.getValue(), call.feedback());
          }
        });
  }

  private static @Nullable Table table(Findings findings) {
    return findings.table().orElse(null);
  }

  private static Printed print(Invocation call, Row values, @Nullable Table table, String text) {
    call.feedback().close();
    call.feedback().releaseWarnings();
    switch (call.format()) {
      case "json" -> System.out.print(Json.of(values));
      case "csv" -> {
        StringWriter csv = new StringWriter();
        (table == null ? Table.of(List.of(values)) : table).writeCsv(csv);
        System.out.print(csv);
      }
      default -> System.out.print(text);
    }
    System.out.flush();
    return new Printed(values);
  }

  private static String text(Findings findings) {
    List<List<String>> lines = new ArrayList<>();
    for (Map.Entry<String, @Nullable Object> entry : findings.values().entrySet()) {
      if (entry.getValue() instanceof Map<?, ?> settings) {
        String label = entry.getKey();
        for (String line : wrapped(settings)) {
          lines.add(List.of(label, line));
          label = "";
        }
      } else if (!(entry.getValue() instanceof List)) {
        lines.add(List.of(entry.getKey(), Table.cell(entry.getValue())));
      }
    }
    Table table = table(findings);
    String rows = table == null || table.columns().isEmpty() ? "" : table.text();
    return lines.isEmpty() ? rows : rows + (rows.isEmpty() ? "" : "\n") + Table.aligned(lines);
  }

  private static List<String> wrapped(Map<?, ?> settings) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (Map.Entry<?, ?> setting : settings.entrySet()) {
      String word = Words.oneLine(setting.getKey() + "=" + Values.text(setting.getValue()));
      if (!line.isEmpty() && line.length() + word.length() > LINE_WIDTH - 18) {
        lines.add(line);
        line = "";
      }
      line += line.isEmpty() ? word : " " + word;
    }
    lines.add(line);
    return lines;
  }
}
