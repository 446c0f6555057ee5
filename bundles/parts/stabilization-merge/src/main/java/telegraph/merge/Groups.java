package telegraph.merge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import telegraph.api.InputException;
import telegraph.api.Mesh;

/** Finds the runs of cells that are merged. */
final class Groups {
  /**
   * Consecutive cells, which may run over a periodic end.
   *
   * @param size in units of Δx
   */
  record Group(int first, int last, double size) {}

  private final Mesh mesh;
  private final BitSet joinedToNext = new BitSet();

  private Groups(Mesh mesh) {
    this.mesh = mesh;
  }

  /**
   * Each small cell joins its partner, and a group below Δx/2 its larger neighbour, but never
   * across a closed face.
   */
  static Collection<Group> of(Mesh mesh) {
    Groups groups = new Groups(mesh);
    List<Integer> small = new ArrayList<>(mesh.smallCells());
    small.addAll(mesh.foilCells());
    for (int cell : small) {
      groups.join(cell, mesh.outwardSide(cell));
    }
    for (int cell : small) {
      groups.grow(cell);
    }
    SortedMap<Integer, Group> byFirstCell = new TreeMap<>();
    for (int cell : small) {
      Group group = groups.around(cell);
      if (group.last() > group.first()) {
        byFirstCell.put(Math.floorMod(group.first(), mesh.cells()), group);
      }
    }
    return byFirstCell.values();
  }

  private void grow(int cell) {
    for (Group group = around(cell); group.size() < 0.5; group = around(cell)) {
      double left = sizeBeside(group.first(), -1);
      double right = sizeBeside(group.last(), 1);
      if (left == 0 && right == 0) {
        return;
      }
      join(left >= right ? group.first() : group.last(), left >= right ? -1 : 1);
    }
  }

  private double sizeBeside(int cell, int side) {
    return mesh.isClosed(cell, side) ? 0 : around(cell + side).size();
  }

  private void join(int cell, int side) {
    if (side != 0) {
      joinedToNext.set(Math.floorMod(Math.min(cell, cell + side), mesh.cells()));
    }
  }

  private Group around(int cell) {
    int first = cell;
    while (joinedToNext.get(Math.floorMod(first - 1, mesh.cells()))) {
      if (cell - --first >= mesh.cells()) {
        throw new InputException("merge would join the whole periodic mesh; use more cells");
      }
    }
    int last = first;
    double size = mesh.fraction(first);
    while (joinedToNext.get(Math.floorMod(last, mesh.cells()))) {
      size += mesh.fraction(++last);
    }
    return new Group(first, last, size);
  }
}
