package telegraph.merge;

import java.util.BitSet;
import java.util.Collection;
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

  /** Each small cell joins its outward neighbour, and a group below Δx/2 its larger neighbour. */
  static Collection<Group> of(Mesh mesh) {
    Groups groups = new Groups(mesh);
    for (int cell : mesh.smallCells()) {
      groups.join(cell, mesh.outwardSide(cell));
    }
    for (int cell : mesh.smallCells()) {
      for (Group group = groups.around(cell); group.size() < 0.5; group = groups.around(cell)) {
        boolean left =
            groups.around(group.first() - 1).size() >= groups.around(group.last() + 1).size();
        groups.join(left ? group.first() : group.last(), left ? -1 : 1);
      }
    }
    SortedMap<Integer, Group> byFirstCell = new TreeMap<>();
    for (int cell : mesh.smallCells()) {
      Group group = groups.around(cell);
      byFirstCell.put(Math.floorMod(group.first(), mesh.cells()), group);
    }
    return byFirstCell.values();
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
