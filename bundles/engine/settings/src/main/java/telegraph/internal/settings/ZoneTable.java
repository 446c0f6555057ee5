package telegraph.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Shape;
import telegraph.internal.problem.Zone;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.shape.ShapeReader;
import telegraph.internal.table.ColumnName;
import telegraph.internal.table.MaterialRow;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/**
 * The table of materials in the plane: a shape in each row, filled, solid or along the boundary.
 */
final class ZoneTable {
  private ZoneTable() {}

  /** The zones in the order of the rows. A file that a row names lies beside the table. */
  static List<Zone> read(Path file, ShapeReader shapes, Descriptor model) {
    MaterialRow row = new MaterialRow(file, true, ModelChoice.isThermal(model));
    List<Zone> zones = new ArrayList<>();
    while (row.next()) {
      String text = row.entry(ColumnName.SHAPE);
      String place = row.place();
      if (text.isEmpty()) {
        throw new InputException(place + ": the shape is missing");
      }
      Function<String, Path> beside =
          name -> new Entry(name, file.resolveSibling(""), place + ": ", false).path("shape");
      if (row.shapeUnit().isEmpty()) {
        row.rateUnit().ifPresent(shapes.unit()::setRates);
      }
      Optional<String> along = ShapeReader.along(place, text);
      Shape shape = shapes.read(place, along.orElse(text), beside, row.shapeUnit());
      String name = row.entry(ColumnName.NAME);
      name = name.isEmpty() ? brief(text) : name;
      String wall = row.entry(ColumnName.WALL);
      if (wall.isEmpty() && along.isPresent()) {
        throw new InputException(
            place + ": " + Words.quote(name) + " needs a wall, as along(...) fills nothing");
      } else if (wall.isEmpty()) {
        List<Formula> both = row.coefficients(Double.NaN);
        zones.add(
            new Zone.Material(
                name, place, shape, both.get(0), both.get(1), row.source(), row.thermal()));
      } else {
        zones.add(
            new Zone.Solid(
                name,
                place,
                shape,
                model.conventions().wall(place + ": wall", wall, true),
                true,
                along.isPresent()));
        if (row.hasCoefficients()) {
          Remarks.warn(place + ": a row with a wall is solid, so its coefficients have no effect");
        }
      }
    }
    if (zones.isEmpty()) {
      throw new InputException(file + ": holds no material");
    }
    return zones;
  }

  static String brief(String shape) {
    return Words.oneLine(shape.length() > 48 ? shape.substring(0, 45) + "..." : shape);
  }
}
