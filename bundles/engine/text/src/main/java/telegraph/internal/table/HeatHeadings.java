package telegraph.internal.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.internal.text.Words;

/**
 * The headings of a table of heat. Whatever follows a name is its unit, and must be understood,
 * since the numbers are converted to SI.
 */
final class HeatHeadings {
  /** A bracket, or a word that looks like a unit, as in {@code k W/mK} or {@code thickness_mm}. */
  private static final Pattern UNIT_START =
      Pattern.compile(
          " *+[(\\[{]|[ _]in[ _]| *+/|(?:, *+|[ _])(?=(?:[km]?[wj]m?|k?g|btu|lb|"
              + String.join("|", ColumnName.LENGTHS.keySet())
              + ")(?!\\p{L})|\\p{L}++/)");

  /** Such as (dry), or at 10 °C. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)[(\\[]\\p{L}{3}[\\p{L} ]*+[)\\]]|(?:[(\\[]| )(?:at |@)[^()\\[\\]]*+[)\\]]?");

  private static final String NO_UNIT = "[(\\[]?[-–—]*[)\\]]?";

  private HeatHeadings() {}

  /** The same line, with each cell parted into a name and all that follows it. */
  static Headings of(Headings line) {
    List<String> names = new ArrayList<>();
    List<String> units = new ArrayList<>();
    for (String cell : line.cells()) {
      Matcher start = UNIT_START.matcher(cell);
      int end = start.find() ? start.start() : cell.length();
      String unit = cell.substring(end).replaceFirst("^[ _,/]++", "");
      String name = cell.substring(0, end).strip();
      names.add(name.matches(ColumnName.NAMED_BY_UNIT) ? byUnit(unit).orElse(name) : name);
      units.add(unit);
    }
    return new Headings(
        line.line(), line.commented(), line.separator(), names, units, line.cells());
  }

  /** The kind of a unit does not depend on whether it is milli or mega. */
  private static Optional<String> byUnit(String unit) {
    String unprefixed = unit.replaceAll("(?<!\\p{L})m(?=[jw])", "");
    return Stream.of(
            ColumnName.CONDUCTIVITY,
            ColumnName.CAPACITY,
            ColumnName.DENSITY,
            ColumnName.SPECIFIC_HEAT,
            ColumnName.SOURCE)
        .filter(column -> factor(unprefixed, siUnit(column)).isPresent())
        .map(ColumnName::toString)
        .findFirst();
  }

  /**
   * What the entries of each column are multiplied by, to be in SI units.
   *
   * @param top the file down to its header, which has the capitals that the headings lost
   * @param unitsRow the cells below the header if they are units, or else none
   */
  static Map<ColumnName, Double> conversions(
      Path file, Layout layout, String top, List<String> unitsRow) {
    String place = file + ":" + (layout.headings.line() + 1) + ": ";
    Map<ColumnName, Double> factors = new EnumMap<>(ColumnName.class);
    for (ColumnName column : layout.indices.keySet()) {
      String heading = asTyped(layout.headings.units().get(layout.headings.indexOf(column)), top);
      for (String unit : List.of(heading, layout.cell(unitsRow, column))) {
        if (column != ColumnName.NAME && !unit.matches(NO_UNIT)) {
          double factor = factor(place, column, unit);
          if (factors.computeIfAbsent(column, first -> factor) != factor) {
            String cause = "%s%s is in %s by its heading, but in %s by the row below; keep one";
            throw new InputException(cause.formatted(place, column, quote(heading), quote(unit)));
          }
        }
      }
    }
    List<ColumnName> lengths =
        layout.indices.keySet().stream()
            .filter(it -> it.content == ColumnName.Content.LENGTH)
            .toList();
    for (ColumnName length : lengths) {
      if (!factors.containsKey(length)
          && lengths.stream().anyMatch(it -> factors.getOrDefault(it, 1.0) != 1)) {
        throw new InputException(
            place
                + "the column "
                + length
                + " has no unit, though another length has one; give each its own");
      }
    }
    return factors;
  }

  private static double factor(String place, ColumnName column, String unit) {
    String cause = place + "the unit " + quote(unit) + " of " + column;
    if (column == ColumnName.WALL) {
      // Temperatures have an offset, so they stay as they are.
      if (factor(unit, "K").filter(size -> size.doubleValue() == 1).isEmpty()) {
        throw new InputException(
            cause + " is not converted; write walls in SI units, with °C or K");
      }
      return 1;
    }
    String fault = SiUnit.isUnderstood(unit) ? " measures something else" : " is not understood";
    return factor(unit, siUnit(column))
        .orElseThrow(
            () ->
                new InputException(
                    cause + fault + "; give it in " + siUnit(column) + " or a multiple of that"))
        .doubleValue();
  }

  private static Optional<BigDecimal> factor(String unit, String si) {
    return SiUnit.factor(unit, si)
        .or(
            () ->
                SiUnit.factor(
                    REMARK.matcher(unit).replaceAll(HeatHeadings::unlessUnit).strip(), si));
  }

  private static String unlessUnit(MatchResult remark) {
    return SiUnit.isUnderstood(remark.group()) ? Matcher.quoteReplacement(remark.group()) : "";
  }

  private static String siUnit(ColumnName column) {
    return Objects.requireNonNull(ColumnName.SI_UNITS.get(column));
  }

  /** With its capitals, unless the file has it in two ways. */
  private static String asTyped(String unit, String top) {
    List<String> spellings =
        Pattern.compile(unit, Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
            .matcher(SiUnit.plain(top))
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList();
    return spellings.size() == 1 ? spellings.get(0) : unit;
  }

  private static String quote(String unit) {
    return Words.quote(unit.replaceFirst("^\\[([^\\[]*)]$", "$1"));
  }
}
