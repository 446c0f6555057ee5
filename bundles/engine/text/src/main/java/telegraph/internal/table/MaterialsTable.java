package telegraph.internal.table;

import static telegraph.internal.table.ColumnName.FROM;
import static telegraph.internal.table.ColumnName.TO;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;

/** The layers of a slab, one a row, with numbers or formulas for entries. */
public final class MaterialsTable {
  private static final int MOST_LAYERS = 100_000;

  /** Ends meet if they differ by this share of the larger end of their layers: 15 digits. */
  private static final double ROUNDING = 1e-14;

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
      String place,
      Optional<Thermal> thermal) {
    /** One that says nothing of heat. */
    public Layer(
        double from,
        double to,
        Formula scattering,
        Formula absorption,
        Optional<Formula> source,
        String name,
        String place) {
      this(from, to, scattering, absorption, source, name, place, Optional.empty());
    }

    /** Its name, or else where it lies. */
    public String label() {
      return name.isEmpty() ? Numbers.rounded(from, 9) + " to " + Numbers.rounded(to, 9) : name;
    }

    /** The line of its table. */
    public int line() {
      return Integer.parseInt(place.substring(place.lastIndexOf(':') + 1));
    }
  }

  private MaterialsTable() {}

  /** One layer or more, from left to right, each starting exactly where the one before ends. */
  public static List<Layer> read(Path file, boolean thermal) {
    MaterialRow row = new MaterialRow(file, false, thermal);
    List<Layer> layers = new ArrayList<>();
    while (row.next()) {
      if (layers.size() == MOST_LAYERS) {
        throw row.refusal("more than the limit of %s materials", MOST_LAYERS);
      }
      double end = layers.isEmpty() ? 0 : layers.get(layers.size() - 1).to;
      if (!layers.isEmpty()
          && row.hasCell(ColumnName.TOTALS)
          && !row.text(FROM).equals(Numbers.full(end))) {
        Remarks.warn(row.place() + ": this row is taken for totals, and left out");
      } else {
        layers.add(layer(row, end));
      }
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

  /** Without a column for its start, a layer starts at the end of the one before. */
  private static Layer layer(MaterialRow row, double end) {
    List<ColumnName> form = row.layout.form;
    double from = form.contains(FROM) ? row.position(FROM) : end;
    ColumnName extent = form.get(form.contains(FROM) ? 1 : 0);
    double size = row.position(extent);
    double to = extent == TO ? size : sum(from, size);
    if (from >= to) {
      String ends = "from = " + Numbers.full(from) + " must be less than to = " + Numbers.full(to);
      throw row.refusal(
          "%s",
          extent == TO
              ? ends
              : extent + " must be positive, and not lost in the rounding of the position");
    }
    double thickness = extent == TO ? sum(to, -from) : size;
    row.compare(TO, Numbers.full(to));
    row.compare(ColumnName.THICKNESS, Numbers.full(thickness));
    List<Formula> both = row.coefficients(thickness);
    String name = row.entry(ColumnName.NAME);
    return new Layer(
        from, to, both.get(0), both.get(1), row.source(), name, row.place(), row.thermal());
  }

  private static double sum(double a, double b) {
    return BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue();
  }

  private static Layer joined(Layer left, Layer right) {
    double gap = right.from - left.to;
    double size = Math.max(Math.abs(left.from), Math.abs(right.to));
    double thinner = Math.min(left.to - left.from, right.to - right.from);
    if (Math.abs(gap) > Math.min(ROUNDING * size, thinner / 4)) {
      String cause = "%s: from = %s %s the material of line %s, which ends at %s";
      String fault = gap > 0 ? "leaves a gap after" : "overlaps";
      throw new InputException(
          cause.formatted(
              right.place, Numbers.full(right.from), fault, left.line(), Numbers.full(left.to)));
    }
    return new Layer(
        left.to,
        right.to,
        right.scattering,
        right.absorption,
        right.source,
        right.name,
        right.place,
        right.thermal);
  }
}
