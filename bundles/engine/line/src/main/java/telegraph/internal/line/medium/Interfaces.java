package telegraph.internal.line.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.text.Numbers;

/** Cuts a mesh at the interfaces of a problem, and closes its faces. */
public final class Interfaces {
  /** An interface this close to a face, in units of Δx, lies on it. */
  public static final double NEAR = 1e-11;

  private Interfaces() {}

  /** How many of the interfaces lie within a background cell, and not on a face. */
  public static int cuts(LineProblem problem, int cells) {
    return (int)
        problem.layers().stream()
            .mapToDouble(layer -> (layer.from() - problem.left()) / problem.length() * cells)
            .filter(place -> Math.abs(place - Math.rint(place)) > NEAR)
            .count();
  }

  public static Mesh cut(Mesh mesh, LineProblem problem) {
    if (!problem.hasStructure()) {
      return mesh;
    }
    Map<Integer, List<Double>> pieces = new TreeMap<>();
    for (Mesh.Split split : mesh.splits()) {
      pieces.put(split.cell(), new ArrayList<>(split.fractions()));
    }
    List<MaterialsTable.Layer> layers = problem.layers();
    // Each interface as a background cell and the piece that starts there. Those to come lie
    // further right.
    List<int[]> faces = new ArrayList<>();
    for (MaterialsTable.Layer layer : layers.subList(1, layers.size())) {
      double place = (layer.from() - mesh.left()) / mesh.spacing();
      int parent = (int) Math.floor(place + NEAR);
      faces.add(
          new int[] {
            parent,
            place - parent <= NEAR
                ? 0
                : pieceFrom(
                    place - parent,
                    pieces.computeIfAbsent(parent, uncut -> new ArrayList<>(List.of(1.0))))
          });
    }
    List<Mesh.Split> splits = new ArrayList<>();
    pieces.forEach(
        (parent, fractions) -> {
          if (fractions.size() > 1) {
            splits.add(new Mesh.Split(parent, fractions));
          }
        });
    List<Integer> cells = new ArrayList<>(List.of(0));
    for (int k = 0, split = 0, extra = 0; k < faces.size(); k++) {
      for (; split < splits.size() && splits.get(split).cell() < faces.get(k)[0]; split++) {
        extra += splits.get(split).fractions().size() - 1;
      }
      cells.add(faces.get(k)[0] + extra + faces.get(k)[1]);
    }
    Mesh cut = mesh.withSplits(splits);
    for (int k = 0; k < layers.size(); k++) {
      if (cells.get(k) >= (k + 1 < cells.size() ? cells.get(k + 1) : cut.cells())) {
        throw new InputException(
            layers.get(k).place()
                + ": the layer from "
                + Numbers.full(layers.get(k).from())
                + " to "
                + Numbers.full(layers.get(k).to())
                + " is thinner than 1e-11 of a cell, and would vanish");
      }
    }
    Mesh closed = cut.withInterfaces(cells.subList(problem.seam() ? 0 : 1, cells.size()));
    return problem.isPeriodic() ? closed : closed.withWalls();
  }

  /** The piece that starts at a place within a background cell, which is split there if need be. */
  private static int pieceFrom(double place, List<Double> fractions) {
    double start = 0;
    for (int piece = 0; piece < fractions.size(); start += fractions.get(piece++)) {
      double before = place - start;
      double after = fractions.get(piece) - before;
      if (before <= NEAR) {
        return piece;
      }
      if (after > NEAR) {
        fractions.set(piece, before);
        fractions.add(piece + 1, after);
        return piece + 1;
      }
    }
    return fractions.size();
  }
}
