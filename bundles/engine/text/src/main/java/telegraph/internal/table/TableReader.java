package telegraph.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import telegraph.api.InputException;
import telegraph.internal.table.ColumnName.Content;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/** Goes through the rows of a table, as any editor, program or spreadsheet saves it. */
class TableReader {
  private static final int MOST_LINES_IN_A_CELL = 100;

  private final Path file;
  final Layout layout;
  private final String top;
  private final Iterator<String> lines;
  private int linesRead;
  private int line;
  private int emptyLinesAbove;
  private List<String> row = List.of();
  private List<String> unitsRow = List.of();
  private boolean warnedOfComment;
  private char decimalMark;

  TableReader(Path file, TableKind kind) {
    this.file = file;
    String text = TextFile.read(file, TextFile.LARGE_MEGABYTES);
    layout = HeaderSearch.layoutOf(file, text, kind);
    linesRead = layout.headings.line() + 1;
    top = text.lines().limit(linesRead).collect(Collectors.joining("\n"));
    lines = text.lines().skip(linesRead).iterator();
  }

  /** Moves to the next row, if there is one. */
  public boolean next() {
    boolean first = row.isEmpty();
    emptyLinesAbove = 0;
    while (lines.hasNext()) {
      String text = lines.next();
      line = ++linesRead;
      row = holdsNoRow(text) ? List.of() : cellsFrom(text);
      if (row.isEmpty() || (first && layout.isUnits(row))) {
        unitsRow = row.isEmpty() ? unitsRow : row;
        emptyLinesAbove += text.matches("[\\s,;\"]*+") ? 1 : 0;
        continue;
      }
      if (layout.isTooLong(row)) {
        String advice =
            layout.separator == ','
                ? "with decimal commas, separate the columns by semicolons"
                : "name every column, and quote an entry that holds the separator";
        throw refusal("%s values for %s columns; %s", row.size(), layout.width(), advice);
      }
      return true;
    }
    return false;
  }

  int line() {
    return line;
  }

  /** {@code file:line} of the row. */
  public String place() {
    return file + ":" + line;
  }

  String header() {
    return layout.headings.in(file);
  }

  boolean hasCell(String pattern) {
    return row.stream().anyMatch(cell -> cell.matches(pattern));
  }

  /** From the header, or from a row of units below it. */
  Optional<Unit> unit(ColumnName column) {
    int index = layout.headings.indexOf(column);
    return Unit.parse(index < 0 ? "" : layout.headings.units().get(index))
        .or(() -> Unit.parse(Headings.bare("(" + layout.cell(unitsRow, column) + ")")));
  }

  /** Empty if the cell is blank or the column absent. */
  String text(ColumnName column) {
    return layout.cell(row, column);
  }

  /** The cell as a number, if it is one. A table keeps to one decimal mark. */
  OptionalDouble number(ColumnName column) {
    return number(text(column));
  }

  OptionalDouble number(String cell) {
    OptionalDouble value = Numbers.parse(cell.replace(',', '.'));
    if (value.isPresent()) {
      char mark = cell.contains(",") ? ',' : cell.contains(".") ? '.' : decimalMark;
      if (decimalMark != 0 && mark != decimalMark) {
        String cause =
            "%s is ambiguous, as earlier numbers have '%s' for a decimal mark; use one mark, and none for thousands";
        throw refusal(cause, Words.quote(cell), decimalMark);
      }
      decimalMark = mark;
    }
    return value;
  }

  /** Whether the comma is free to be a decimal mark, and no point has been one. */
  boolean mayHaveDecimalCommas() {
    return decimalMark == ',' || (decimalMark == 0 && layout.separator != ',');
  }

  InputException refusal(String format, Object... values) {
    return new InputException(place() + ": " + format.formatted(values));
  }

  /** A note in the first column may start like a comment, unless that is with {@code #}. */
  private boolean holdsNoRow(String text) {
    if (!Layout.isFiller(text)) {
      return false;
    }
    boolean hash = text.matches("[\\s\"]*+#.*");
    List<String> cells = layout.split(text.replaceFirst(hash ? "#++" : "^", "")).values();
    boolean data = layout.isData(cells);
    if (hash && data && !layout.isTooLong(cells) && !warnedOfComment) {
      warnedOfComment = true;
      Remarks.warn(
          place()
              + ": line "
              + line
              + " reads as a row, but is left out as a comment; if it is a row, remove its #");
    }
    return hash || !data;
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

  /**
   * What the entries of each column are multiplied by, to be in SI or the unit of the positions.
   */
  Map<ColumnName, Double> conversions() {
    if (layout.thermal) {
      return HeatHeadings.conversions(file, layout, top, unitsRow);
    }
    List<ColumnName> form = layout.form;
    Optional<Unit> base =
        form.stream()
            .filter(it -> it.content == Content.LENGTH)
            .flatMap(it -> unit(it).stream())
            .findFirst();
    Map<ColumnName, Double> factors = new EnumMap<>(ColumnName.class);
    for (ColumnName column : layout.indices.keySet()) {
      Unit unit = unit(column).orElse(null);
      int power = column.content == Content.RATE ? -1 : column.content == Content.LENGTH ? 1 : 0;
      double factor = unit != null && unit.others().containsKey("%") ? 0.01 : 1;
      if (unit != null
          && base.filter(it -> it.isLength(1)).isPresent()
          && (column == ColumnName.SOURCE || unit.isLength(power))) {
        factor = unit.size() / Math.pow(base.get().size(), unit.length());
      } else if (unit != null && power != 0 && form.contains(column)) {
        for (ColumnName other : form) {
          Unit its = unit(other).orElse(null);
          if (its != null
              && !(other.content == column.content
                  ? unit.isSame(its)
                  : power > 0 || other.content != Content.LENGTH || unit.isRateBeside(its))) {
            String cause = "%s has %s in %s and %s in %s, which cannot be converted to one unit";
            throw new InputException(
                cause.formatted(
                    header(), other, Words.quote(its.text()), column, Words.quote(unit.text())));
          }
        }
        if (power < 0
            && !unit.isLength(-1)
            && !(unit.length() == 0 && unit.others().containsValue(-1))) {
          String cause = "%s has %s in %s, but it must be per length: multiply by the density";
          throw new InputException(cause.formatted(header(), column, Words.quote(unit.text())));
        }
      }
      factors.put(column, new BigDecimal(factor, new MathContext(14)).doubleValue());
    }
    return factors;
  }

  /** Between this row and the one before. */
  int emptyLinesAbove() {
    return emptyLinesAbove;
  }

  /** The cell under any heading, which may be blank. */
  String text(int heading) {
    int index = heading + layout.width() - layout.headings.names().size();
    return index < row.size() ? row.get(index) : "";
  }

  /** The size in metres of a column's unit, if that is a length to this power. */
  Optional<Double> metres(ColumnName column, int power) {
    return unit(column)
        .filter(unit -> unit.isLength(power))
        .map(unit -> Math.pow(unit.size(), power));
  }
}
