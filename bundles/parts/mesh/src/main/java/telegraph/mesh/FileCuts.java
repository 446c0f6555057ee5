package telegraph.mesh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.MeshGenerator;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.internal.table.ColumnName;
import telegraph.internal.table.NumberTable;
import telegraph.internal.text.Heap;
import telegraph.internal.text.Numbers;

/** Cuts at the positions x of a CSV file. */
@Component(property = "name=file")
public final class FileCuts implements MeshGenerator {
  private static final Setting<Path> FILE =
      Setting.file("cuts-file", "a CSV file with the cut positions in a column x");

  @Override
  public String description() {
    return "cuts at the positions in a file";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(FILE);
  }

  @Override
  public Mesh cut(Mesh background, Settings settings) {
    Path file = settings.get(FILE);
    NumberTable table = NumberTable.read(file, ColumnName.X);
    if (table.rows() == 0) {
      throw new InputException(
          file + ": holds no cut; for an uncut mesh use mesh=cut-cell cuts=none");
    }
    Heap.require(file.toString(), (double) table.rows() * Cuts.BYTES_EACH);
    BigDecimal left = BigDecimal.valueOf(background.left());
    BigDecimal length = BigDecimal.valueOf(background.right()).subtract(left);
    BigDecimal cells = BigDecimal.valueOf(background.backgroundCells());
    Cuts cuts = new Cuts();
    for (int row = 0; row < table.rows(); row++) {
      double x = table.column("x")[row];
      String name = table.place(row) + ": the cut at x = " + Numbers.full(x);
      if (x < background.left() || x > background.right()) {
        throw new InputException(
            name
                + " is outside the domain "
                + Numbers.full(background.left())
                + ","
                + Numbers.full(background.right()));
      }
      BigDecimal index =
          BigDecimal.valueOf(x).subtract(left).multiply(cells).divide(length, new MathContext(60));
      int cell = index.intValue();
      BigDecimal fraction = index.subtract(BigDecimal.valueOf(cell));
      double nearest = fraction.min(BigDecimal.ONE.subtract(fraction)).doubleValue();
      // Within the rounding of x itself, nobody can tell a tiny cell from a vertex.
      if (nearest * background.spacing() <= 2 * Math.ulp(x)) {
        throw new InputException(
            name + " lies on a vertex of the " + cells + " background cells; remove or move it");
      }
      cuts.add(cell, fraction, name);
    }
    return cuts.applyTo(background);
  }
}
