package telegraph.internal.drawing;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import telegraph.api.InputException;
import telegraph.internal.geometry.Shape;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/** An ASCII DXF: its unit, its layers, and the entities of its model space with their blocks. */
final class Dxf implements Drawing {
  /** In metres, by the value of $INSUNITS from 1 on. The last four are those of US surveys. */
  private static final double[] UNITS = {
    0.0254,
    0.3048,
    1609.344,
    1e-3,
    0.01,
    1,
    1e3,
    2.54e-8,
    2.54e-5,
    0.9144,
    1e-10,
    1e-9,
    1e-6,
    0.1,
    10,
    100,
    1e9,
    1.495978707e11,
    9.4607304725808e15,
    3.085677581491367e16,
    1200.0 / 3937,
    100.0 / 3937,
    3600.0 / 3937,
    6336000.0 / 3937
  };

  /** The entities that bound no area. */
  private static final Set<String> LETTERING =
      Set.of(
          ("TEXT MTEXT RTEXT ATTDEF ATTRIB DIMENSION ARC_DIMENSION LARGE_RADIAL_DIMENSION LEADER"
                  + " MLEADER MULTILEADER TOLERANCE ACAD_TABLE POINT RAY XLINE VIEWPORT SEQEND")
              .split(" "));

  private static final int MOST_DEPTH = 100;
  private static final int MOST_VISITS = 4 * MOST_VERTICES;
  private static final int FROZEN = 1;
  private static final int EXTERNAL = 4;

  private record Block(DxfEntity head, List<DxfEntity> entities) {}

  /** What is done with each entity, where its blocks put it. */
  private interface Visitor {
    /**
     * @param hidden whether a CAD program leaves it out of the model, whatever layers are on
     */
    void visit(DxfEntity entity, String layer, boolean hidden, Deque<Copy> within);
  }

  /** One use of a block, which may be one of an array. */
  private record Copy(DxfEntity insert, Block block, int column, int row) {}

  private final Path file;
  private final List<DxfEntity> entities = new ArrayList<>();
  private final Map<String, Block> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> switchedOff = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> layers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private int unit;
  private int visits;

  Dxf(Path file, String text) {
    this.file = file;
    DxfGroups groups = new DxfGroups(file, text);
    String section = "";
    List<DxfEntity> list = new ArrayList<>();
    for (int first = 0, end = 1; first < groups.count(); first = end++) {
      while (end < groups.count() && groups.code(end) != 0) {
        end++;
      }
      String type = groups.value(first).toUpperCase(Locale.ROOT).intern();
      DxfEntity entity =
          new DxfEntity(
              groups, first, end, type, type.equals("POLYLINE") ? new ArrayList<>() : List.of());
      if (type.equals("SECTION") || type.equals("ENDSEC")) {
        section = type.equals("SECTION") ? entity.text(2) : "";
        list = section.equals("ENTITIES") ? entities : new ArrayList<>();
        readUnit(entity);
      } else if (type.equals("LAYER") && (entity.has(FROZEN) || entity.number(62, 0) < 0)) {
        switchedOff.add(entity.text(2));
      } else if (type.equals("BLOCK")) {
        list = new ArrayList<>();
        blocks.put(entity.text(2), new Block(entity, list));
      } else if (type.equals("VERTEX")
          && !list.isEmpty()
          && list.get(list.size() - 1).type().equals("POLYLINE")) {
        list.get(list.size() - 1).vertices().add(entity);
      } else if (type.equals("EOF")) {
        section = "";
      } else if (!type.equals("ENDBLK")) {
        list.add(entity);
      }
    }
    if (!section.isEmpty() && (entities.isEmpty() || list == entities)) {
      throw new InputException(
          file + ": the DXF is cut off in its section " + Words.quote(section));
    }
    visit(
        (entity, layer, hidden, within) -> {
          if (!hidden) {
            layers.add(layer);
          }
        });
  }

  private void readUnit(DxfEntity section) {
    DxfGroups groups = section.groups();
    for (int group = section.first(); group + 1 < section.end(); group++) {
      if (groups.code(group) == 9 && groups.value(group).equals("$INSUNITS")) {
        unit = (int) section.numberAt(group + 1);
        if (unit < 0 || unit > UNITS.length) {
          throw new InputException(
              groups.place(group) + ": $INSUNITS is " + unit + ", which is no unit");
        }
      }
    }
  }

  @Override
  public List<String> layers() {
    return List.copyOf(layers);
  }

  @Override
  public Optional<Double> unit() {
    return unit == 0 ? Optional.empty() : Optional.of(UNITS[unit - 1]);
  }

  @Override
  public Optional<String> doubt() {
    return Optional.of("it has no $INSUNITS");
  }

  @Override
  public Shape shape(String wanted, double gap) {
    Sketch sketch = new Sketch(file + (wanted.isEmpty() ? "" : "#" + Words.oneLine(wanted)));
    Set<String> drawn = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    visit(
        (entity, layer, hidden, within) -> {
          if (!wanted.isEmpty() && !wanted.equalsIgnoreCase(layer)) {
            return;
          }
          if (hidden) {
            sketch.notes.add(entity, "passed over, as it is invisible or in paper space");
          } else if (wanted.isEmpty() && switchedOff.contains(layer)) {
            sketch.notes.add(entity, "passed over, as its layer is off or frozen");
          } else if (DxfCurves.isCurve(entity)) {
            drawn.add(layer);
            DxfCurves.draw(entity, frame(within), sketch);
          } else if (entity.type().equals("INSERT")) {
            throw entity.refusal(
                "its block "
                    + Words.quote(entity.text(2))
                    + " is not in this file; bind it to the drawing");
          } else {
            sketch.notes.add(
                entity,
                "passed over; if an area is bounded by this %s alone, draw its outline as a polyline"
                    .formatted(Words.oneLine(entity.type())));
          }
        });
    String together =
        "the layers %s are taken together; take one as in %s#%s"
            .formatted(
                Words.quote(String.join(", ", drawn)),
                file.getFileName(),
                Words.oneLine(drawn.stream().reduce((first, last) -> last).orElse("")));
    try {
      Shape shape = sketch.shape(gap, false);
      if (drawn.size() > 1) {
        Remarks.warn(file + ": " + together);
      }
      return shape;
    } catch (InputException fault) {
      throw drawn.size() > 1 ? new InputException(fault.getMessage() + "; " + together) : fault;
    }
  }

  private void visit(Visitor visitor) {
    visits = 0;
    visit(entities, "0", false, new ArrayDeque<>(), visitor);
  }

  /** In a block, what lies on layer 0 takes the layer of the INSERT. */
  private void visit(
      List<DxfEntity> list, String outer, boolean unseen, Deque<Copy> within, Visitor visitor) {
    for (DxfEntity entity : list) {
      count(entity, 1);
      if (LETTERING.contains(entity.type())) {
        continue;
      }
      String layer = entity.layer().equals("0") ? outer : entity.layer();
      boolean hidden = unseen || entity.number(60, 0) != 0 || entity.number(67, 0) != 0;
      Block block = entity.type().equals("INSERT") ? blocks.get(entity.text(2)) : null;
      if (block == null || block.head.has(EXTERNAL)) {
        visitor.visit(entity, layer, hidden, within);
        continue;
      }
      if (within.size() == MOST_DEPTH) {
        throw entity.refusal(
            "the block %s nests without end, or more than %s deep"
                .formatted(Words.quote(entity.text(2)), MOST_DEPTH));
      }
      int columns = (int) Math.max(1, entity.number(70, 1));
      int rows = (int) Math.max(1, entity.number(71, 1));
      count(entity, (double) columns * rows);
      for (int k = 0; k < columns * rows; k++) {
        within.addLast(new Copy(entity, block, k % columns, k / columns));
        visit(block.entities, layer, hidden, within, visitor);
        within.removeLast();
      }
    }
  }

  private void count(DxfEntity entity, double more) {
    if (visits + more > MOST_VISITS) {
      throw entity.refusal(
          "with its blocks, the drawing is past the limit of " + MOST_VISITS + " entities");
    }
    visits += (int) more;
  }

  private static AffineTransform frame(Deque<Copy> within) {
    AffineTransform frame = new AffineTransform();
    for (Copy copy : within) {
      DxfEntity insert = copy.insert;
      frame = DxfCurves.ownFrame(insert, frame);
      frame.translate(insert.number(10, 0), insert.number(20, 0));
      double[] along = Pen.direction(insert.number(50, 0));
      frame.rotate(along[0], along[1]);
      frame.translate(copy.column * insert.number(44, 0), copy.row * insert.number(45, 0));
      frame.scale(insert.number(41, 1), insert.number(42, 1));
      frame.translate(-copy.block.head.number(10, 0), -copy.block.head.number(20, 0));
    }
    return frame;
  }

  @Override
  public boolean isAllInLayers() {
    return !layers.isEmpty();
  }
}
