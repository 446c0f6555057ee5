package telegraph.internal.plane.excerpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Side;
import telegraph.internal.linalg.Operator;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.program.Program;

/**
 * The pieces that have rows of their own, which are its core, and those within some cells of them.
 * They keep their order. A field on it is zero on all other pieces.
 */
public final class Excerpt {
  /**
   * A group is split if it is both this many cells wide and has more than so many pieces. A larger
   * one leaves the cache, and a smaller one repeats more of its neighbours' work.
   */
  private static final int WIDE = 48;

  private static final int MANY = 800;

  private final CutMesh mesh;
  private final BitSet core;
  private final int[] pieces;
  private final int[] places;

  /** All that is not regular, or that a coefficient of the program has blocks for. */
  public static BitSet core(Discretization forms, Program program) {
    BitSet core = forms.irregular();
    for (Operator operator : program.operators()) {
      if (operator instanceof Coefficient coefficient) {
        Arrays.stream(coefficient.blocks().storedRows()).forEach(core::set);
      }
    }
    return core;
  }

  /** All of the mesh is its core, if what would be left is not worth a sweep. */
  static Excerpt withSmallRest(CutMesh mesh, BitSet core, int margin) {
    Excerpt excerpt = new Excerpt(mesh, core, margin);
    if (mesh.pieces() - excerpt.size() >= mesh.pieces() / 4.0) {
      return excerpt;
    }
    BitSet all = new BitSet();
    all.set(0, mesh.pieces());
    return new Excerpt(mesh, all, 0);
  }

  public Excerpt(CutMesh mesh, BitSet core, int margin) {
    this.mesh = mesh;
    this.core = core;
    BitSet cells = new BitSet();
    core.stream().forEach(piece -> cells.set(mesh.cell(piece)));
    for (int ring = 0; ring < margin; ring++) {
      widen(mesh.grid(), cells, Side.LEFT);
      widen(mesh.grid(), cells, Side.BOTTOM);
    }
    BitSet all = new BitSet();
    cells.stream().forEach(cell -> all.set(mesh.firstPiece(cell), mesh.firstPiece(cell + 1)));
    pieces = all.stream().toArray();
    places = new int[pieces.length == 0 ? 0 : mesh.pieces()];
    Arrays.fill(places, -1);
    for (int k = 0; k < pieces.length; k++) {
      places[pieces[k]] = k;
    }
  }

  public int size() {
    return pieces.length;
  }

  public int piece(int place) {
    return pieces[place];
  }

  /** −1 for a piece outside. */
  public int place(int piece) {
    return places.length == 0 ? -1 : places[piece];
  }

  public boolean isCore(int piece) {
    return core.get(piece);
  }

  public boolean isAllCore() {
    return pieces.length > 0 && core.cardinality() == places.length;
  }

  /**
   * The places of some pieces, in groups that lie close together.
   *
   * @param fewest the groups that there should be
   */
  List<int[]> groups(IntPredicate wanted, int fewest) {
    List<int[]> groups = new ArrayList<>();
    bisect(
        IntStream.range(0, size()).filter(place -> wanted.test(pieces[place])).toArray(),
        fewest,
        groups);
    return groups;
  }

  private void bisect(int[] some, int fewest, List<int[]> groups) {
    if (some.length == 0) {
      return;
    }
    IntUnaryOperator column = place -> mesh.grid().column(mesh.cell(pieces[place]));
    IntUnaryOperator row = place -> mesh.grid().row(mesh.cell(pieces[place]));
    IntSummaryStatistics columns = Arrays.stream(some).map(column).summaryStatistics();
    IntSummaryStatistics rows = Arrays.stream(some).map(row).summaryStatistics();
    boolean wide = columns.getMax() - columns.getMin() > rows.getMax() - rows.getMin();
    IntUnaryOperator along = wide ? column : row;
    IntSummaryStatistics range = wide ? columns : rows;
    int width = range.getMax() - range.getMin();
    if (width == 0 || fewest == 1 && (width < WIDE || some.length <= MANY)) {
      groups.add(some);
      return;
    }
    int middle = (range.getMin() + range.getMax()) / 2;
    bisect(
        Arrays.stream(some).filter(place -> along.applyAsInt(place) <= middle).toArray(),
        (fewest + 1) / 2,
        groups);
    bisect(
        Arrays.stream(some).filter(place -> along.applyAsInt(place) > middle).toArray(),
        (fewest + 1) / 2,
        groups);
  }

  private static void widen(Grid grid, BitSet cells, Side side) {
    for (int cell : cells.stream().toArray()) {
      for (int beyond : new int[] {grid.beyond(cell, side), grid.beyond(cell, side.opposite())}) {
        cells.set(beyond < 0 ? cell : beyond);
      }
    }
  }
}
