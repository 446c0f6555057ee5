package telegraph.internal.run.plane;

import java.io.IOException;
import java.io.Writer;
import telegraph.internal.geometry.Trapezoid;
import telegraph.internal.geometry.TreeMesh;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.setup.Quantity;

/**
 * A mesh as ParaView reads it. Each piece is tiled with small quadrilaterals that follow its true
 * outline and share no point with another piece, so that the jumps show.
 */
final class VtuMesh {
  private static final byte QUADRILATERAL = 9;

  /** A larger mesh gets fewer quadrilaterals in each cell. */
  private static final double MOST_QUADRILATERALS = 1.2e6;

  private final PlaneSpace space;
  private final int division;
  private final Monitor monitor;
  private final String start;

  VtuMesh(PlaneSpace space, Monitor monitor) {
    this.space = space;
    this.monitor = monitor;
    division =
        (int)
            Math.max(
                1,
                Math.min(space.degree(), Math.sqrt(MOST_QUADRILATERALS / space.mesh().pieces())));
    VtuArray points = new VtuArray();
    forEachPoint(
        (piece, across, up) -> {
          points.next().putDouble(space.x(piece, across));
          points.next().putDouble(space.y(piece, up));
          points.next().putDouble(0);
        });
    start = cells() + "<Points>\n" + points.element("Float64", "points", 3) + "</Points>\n";
  }

  PlaneSpace space() {
    return space;
  }

  void write(Writer out, PlaneSnapshot snapshot) throws IOException {
    out.write(
        "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\" compressor=\"vtkZLibDataCompressor\">\n<UnstructuredGrid>\n");
    out.write(start);
    out.write("<PointData Scalars=\"" + snapshot.quantities().get(0).array() + "\">\n");
    for (Quantity field : snapshot.quantities()) {
      VtuArray values = new VtuArray();
      int first = snapshot.find(field).orElseThrow();
      int width = field.isVector() ? 3 : 1;
      forEachPoint(
          (piece, across, up) -> {
            for (int axis = 0; axis < width; axis++) {
              values
                  .next()
                  .putDouble(axis == 2 ? 0 : snapshot.value(first + axis, piece, across, up));
            }
          });
      out.write(values.element("Float64", field.array(), width));
    }
    out.write("</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
  }

  private interface Visitor {
    void visit(int piece, double across, double up);
  }

  private void forEachPoint(Visitor visitor) {
    for (int piece = 0; piece < space.mesh().pieces(); piece++) {
      monitor.checkpoint();
      for (Trapezoid tile : space.mesh().trapezoids(piece)) {
        int columns = columns(tile);
        for (int j = 0; j <= division; j++) {
          for (int i = 0; i <= columns; i++) {
            visitor.visit(
                piece,
                tile.x((double) i / columns, (double) j / division),
                tile.y((double) i / columns, (double) j / division));
          }
        }
      }
    }
  }

  private String cells() {
    VtuArray corners = new VtuArray();
    VtuArray ends = new VtuArray();
    VtuArray types = new VtuArray();
    VtuArray regions = new VtuArray();
    VtuArray levels = new VtuArray();
    int points = 0;
    int count = 0;
    for (int piece = 0; piece < space.mesh().pieces(); piece++) {
      for (Trapezoid tile : space.mesh().trapezoids(piece)) {
        int columns = columns(tile);
        for (int k = 0; k < columns * division; k++) {
          int first = points + k + k / columns;
          for (int corner :
              new int[] {first, first + 1, first + columns + 2, first + columns + 1}) {
            corners.next().putInt(corner);
          }
          ends.next().putInt(4 * ++count);
          types.next().put(QUADRILATERAL);
          regions.next().putInt(space.mesh().region(piece));
          levels.next().putInt(space.mesh().level(piece));
        }
        points += (columns + 1) * (division + 1);
      }
    }
    return "<Piece NumberOfPoints=\""
        + points
        + "\" NumberOfCells=\""
        + count
        + "\">\n<Cells>\n"
        + corners.element("Int32", "connectivity", 1)
        + ends.element("Int32", "offsets", 1)
        + types.element("UInt8", "types", 1)
        + "</Cells>\n<CellData>\n"
        + regions.element("Int32", "region", 1)
        + (space.mesh() instanceof TreeMesh ? levels.element("Int32", "level", 1) : "")
        + "</CellData>\n";
  }

  private int columns(Trapezoid tile) {
    return Math.max(
        division, Math.max(Outlines.chords(tile.floor()), Outlines.chords(tile.roof())));
  }
}
