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
  private final TableKind kind;

  /** Readings of the lines above the data, whether they fit or not. */
  private final List<Headings> seen = new ArrayList<>();

  private HeaderSearch(Path file, String text, TableKind kind) {
    this.file = file;
    this.kind = kind;
    lines = text.lines().limit(LINES_SEARCHED).toList();
  }

  /** A table of numbers alone may do without a header. */
  static Layout layoutOf(Path file, String text, TableKind kind) {
    HeaderSearch search = new HeaderSearch(file, text, kind);
    Optional<Layout> named = search.named();
    named.ifPresent(layout -> HeaderCheck.check(file, layout.headings, kind));
    return named
        .or(() -> ByPosition.layoutOf(file, search.lines, search.seen, kind))
        .orElseThrow(() -> HeaderCheck.missing(file, search.seen, kind));
  }

  /** The header, not yet checked; or if no line has all that is needed, each but the comments. */
  static List<Headings> candidates(Path file, String text, TableKind kind) {
    HeaderSearch search = new HeaderSearch(file, text, kind);
    return search
        .named()
        .map(layout -> List.of(layout.headings))
        .orElseGet(() -> search.seen.stream().filter(line -> !line.commented()).toList());
  }

  private Optional<Layout> named() {
    return byNames().or(this::byNamesAboveBadRow);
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
        .filter(headings -> !headings.commented() && !kind.formOf(headings).isEmpty())
        .findFirst()
        .map(headings -> new Layout(kind, headings, headings.separator(), false));
  }

  private Optional<Layout> fitting(List<Headings> plainReadings) {
    List<Headings> readings =
        kind.isThermal() ? plainReadings.stream().map(HeatHeadings::of).toList() : plainReadings;
    seen.addAll(readings);
    for (Headings headings : readings) {
      if (!kind.formOf(headings).isEmpty()) {
        for (char separator : separatorsBelow(headings).toCharArray()) {
          Layout plain = new Layout(kind, headings, separator, false);
          Layout named = new Layout(kind, headings, separator, true);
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
            || Headings.CONNECTIVE.matcher(headings.names().get(row.size())).matches()
            || headings.names().stream().limit(row.size()).allMatch(kind::wants));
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
    Comparator<Layout> byWanted =
        Comparator.comparingLong(it -> it.headings.names().stream().filter(kind::wants).count());
    Layout best = comments.stream().max(byWanted).orElseThrow();
    for (Layout other : comments) {
      if (byWanted.compare(best, other) == 0 && !best.indices.equals(other.indices)) {
        String above = " contradicts that of line " + (best.headings.line() + 1) + "; keep one";
        throw new InputException(other.headings.in(file) + above);
      }
    }
    return best;
  }
}
