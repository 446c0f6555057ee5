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
  static final TableKind LAYERS =
      materials(
          "FROM TO,FROM THICKNESS,THICKNESS",
          PAIRS + ",TAU ALBEDO",
          "TAU ALBEDO",
          "from and to, or thickness" + TWO + "; or tau and albedo");
  static final TableKind SHAPES = materials("SHAPE", PAIRS, "SHAPE WALL", "shape" + TWO);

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
    List<String> forms = Stream.concat(both, Stream.of(last)).toList();
    List<ColumnName> all = named(String.join(" ", forms) + " SOURCE NAME");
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

  boolean isNumeric() {
    return columns.get(0).content == ColumnName.Content.NUMBER;
  }

  boolean wants(String heading) {
    return columns.stream().anyMatch(it -> it.isNamed(heading));
  }
}
