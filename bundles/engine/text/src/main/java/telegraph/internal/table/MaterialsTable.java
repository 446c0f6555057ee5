package telegraph.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.table.ColumnName.Content;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** The layers of a slab, one a row, with numbers or formulas for entries. */
public final class MaterialsTable {
  private static final int MOST_LAYERS = 100_000;

  /** Ends meet if they differ by this share of the larger end of their layers: 15 digits. */
  private static final double ROUNDING = 1e-14;

  private static final ColumnName FROM =
      ColumnName.of("from", Content.FORMULA).hintedBy("left", "start");
  private static final ColumnName TO =
      ColumnName.of("to", Content.FORMULA).hintedBy("right", "end");
  private static final ColumnName SCATTERING =
      ColumnName.of("scattering", Content.FORMULA).alsoNamed("sigma_s");
  private static final ColumnName ABSORPTION =
      ColumnName.of("absorption", Content.FORMULA).alsoNamed("sigma_a");
  private static final ColumnName SOURCE =
      ColumnName.of("source", Content.FORMULA)
          .optional()
          .alsoNamed("q")
          .hintedBy("s", "src", "emission", "forcing", "rhs");
  private static final ColumnName NAME = ColumnName.of("name", Content.TEXT).optional();

  /**
   * One row.
   *
   * @param scattering a formula in x
   * @param absorption a formula in x
   * @param source a formula in x and t, unless the cell is blank or the column absent
   * @param name free text, or empty
   * @param place {@code file:line}
   */
  public record Layer(
      double from,
      double to,
      Formula scattering,
      Formula absorption,
      Optional<Formula> source,
      String name,
      String place) {
    /** Its name, or else where it lies. */
    public String label() {
      return name.isEmpty() ? Numbers.rounded(from, 9) + " to " + Numbers.rounded(to, 9) : name;
    }

    /** The line of its table. */
    public int line() {
      return Integer.parseInt(place.substring(place.lastIndexOf(':') + 1));
    }

    private Layer startingAt(double start) {
      return new Layer(start, to, scattering, absorption, source, name, place);
    }
  }

  private MaterialsTable() {}

  /** One layer or more, from left to right, each starting exactly where the one before ends. */
  public static List<Layer> read(Path file) {
    TableReader row =
        new TableReader(file, List.of(FROM, TO, SCATTERING, ABSORPTION, SOURCE, NAME));
    List<Layer> layers = new ArrayList<>();
    while (row.next()) {
      if (layers.size() == MOST_LAYERS) {
        throw row.refusal("more than the limit of " + MOST_LAYERS + " materials");
      }
      layers.add(layer(row));
    }
    if (layers.isEmpty()) {
      throw new InputException(file + ": holds no material");
    }
    layers.sort(Comparator.comparingDouble(Layer::from));
    for (int k = 1; k < layers.size(); k++) {
      layers.set(k, joined(layers.get(k - 1), layers.get(k)));
    }
    return List.copyOf(layers);
  }

  private static Layer layer(TableReader row) {
    double from = formula(row, FROM).at();
    double to = formula(row, TO).at();
    if (from >= to) {
      throw row.refusal(
          "from = " + Numbers.full(from) + " must be less than to = " + Numbers.full(to));
    }
    return new Layer(
        from,
        to,
        formula(row, SCATTERING, "x"),
        formula(row, ABSORPTION, "x"),
        row.text(SOURCE).isEmpty() ? Optional.empty() : Optional.of(formula(row, SOURCE, "x", "t")),
        Words.oneLine(row.text(NAME)),
        row.place());
  }

  private static Layer joined(Layer left, Layer right) {
    double gap = right.from - left.to;
    double size = Math.max(Math.abs(left.from), Math.abs(right.to));
    double thinner = Math.min(left.to - left.from, right.to - right.from);
    if (Math.abs(gap) > Math.min(ROUNDING * size, thinner / 4)) {
      throw new InputException(
          right.place
              + ": from = "
              + Numbers.full(right.from)
              + (gap > 0 ? " leaves a gap after" : " overlaps")
              + " the material of line "
              + left.place.substring(left.place.lastIndexOf(':') + 1)
              + ", which ends at "
              + Numbers.full(left.to));
    }
    return right.startingAt(left.to);
  }

  private static Formula formula(TableReader row, ColumnName column, String... variables) {
    String what = row.place() + ": " + column.name();
    String text = row.text(column);
    if (text.isEmpty()) {
      throw row.refusal("the value of " + column.name() + " is missing");
    }
    if (text.matches("(?i)\\([\\d.,]+\\)|#.*|nan|n/?a|-?inf")) { // a spreadsheet's (1) may be −1
      throw row.refusal(
          column.name() + " is " + Words.quote(text) + ", which is no plain finite number");
    }
    OptionalDouble number = row.number(column);
    if (number.isPresent()) {
      return Formula.of(what, Numbers.full(number.getAsDouble()), variables);
    }
    // Where 0,5 is a half, spreadsheets write max(0,5;x).
    String pointed = text.replaceAll("(?<=\\d),(?=\\d)", ".").replace(';', ',');
    if (pointed.equals(text) || !row.mayHaveDecimalCommas() || !parses(pointed, variables)) {
      return Formula.of(what, text, variables);
    }
    if (parses(text, variables)) {
      throw new InputException(
          what
              + ": a comma in "
              + Words.quote(text)
              + " is ambiguous; write a decimal point, or a space after it");
    }
    return Formula.of(what, pointed, variables);
  }

  private static boolean parses(String text, String... variables) {
    try {
      Formula.of("", text, variables);
      return true;
    } catch (InputException no) {
      return false;
    }
  }
}
