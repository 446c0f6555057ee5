package telegraph.internal.run.plane;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.Trapezoid;
import telegraph.internal.geometry.TreeMesh;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.PolynomialBasis;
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

  /** Whole cells of one size are alike. */
  private record Kind(PolynomialBasis basis, List<Trapezoid> tiles) {}

  /**
   * The corners of the quadrilaterals of a piece, from 0 to 1 across its cell, and the basis at
   * each.
   */
  private record Lattice(double[] across, double[] up, double[][] basis) {}

  private final PlaneSpace space;
  private final int division;
  private final Monitor monitor;
  private final Lattice[] lattices;
  private final List<VtuFile.Group> geometry = new ArrayList<>();
  private int points;
  private int cells;

  VtuMesh(PlaneSpace space, Monitor monitor) {
    this.space = space;
    this.monitor = monitor;
    division =
        (int)
            Math.max(
                1,
                Math.min(space.degree(), Math.sqrt(MOST_QUADRILATERALS / space.mesh().pieces())));
    lattices = new Lattice[space.mesh().pieces()];
    Map<Kind, Lattice> known = new HashMap<>();
    VtuArray.Builder places = new VtuArray.Builder(true);
    for (int piece = 0; piece < lattices.length; piece++) {
      monitor.checkpoint();
      Lattice lattice =
          known.computeIfAbsent(
              new Kind(space.basis(piece), space.mesh().trapezoids(piece)), this::lattice);
      Frame frame = space.mesh().frame(piece);
      for (int k = 0; k < lattice.across.length; k++) {
        places.next().putDouble(frame.x(lattice.across[k]));
        places.next().putDouble(frame.y(lattice.up[k]));
        places.next().putDouble(0);
      }
      lattices[piece] = lattice;
    }
    addCells();
    geometry.add(new VtuFile.Group("Points", "", List.of(places.build("Float64", "points", 3))));
  }

  PlaneSpace space() {
    return space;
  }

  /** Fields that are named u and v also stand together, as the vector {@code velocity}. */
  void write(OutputStream out, PlaneSnapshot snapshot) throws IOException {
    List<VtuArray> arrays = new ArrayList<>();
    for (Quantity field : snapshot.quantities()) {
      int first = snapshot.find(field).orElseThrow();
      arrays.add(
          array(field.array(), snapshot.components().subList(first, first + field.components(2))));
    }
    String attributes = " Scalars=\"" + snapshot.quantities().get(0).array() + "\"";
    List<String> names =
        snapshot.quantities().stream().flatMap(field -> field.columns(2).stream()).toList();
    int u = Collections.indexOfSubList(names, List.of("u", "v"));
    if (u >= 0 && !names.contains("velocity")) {
      arrays.add(array("velocity", snapshot.components().subList(u, u + 2)));
      attributes += " Vectors=\"velocity\"";
    }
    List<VtuFile.Group> groups = new ArrayList<>(geometry);
    groups.add(new VtuFile.Group("PointData", attributes, arrays));
    VtuFile.write(out, points, cells, groups);
  }

  /** A scalar, or a vector in space from its two components. */
  private VtuArray array(String name, List<double[]> components) {
    VtuArray.Builder values = new VtuArray.Builder(false);
    double[][] modes = components.toArray(double[][]::new);
    monitor.checkpoint();
    for (int piece = 0; piece < lattices.length; piece++) {
      addValues(values, modes, piece);
    }
    return values.build("Float64", name, modes.length == 1 ? 1 : 3);
  }

  private void addValues(VtuArray.Builder values, double[][] components, int piece) {
    for (double[] basis : lattices[piece].basis) {
      for (double[] modes : components) {
        double sum = 0;
        for (int mode = 0; mode < basis.length; mode++) {
          sum += basis[mode] * modes[piece * basis.length + mode];
        }
        values.next().putDouble(sum);
      }
      if (components.length > 1) {
        values.next().putDouble(0);
      }
    }
  }

  private Lattice lattice(Kind kind) {
    int size = kind.tiles.stream().mapToInt(tile -> (columns(tile) + 1) * (division + 1)).sum();
    Lattice lattice = new Lattice(new double[size], new double[size], new double[size][]);
    int k = 0;
    for (Trapezoid tile : kind.tiles) {
      int columns = columns(tile);
      for (int j = 0; j <= division; j++) {
        for (int i = 0; i <= columns; i++, k++) {
          lattice.across[k] = tile.x((double) i / columns, (double) j / division);
          lattice.up[k] = tile.y((double) i / columns, (double) j / division);
          lattice.basis[k] = kind.basis.at(lattice.across[k], lattice.up[k]);
        }
      }
    }
    return lattice;
  }

  private void addCells() {
    VtuArray.Builder corners = new VtuArray.Builder(true);
    VtuArray.Builder ends = new VtuArray.Builder(true);
    VtuArray.Builder types = new VtuArray.Builder(true);
    VtuArray.Builder regions = new VtuArray.Builder(true);
    VtuArray.Builder levels = new VtuArray.Builder(true);
    for (int piece = 0; piece < space.mesh().pieces(); piece++) {
      for (Trapezoid tile : space.mesh().trapezoids(piece)) {
        int columns = columns(tile);
        for (int k = 0; k < columns * division; k++) {
          int first = points + k + k / columns;
          for (int corner :
              new int[] {first, first + 1, first + columns + 2, first + columns + 1}) {
            corners.next().putInt(corner);
          }
          ends.next().putInt(4 * ++cells);
          types.next().put(QUADRILATERAL);
          regions.next().putInt(space.mesh().region(piece));
          levels.next().putInt(space.mesh().level(piece));
        }
        points += (columns + 1) * (division + 1);
      }
    }
    geometry.add(
        new VtuFile.Group(
            "Cells",
            "",
            List.of(
                corners.build("Int32", "connectivity", 1),
                ends.build("Int32", "offsets", 1),
                types.build("UInt8", "types", 1))));
    List<VtuArray> data = new ArrayList<>(List.of(regions.build("Int32", "region", 1)));
    if (space.mesh() instanceof TreeMesh) {
      data.add(levels.build("Int32", "level", 1));
    }
    geometry.add(new VtuFile.Group("CellData", "", data));
  }

  private int columns(Trapezoid tile) {
    return Math.max(
        division, Math.max(Outlines.chords(tile.floor()), Outlines.chords(tile.roof())));
  }
}
