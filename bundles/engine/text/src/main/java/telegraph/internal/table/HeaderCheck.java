package telegraph.internal.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/** Says what is amiss in a header, so that no column is passed over by a slip. */
final class HeaderCheck {
  private HeaderCheck() {}

  /** Of materials, a column that may be the source or the wall misspelt is refused. */
  static void check(Path file, Headings headings, TableKind kind) {
    String place = file + ":" + (headings.line() + 1) + ": ";
    List<String> names = headings.names();
    for (int k = 0; k < names.size(); k++) {
      String name = names.get(k);
      Optional<ColumnName> named = kind.columns().stream().filter(it -> it.isNamed(name)).findAny();
      int chosen = named.map(headings::indexOf).orElse(-1);
      if (chosen == k || name.matches(ColumnName.NOTES)) {
        continue;
      }
      if (named
          .filter(it -> it != ColumnName.NAME && it.rank(name) == it.rank(names.get(chosen)))
          .isPresent()) {
        throw new InputException(place + "two columns are named " + named.get());
      }
      Optional<ColumnName> missed = missed(name, headings, kind);
      if (missed.filter(it -> it == ColumnName.SOURCE || it == ColumnName.WALL).isPresent()) {
        throw new InputException(place + Words.unknown("column", name, List.of("" + missed.get())));
      }
      if (missed.equals(Optional.of(ColumnName.CAPACITY))
          && !headings.has(ColumnName.SPECIFIC_HEAT)) {
        String doubt =
            "%sthe column %s may be per volume or per mass; name it capacity or specific heat";
        throw new InputException(doubt.formatted(place, Words.quote(name)));
      }
      // A word before x in a comment as short as the usual header would shift every column.
      boolean title =
          headings.commented()
              && names.size() <= kind.columns().size()
              && k < headings.indexOf(ColumnName.X);
      String ignored = place + "the column " + Words.quote(name) + " is ignored";
      if (!kind.isNumeric() && !kind.isThermal() && name.matches(ColumnName.ANISOTROPY)) {
        Remarks.warn(
            ignored + ": scattering is isotropic here, for which optics gives (1 - g)*mus");
      } else if (missed.isPresent()) {
        Remarks.warn(ignored + "; if it holds " + missed.get() + ", name it so");
      } else if (!kind.isNumeric()
          || title
          || kind.columns().stream().anyMatch(it -> it.resembles(name) && !it.kin.contains(name))) {
        Remarks.warn(ignored);
      }
    }
  }

  /** The refusal of a table in which no line names the needed columns and fits the rows. */
  static InputException missing(Path file, List<Headings> seen, TableKind kind) {
    Optional<Headings> nearest =
        seen.stream()
            .filter(it -> it.names().stream().anyMatch(kind::wants))
            .filter(it -> !it.isSentenceWithin(it.names().size()))
            .max(Comparator.comparingLong(it -> kind.columns().stream().filter(it::has).count()));
    if (nearest.isEmpty()) {
      return new InputException(file + ": found no header line with the columns " + kind.needs());
    }
    Headings headings = nearest.get();
    if (!kind.formOf(headings).isEmpty()) {
      return new InputException(headings.in(file) + " has no row with a value for each name");
    }
    StringBuilder cause =
        new StringBuilder(headings.in(file) + " needs the columns " + kind.needs());
    for (String name : headings.names()) {
      missed(name, headings, kind)
          .ifPresent(it -> cause.append("; if " + Words.quote(name) + " is " + it + ", rename it"));
    }
    return new InputException(cause.toString());
  }

  /** The absent column that an unknown heading may stand for. */
  private static Optional<ColumnName> missed(String name, Headings headings, TableKind kind) {
    return kind.columns().stream()
        .filter(it -> !kind.wants(name) && !headings.has(it) && it.resembles(name))
        .findFirst();
  }
}
