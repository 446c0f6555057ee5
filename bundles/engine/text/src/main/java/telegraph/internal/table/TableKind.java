package telegraph.internal.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a reader wants of a table.
 *
 * @param forms the sets of columns that suffice, the preferred first; each starts with a position
 * @param needs the same in words
 */
record TableKind(List<List<ColumnName>> forms, List<ColumnName> columns, String needs) {
  private static final String PAIRS =
      "SCATTERING ABSORPTION,REDUCED_SCATTERING ABSORPTION,SCATTERING TOTAL,ABSORPTION TOTAL,TOTAL ALBEDO";
  private static final String TWO = ", with two of scattering, absorption and total";
  private static final TableKind LAYERS =
      materials(
          "FROM TO,FROM THICKNESS,THICKNESS",
          PAIRS + ",TAU ALBEDO",
          "TAU ALBEDO",
          "from and to, or thickness" + TWO + "; or tau and albedo");
  private static final TableKind SHAPES = materials("SHAPE", PAIRS, "SHAPE WALL", "shape" + TWO);
  private static final String HEAT = " CAPACITY DENSITY SPECIFIC_HEAT ABSORPTION";
  private static final TableKind THERMAL_LAYERS =
      of(
          List.of("FROM TO CONDUCTIVITY", "FROM THICKNESS CONDUCTIVITY", "THICKNESS CONDUCTIVITY"),
          HEAT,
          "from and to, or thickness, with conductivity");
  private static final TableKind THERMAL_SHAPES =
      of(List.of("SHAPE CONDUCTIVITY", "SHAPE WALL"), HEAT, "shape, with conductivity or wall");

  /** That of a table of materials. */
  static TableKind of(boolean plane, boolean thermal) {
    return thermal ? (plane ? THERMAL_SHAPES : THERMAL_LAYERS) : plane ? SHAPES : LAYERS;
  }

  /** Numbers in these columns, of which only g may be left out. */
  static TableKind numbers(List<ColumnName> columns) {
    List<ColumnName> required = columns.stream().filter(it -> it != ColumnName.G).toList();
    return new TableKind(
        List.of(required), columns, required.toString().replaceAll("[\\[\\]]", ""));
  }

  /** Each way to give the place with each pair of coefficients, and one more form. */
  private static TableKind materials(String places, String pairs, String last, String needs) {
    Stream<String> both =
        Stream.of(places.split(","))
            .flatMap(place -> Stream.of(pairs.split(",")).map(pair -> place + " " + pair));
    return of(Stream.concat(both, Stream.of(last)).toList(), "", needs);
  }

  private static TableKind of(List<String> forms, String optional, String needs) {
    List<ColumnName> all = named(String.join(" ", forms) + optional + " SOURCE NAME");
    return new TableKind(forms.stream().map(TableKind::named).toList(), all, needs);
  }

  private static List<ColumnName> named(String names) {
    return Stream.of(names.split(" ")).map(ColumnName::valueOf).distinct().toList();
  }

  /** The first form that the headings have, or no columns. */
  List<ColumnName> formOf(Headings headings) {
    List<ColumnName> named = columns.stream().filter(headings::has).toList();
    return forms.stream().filter(named::containsAll).findFirst().orElse(List.of());
  }

  /** Whether it is a table of heat, whose numbers are converted to SI units. */
  boolean isThermal() {
    return columns.contains(ColumnName.CONDUCTIVITY);
  }

  boolean isNumeric() {
    return columns.get(0).content == ColumnName.Content.NUMBER;
  }

  boolean wants(String heading) {
    return columns.stream().anyMatch(it -> it.isNamed(heading));
  }
}
