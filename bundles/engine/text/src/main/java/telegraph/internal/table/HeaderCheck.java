package telegraph.internal.table;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/** Says what is amiss in a header, so that no column is passed over by a slip. */
final class HeaderCheck {
  private static final List<String> NOTES =
      List.of("", "note", "notes", "comment", "comments", "remark", "remarks", "description");

  /** Near to sigma_s in spelling, but renaming one would give wrong numbers. */
  private static final List<String> TOTALS =
      List.of("sigma_t", "sigma_tot", "sigma_total", "total", "mu_t", "extinction");

  private HeaderCheck() {}

  /** With {@code strict}, a column that may be a missing one misspelt is refused, not warned of. */
  static Layout checked(Path file, Layout layout, List<ColumnName> columns, boolean strict) {
    Headings headings = layout.headings;
    String place = file + ":" + (headings.line() + 1) + ": ";
    List<String> names = headings.names();
    for (int k = 0; k < names.size(); k++) {
      String name = names.get(k);
      Optional<ColumnName> named = columns.stream().filter(it -> it.isNamed(name)).findFirst();
      if (named.isPresent()) {
        if (headings.indexOf(named.get()) == k) {
          continue;
        }
        if (strict
            || Collections.frequency(names, name) > 1
            || !names.contains(named.get().name())) {
          throw new InputException(place + "two columns are named " + spellings(named.get()));
        }
      }
      Optional<ColumnName> missed =
          columns.stream()
              .filter(
                  it -> headings.indexOf(it) < 0 && (it.resembles(name) || it.kin().contains(name)))
              .findFirst();
      String ignored = place + "the column " + Words.quote(name) + " is ignored";
      if (missed.isPresent() && strict) {
        throw new InputException(
            place + Words.unknown("column", name, List.of(missed.get().name())));
      } else if (missed.isPresent()) {
        Remarks.warn(ignored + "; if it holds " + missed.get().name() + ", name it so");
      } else if (columns.stream().anyMatch(it -> it.resembles(name))
          || (!NOTES.contains(name) && (strict || mayBeTitle(headings, k, columns)))) {
        Remarks.warn(ignored);
      }
    }
    return layout;
  }

  /** The refusal of a table in which no line names the required columns and fits the rows. */
  static InputException missing(Path file, List<Headings> seen, List<ColumnName> columns) {
    List<ColumnName> required = columns.stream().filter(ColumnName::required).toList();
    Optional<Headings> nearest =
        seen.stream()
            .filter(it -> found(it, columns) > 0 && !it.isSentenceWithin(it.names().size()))
            .max(Comparator.comparingLong(it -> found(it, columns)));
    if (nearest.isEmpty()) {
      return new InputException(
          file
              + ": found no header line with the column names "
              + required.stream().map(ColumnName::name).collect(joining(", ")));
    }
    Headings headings = nearest.get();
    String header = file + ":" + (headings.line() + 1) + ": the header " + headings.quoted();
    for (ColumnName column : required) {
      if (headings.indexOf(column) < 0) {
        if (column.isNamed("scattering") && headings.names().stream().anyMatch(TOTALS::contains)) {
          return new InputException(
              header + " has a total cross section; give scattering, the total less absorption");
        }
        String slip =
            headings.names().stream()
                .filter(name -> columns.stream().noneMatch(it -> it.isNamed(name)))
                .filter(name -> column.resembles(name) || column.kin().contains(name))
                .findFirst()
                .map(name -> "; if " + Words.quote(name) + " is that, rename it")
                .orElse("");
        return new InputException(header + " has no column " + spellings(column) + slip);
      }
    }
    return new InputException(header + " is not followed by a row with a value for each name");
  }

  /** A word before x in a comment as short as the usual header would shift every column. */
  private static boolean mayBeTitle(Headings headings, int index, List<ColumnName> columns) {
    return headings.commented()
        && headings.names().size() <= columns.size()
        && index < headings.indexOf(columns.get(0));
  }

  private static long found(Headings headings, List<ColumnName> columns) {
    return columns.stream().filter(it -> headings.indexOf(it) >= 0).count();
  }

  private static String spellings(ColumnName column) {
    return column.name() + (column.aliases().isEmpty() ? "" : " or " + column.aliases().get(0));
  }
}
