package telegraph.internal.table;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import telegraph.api.InputException;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/** Goes through the rows of a table, as any editor, program or spreadsheet saves it. */
final class TableReader {
  private static final int MOST_LINES_IN_A_CELL = 100;

  private final Path file;
  private final List<ColumnName> columns;
  private final Layout layout;
  private final Iterator<String> lines;
  private int linesRead;
  private int line;
  private List<String> row = List.of();
  private char decimalMark;

  /** The first column is a position, which tells a row of data from a title or from units. */
  TableReader(Path file, List<ColumnName> columns) {
    this.file = file;
    this.columns = columns;
    String text = TextFile.read(file, TextFile.LARGE_MEGABYTES);
    layout = HeaderSearch.layoutOf(file, text, columns);
    linesRead = layout.headings.line() + 1;
    lines = text.lines().skip(linesRead).iterator();
  }

  /** Moves to the next row, if there is one. */
  boolean next() {
    boolean first = row.isEmpty();
    while (lines.hasNext()) {
      String text = lines.next();
      line = ++linesRead;
      row = holdsNoRow(text) ? List.of() : cellsFrom(text);
      if (row.isEmpty() || (first && layout.isUnits(row))) {
        continue;
      }
      if (layout.isTooLong(row)) {
        throw refusal(
            row.size()
                + " values for "
                + layout.width()
                + " columns; "
                + (layout.separator == ','
                    ? "with decimal commas, separate the columns by semicolons"
                    : "name every column, and quote an entry that holds the separator"));
      }
      return true;
    }
    return false;
  }

  int line() {
    return line;
  }

  /** {@code file:line} of the row. */
  String place() {
    return file + ":" + line;
  }

  boolean has(ColumnName column) {
    return layout.has(columns.indexOf(column));
  }

  /** Empty if the cell is blank or the column absent. */
  String text(ColumnName column) {
    return layout.cell(row, columns.indexOf(column));
  }

  /** The cell as a number, if it is one. A table keeps to one decimal mark. */
  OptionalDouble number(ColumnName column) {
    String cell = text(column);
    OptionalDouble value = Numbers.parse(cell.replace(',', '.'));
    if (value.isPresent()) {
      char mark = cell.contains(",") ? ',' : cell.contains(".") ? '.' : decimalMark;
      if (decimalMark != 0 && mark != decimalMark) {
        throw refusal(
            Words.quote(cell)
                + " is ambiguous, as earlier numbers have '"
                + decimalMark
                + "' for a decimal mark; use one mark, and none for thousands");
      }
      decimalMark = mark;
    }
    return value;
  }

  /**
   * Whether the separator leaves the comma free to be a decimal mark, and no point has been one.
   */
  boolean mayHaveDecimalCommas() {
    return decimalMark == ',' || (decimalMark == 0 && layout.separator != ',');
  }

  InputException refusal(String cause) {
    return new InputException(place() + ": " + cause);
  }

  /** A note in the first column may start like a comment, unless that is with {@code #}. */
  private boolean holdsNoRow(String text) {
    return Layout.isFiller(text)
        && (text.matches("[\\s\"]*+#.*") || !layout.isData(layout.split(text).values()));
  }

  /** A quoted note may go on over several lines, but a stray quote must not swallow rows. */
  private List<String> cellsFrom(String start) {
    StringBuilder text = new StringBuilder(start);
    Cells cells = layout.split(start);
    while (cells.hasOpenQuote()) {
      String more = lines.hasNext() ? lines.next() : null;
      if (more == null
          || ++linesRead - line > MOST_LINES_IN_A_CELL
          || (isRowWithoutQuotes(start) && isRowWithoutQuotes(more))) {
        throw refusal("a quote is not closed");
      }
      cells = layout.split(text.append('\n').append(more).toString());
    }
    return cells.values();
  }

  private boolean isRowWithoutQuotes(String text) {
    return layout.isData(layout.split(text.replace("\"", "")).values());
  }
}
