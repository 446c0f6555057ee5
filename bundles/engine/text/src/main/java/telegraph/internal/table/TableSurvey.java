package telegraph.internal.table;

import java.nio.file.Path;
import java.util.List;
import telegraph.api.InputException;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/** Tells from its header what a table of materials is for. An unreadable file is for nothing. */
public final class TableSurvey {
  private TableSurvey() {}

  /** Whether it has shapes and no layers. */
  public static boolean hasShapes(Path file) {
    return !hasForm(file, false, false)
        && (hasForm(file, true, false)
            || hasConductivity(file, true) && !hasForm(file, false, true));
  }

  /** Whether it has scattering and absorption, or columns that give them. */
  public static boolean isKinetic(Path file) {
    return hasForm(file, false, false)
        || candidates(file, true, false).stream()
            .map(TableKind.of(true, false)::formOf)
            .anyMatch(form -> !form.isEmpty() && !form.contains(ColumnName.WALL));
  }

  /** Whether it has a conductivity, if only misspelt. */
  public static boolean isThermal(Path file) {
    return hasConductivity(file, false) || hasConductivity(file, true);
  }

  private static boolean hasConductivity(Path file, boolean plane) {
    ColumnName k = ColumnName.CONDUCTIVITY;

    return candidates(file, plane, true).stream()
        .filter(line -> !plane || line.has(ColumnName.SHAPE))
        .anyMatch(
            line ->
                line.names().size() > 1
                    && line.names().stream()
                        .anyMatch(name -> k.isNamed(name) || Words.isSlipFor(name, k.toString())));
  }

  private static boolean hasForm(Path file, boolean plane, boolean thermal) {
    return candidates(file, plane, thermal).stream()
        .anyMatch(line -> !TableKind.of(plane, thermal).formOf(line).isEmpty());
  }

  private static List<Headings> candidates(Path file, boolean plane, boolean thermal) {
    try {
      return Remarks.heardBy(
          saidWhenRead -> {},
          () ->
              HeaderSearch.candidates(
                  file,
                  TextFile.read(file, TextFile.LARGE_MEGABYTES),
                  TableKind.of(plane, thermal)));
    } catch (InputException saidWhenRead) {
      return List.of();
    }
  }
}
