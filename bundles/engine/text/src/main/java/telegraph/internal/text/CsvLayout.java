package telegraph.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import telegraph.api.InputException;

/**
 * Where a table's header is and how its cells are separated.
 *
 * @param separator a space stands for any run of spaces
 * @param header the names of the columns, in lower case
 * @param skippedLines the lines before the data: titles and the header
 */
record CsvLayout(char separator, List<String> header, int skippedLines) {
  private static final int LINES_SEARCHED = 200;
  private static final char[] SEPARATORS = {'\t', ';', ',', ' '};

  /** A spreadsheet's error values start like comments, but must not be skipped. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+#(?!N/A|DIV/|VALUE|NUM|REF|NAME|NULL|NV\\b|WERT|ZAHL)");

  /** The first line that names the required columns and is followed by data is the header. */
  static CsvLayout detect(Path file, String text, List<String> required, List<String> all) {
    List<String> lines = text.lines().limit(LINES_SEARCHED).toList();
    CsvLayout named = null;
    for (int k = 0; k < lines.size(); k++) {
      for (char separator : SEPARATORS) {
        List<String> header = names(lines.get(k), separator);
        if (header.containsAll(required) && (separator != ' ' || !lines.get(k).contains(","))) {
          CsvLayout layout = new CsvLayout(separator, header, k + 1);
          if (layout.startsWithData(lines, required)) {
            return layout;
          }
          named = named == null && !isComment(lines.get(k)) ? layout : named;
        }
      }
    }
    if (named != null) {
      return named;
    }
    // With no header the columns stand in their usual order, which only a point makes certain.
    for (char separator : SEPARATORS) {
      for (int count = required.size(); count <= all.size(); count++) {
        CsvLayout layout = new CsvLayout(separator, all.subList(0, count), 0);
        List<String> first = layout.firstRow(lines);
        if (first.size() == count
            && layout.startsWithData(lines, layout.header)
            && (count > 1 || !first.get(0).contains(","))) {
          return layout;
        }
      }
    }
    throw new InputException(
        file + ": found no header line with the column names " + String.join(", ", required));
  }

  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  /** The cells of a row before any trailing comment and blank cells, without outer spaces. */
  List<String> values(List<String> cells) {
    List<String> values = new ArrayList<>();
    for (String cell : cells) {
      int hash = cell.indexOf('#');
      boolean comment = hash >= 0 && isComment(cell.substring(hash));
      values.add((comment ? cell.substring(0, hash) : cell).strip());
      if (comment && (values.size() >= header.size() || values.equals(List.of("")))) {
        break;
      }
    }
    while (!values.isEmpty() && values.get(values.size() - 1).isEmpty()) {
      values.remove(values.size() - 1);
    }
    return values;
  }

  static CsvReader<CsvRecord> reader(String text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator == ' ' ? '\t' : separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(true)
        .ofCsvRecord(
            separator == ' ' ? text.replaceAll("(?m)^ +", "").replaceAll(" +", "\t") : text);
  }

  private static List<String> cells(String line, char separator) {
    try {
      Iterator<CsvRecord> records = reader(line, separator).iterator();
      return records.hasNext() ? records.next().getFields() : List.of();
    } catch (CsvParseException notInThisFormat) {
      return List.of();
    }
  }

  /** NumPy writes its header as a comment, and units may follow a name in brackets. */
  private static List<String> names(String line, char separator) {
    String bare = line.replaceFirst("^\\s*+#\\s*+(?=\\p{L})", "").replaceFirst("\\s#\\s.*", "");
    List<String> names = new ArrayList<>();
    for (String cell : cells(bare, separator)) {
      String name = cell.replaceFirst("[(\\[].*", "").strip().toLowerCase(Locale.ROOT);
      names.add(name.equals("ρ") ? "rho" : name);
    }
    return names;
  }

  private List<String> firstRow(List<String> lines) {
    for (String line : lines.subList(skippedLines, lines.size())) {
      List<String> values = values(cells(line, separator));
      if (!values.isEmpty()) {
        return values;
      }
    }
    return List.of();
  }

  private boolean startsWithData(List<String> lines, List<String> columns) {
    List<String> row = firstRow(lines);
    for (String column : columns) {
      int index = header.indexOf(column);
      if (index >= row.size() || Numbers.parse(row.get(index).replace(',', '.')).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
