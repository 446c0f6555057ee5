package telegraph.internal.shapes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.internal.drawing.Drawing;
import telegraph.internal.drawing.Drawings;
import telegraph.internal.geometry.Shape;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.plot.Figure;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Zone;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
import telegraph.internal.shape.LengthUnit;
import telegraph.internal.shape.Source;
import telegraph.internal.study.Findings;
import telegraph.internal.text.Remarks;

/** The regions of a case or the layers of a drawing, each with its area, box and unit. */
public final class ShapeList {
  private static final int MOST_LAYERS = 200;
  private static final List<String> BOX = List.of("x0", "x1", "y0", "y1");

  private final List<Row> rows = new ArrayList<>();
  private final List<ShapePicture> pictures = new ArrayList<>();
  private final Monitor monitor;

  private ShapeList(Monitor monitor) {
    this.monitor = monitor;
  }

  /** In the order in which they cover each other, and then the layers of drawings taken whole. */
  public static Findings ofCase(Request request, Registry registry, Monitor monitor) {
    Case settings = Case.resolve(request, registry);
    settings.warnings().forEach(monitor::warn);
    if (!(settings.setup().problem() instanceof PlaneProblem problem)) {
      throw new InputException(
          "shapes needs a drawing, or a case with shapes in inside, holes or materials");
    }
    ShapeList list = new ShapeList(monitor);
    String unit = settings.shapeFiles().unit();
    ShapePicture picture = list.picture("The shapes of the case", unit);
    for (Zone zone : problem.zones().subList(1, problem.zones().size())) {
      boolean inside =
          zone instanceof Zone.Solid solid && !solid.tabulated() && zone.place().endsWith("inside");
      Shape shape = inside ? Shape.outside(zone.shape()) : zone.shape();
      String kind =
          inside
              ? "inside"
              : zone.along() ? "along" : zone instanceof Zone.Solid ? "solid" : "material";
      list.add(zone.name(), kind, shape, unit);
      picture.add(zone.name(), shape, !zone.along());
    }
    double[] box = problem.grid().bounds();
    Shape domain = Shape.box(box[0], box[1], box[2], box[3]);
    list.add("domain", "box", domain, unit);
    picture.frame(domain);
    settings.shapeFiles().layered().forEach(file -> list.addLayers(file, "", request));
    return list.findings();
  }

  /** In the file's own unit. A layer that cannot be read is a row that says why. */
  public static Findings ofDrawing(Source source, Request request, Monitor monitor) {
    ShapeList list = new ShapeList(monitor);
    list.addLayers(source.file(), source.layer(), request);
    return list.findings();
  }

  private void addLayers(Path file, String only, Request request) {
    Drawing drawing = Remarks.heardBy(monitor::warn, () -> Drawings.read(file));
    List<String> layers =
        !only.isEmpty() ? List.of(Drawings.layer(file, drawing, only)) : drawing.layers();
    if (layers.size() > MOST_LAYERS) {
      monitor.warn(
          "%s: only the first %s of %s layers are listed"
              .formatted(file, MOST_LAYERS, layers.size()));
    }
    List<String> taken = new ArrayList<>(layers.subList(0, Math.min(layers.size(), MOST_LAYERS)));
    // Of an SVG or a GeoJSON, parts may have no name.
    if (only.isEmpty() && pictures.isEmpty() && !drawing.isAllInLayers()) {
      taken.add(0, "");
    }
    String unit = drawing.unit().map(LengthUnit::name).orElse("");
    double gap = request.find(CoreSettings.SNAP).orElse(0.0);
    ShapePicture picture = picture(String.valueOf(file.getFileName()), unit);
    for (String layer : taken) {
      String name = file.getFileName() + (layer.isEmpty() ? "" : "#" + layer);
      String kind = layer.isEmpty() ? "file" : "layer";
      try {
        Shape shape = Remarks.heardBy(monitor::warn, () -> drawing.shape(layer, gap));
        add(name, kind, shape, unit);
        picture.add(layer.isEmpty() ? name : layer, shape, true);
      } catch (InputException fault) {
        if (taken.size() == 1) {
          throw fault;
        }
        monitor.warn(String.valueOf(fault.getMessage()));
        rows.add(new Row().with("name", name).with("kind", kind).with("error", fault.getMessage()));
      }
    }
  }

  private ShapePicture picture(String title, String unit) {
    pictures.add(new ShapePicture(title, unit));
    return pictures.get(pictures.size() - 1);
  }

  /** What is not bounded has no area and no box. */
  private void add(String name, String kind, Shape shape, String unit) {
    Optional<double[]> box = shape.bounds();
    Row row =
        new Row()
            .with("name", name)
            .with("kind", kind)
            .with("area", box.isPresent() ? Drawings.area(shape) : null);
    for (int k = 0; k < BOX.size(); k++) {
      row.put(BOX.get(k), box.isPresent() ? box.get()[k] + 0.0 : null);
    }
    rows.add(
        row.with("unit", unit.isEmpty() ? null : unit)
            .with(
                "loops",
                shape.outlines().stream().mapToInt(outline -> outline.rings().size()).sum()));
  }

  private Findings findings() {
    if (rows.stream().allMatch(row -> row.containsKey("error"))) {
      throw new InputException(String.valueOf(rows.get(0).get("error")));
    }
    Table table =
        new Table(List.of("name", "kind", "area", "x0", "x1", "y0", "y1", "unit", "loops"), rows);
    return new Findings(
        new Row(),
        Optional.of(table),
        () ->
            List.of(
                new Figure(
                    "shapes",
                    1,
                    pictures.stream().flatMap(picture -> picture.map().stream()).toList())));
  }
}
