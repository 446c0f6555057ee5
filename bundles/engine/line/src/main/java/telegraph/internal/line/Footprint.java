package telegraph.internal.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import telegraph.internal.bandlu.BlockLu;
import telegraph.internal.line.model.Model;
import telegraph.internal.parts.Kind;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.setup.Setup;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.Heap;

/** The heap that a run will take, estimated before anything is allocated. */
public final class Footprint {
  private Footprint() {}

  public static double bytes(Setup setup, int cuts) {
    return bytes(setup, setup.cells(), cuts, setup.ordinates());
  }

  /** Refuses a case that the heap cannot hold, and says what it could. */
  static void require(Setup setup, int cuts) {
    long cells = setup.cells();
    double bytes = bytes(setup, cuts);
    if (bytes <= Heap.budget()) {
      return;
    }
    List<String> fitting = new ArrayList<>();
    long fewer = cells;
    while (fewer > 0 && bytes(setup, fewer, cuts, setup.ordinates()) > Heap.budget()) {
      fewer = fewer * 19 / 20;
    }
    long unit = (long) Math.pow(10, Math.max(0, Long.toString(fewer).length() - 2));
    if (fewer > 0) {
      fitting.add("cells=" + fewer / unit * unit);
    }
    int ordinates = setup.ordinates();
    while (ordinates > 0 && bytes(setup, cells, cuts, ordinates) > Heap.budget()) {
      ordinates -= 2;
    }
    boolean slab = setup.kinds().contains(Kind.VELOCITIES);
    if (slab && ordinates > 0) {
      fitting.add("ordinates=" + ordinates);
    }
    Heap.require(
        "cells="
            + cells
            + " at degree "
            + setup.degree()
            + (slab ? " with " + setup.ordinates() + " ordinates" : "")
            + (cuts == 0 ? "" : (slab ? " and " : " with ") + cuts + " cuts")
            + (fitting.isEmpty() ? "" : " (" + String.join(" or ", fitting) + " would fit)"),
        bytes);
  }

  private static double bytes(Setup setup, long backgroundCells, int cuts, int ordinates) {
    long cells = backgroundCells + cuts;
    int nodes = setup.degree() + 1;
    Optional<Model> model =
        setup.kinds().contains(Kind.VELOCITIES)
            ? Optional.empty()
            : Optional.of(Model.of(setup, Optional.empty()));
    int fields = model.isPresent() ? model.get().fields() : 1 + ordinates;
    double block = (double) nodes * fields;
    double state = Double.BYTES * block * cells;
    // About twenty operators have rows of their own within three cells of a cut, and ten in a
    // graded material.
    double row = 60 + nodes * (20 + 8.0 * nodes);
    double operators =
        Math.min(cells, 6.0 * cuts) * 20 * (row + 16.0 * nodes * nodes)
            + (((LineProblem) setup.problem()).variesWithinLayers() ? 10 * row * cells : 0);
    if (setup.isSteady() || setup.stepping() == Stepping.IMPLICIT) {
      int reach = model.isPresent() ? model.get().order() : 1;
      return operators
          + (setup.isSteady() ? 6 : 14) * state
          + BlockLu.bytes(cells, (int) block, reach, setup.problem().isPeriodic());
    }
    // The state, two for the kernel and two for checks; and an assembled step's rows near the cuts.
    return operators
        + 5 * state
        + (fields > 2 ? 0 : Math.min(cells, 12.0 * cuts) * block * (20 + 13 * 8 * block));
  }
}
