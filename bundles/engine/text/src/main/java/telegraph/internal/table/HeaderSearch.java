package telegraph.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.internal.text.Remarks;

/**
 * Finds the line that names a table's columns: the first that has the required names and fits the
 * row below it. A comment must fit more closely than a plain line, since it may be a title.
 */
final class HeaderSearch {
  private static final int LINES_SEARCHED = 2000;
  private static final Pattern NUMERIC = Pattern.compile("[-+\\d\\s.,;eEdD\"]*+");

  private final Path file;
  private final List<String> lines;
  private final List<ColumnName> columns;

  /** Readings of the lines above the data, whether they fit or not. */
  private final List<Headings> seen = new ArrayList<>();

  private HeaderSearch(Path file, String text, List<ColumnName> columns) {
    this.file = file;
    this.columns = columns;
    lines = text.lines().limit(LINES_SEARCHED).toList();
  }

  /** A table of numbers alone may do without a header. */
  static Layout layoutOf(Path file, String text, List<ColumnName> columns) {
    HeaderSearch search = new HeaderSearch(file, text, columns);
    boolean numbers = columns.stream().allMatch(it -> it.content() == ColumnName.Content.NUMBER);
    return search
        .byNames()
        .or(search::byNamesAboveBadRow)
        .map(layout -> HeaderCheck.checked(file, layout, columns, !numbers))
        .or(
            () ->
                numbers
                    ? ByPosition.layoutOf(file, search.lines, search.seen, columns)
                    : Optional.empty())
        .orElseThrow(() -> HeaderCheck.missing(file, search.seen, columns));
  }

  private Optional<Layout> byNames() {
    List<Layout> comments = new ArrayList<>();
    List<String> preamble = lines.stream().takeWhile(Layout::isFiller).toList();
    for (int k = 0; k < lines.size(); k++) {
      String line = lines.get(k);
      if (k == preamble.size()) {
        fitting(List.of(Headings.legend(preamble))).ifPresent(comments::add);
      }
      if (!Layout.isFiller(line) && !comments.isEmpty()) {
        return Optional.of(clearest(comments));
      }
      Optional<Layout> layout =
          NUMERIC.matcher(line).matches() ? Optional.empty() : fitting(Headings.of(k, line));
      if (layout.isPresent() && !Cells.isComment(line)) {
        return layout;
      }
      layout.ifPresent(comments::add);
    }
    return Optional.empty();
  }

  /** Reading the rows will then say what is wrong with them. */
  private Optional<Layout> byNamesAboveBadRow() {
    return seen.stream()
        .filter(headings -> !headings.commented() && hasRequired(headings))
        .findFirst()
        .map(headings -> new Layout(columns, headings, headings.separator(), false));
  }

  private Optional<Layout> fitting(List<Headings> readings) {
    seen.addAll(readings);
    for (Headings headings : readings) {
      if (hasRequired(headings)) {
        for (char separator : separatorsBelow(headings).toCharArray()) {
          Layout plain = new Layout(columns, headings, separator, false);
          Layout named = new Layout(columns, headings, separator, true);
          if (fits(plain) || hasRowNames(named)) {
            return Optional.of(fits(plain) ? plain : named);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A header typed as a comment need not be separated as the rows are. */
  private static String separatorsBelow(Headings headings) {
    if (headings.commented() || headings.names().size() == 1) {
      return headings.separator() + Headings.SEPARATORS;
    }
    return headings.separator() + (headings.separator() == Cells.BLANKS ? "\t" : "");
  }

  private boolean fits(Layout layout) {
    List<String> below = rowsBelow(layout, 1);
    String line = below.isEmpty() ? "" : below.get(0);
    List<String> row = layout.split(line).values();
    if (!layout.isData(row) || layout.isTooLong(row)) {
      return false;
    }
    Headings headings = layout.headings;
    boolean full = row.size() >= layout.width();
    if (!full && layout.separator == Cells.BLANKS && line.strip().contains("\t\t")) {
      return false; // blank cells would be passed over, and the later ones shifted
    }
    if (!headings.commented()) {
      return true;
    }
    boolean blankCells =
        line.chars().filter(c -> c == layout.separator).count() == layout.width() - 1;
    return !headings.isSentenceWithin(row.size())
        && (full
            || (blankCells && layout.separator != Cells.BLANKS)
            || Headings.isConnective(headings.names().get(row.size()))
            || wantedAmong(headings.names().subList(0, row.size())) == row.size());
  }

  /** R quotes the names of rows; unquoted, they must count the rows and be no decimal comma. */
  private boolean hasRowNames(Layout layout) {
    List<String> below = rowsBelow(layout, 20);
    boolean quoted = true;
    boolean counted =
        below.size() > 1 && (layout.separator != ',' || String.join("", below).contains("."));
    for (int k = 0; k < below.size(); k++) {
      List<String> row = layout.split(below.get(k)).values();
      if (layout.headings.commented() || row.size() != layout.width() || !layout.isData(row)) {
        return false;
      }
      quoted &= below.get(k).stripLeading().matches("\"[^.,\"]*+\"[^\"].*");
      counted &= row.get(0).equals(Integer.toString(k + 1));
    }
    if (counted && !quoted) {
      Remarks.warn(file + ": the first column has no heading, and is taken to number the rows");
    }
    return !below.isEmpty() && (quoted || counted);
  }

  private List<String> rowsBelow(Layout layout, int count) {
    return lines.subList(layout.headings.line() + 1, lines.size()).stream()
        .filter(line -> !Layout.isFiller(line))
        .dropWhile(line -> layout.isUnits(layout.split(line).values()))
        .limit(count)
        .toList();
  }

  /** Of several comments that fit, the one that names most columns, if none contradicts it. */
  private Layout clearest(List<Layout> comments) {
    Comparator<Layout> byWanted = Comparator.comparingLong(it -> wantedAmong(it.headings.names()));
    Layout best = comments.stream().max(byWanted).orElseThrow();
    for (Layout other : comments) {
      if (byWanted.compare(best, other) == 0
          && columns.stream()
              .anyMatch(it -> best.headings.indexOf(it) != other.headings.indexOf(it))) {
        throw new InputException(
            file
                + ":"
                + (other.headings.line() + 1)
                + ": the header "
                + other.headings.quoted()
                + " contradicts "
                + best.headings.quoted()
                + " above it; keep one");
      }
    }
    return best;
  }

  private boolean hasRequired(Headings headings) {
    return columns.stream().allMatch(it -> !it.required() || headings.indexOf(it) >= 0);
  }

  private long wantedAmong(List<String> names) {
    return names.stream().filter(name -> columns.stream().anyMatch(it -> it.isNamed(name))).count();
  }
}
