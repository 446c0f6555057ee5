package telegraph.internal.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import telegraph.internal.bandlu.BlockLu;
import telegraph.internal.line.model.Model;
import telegraph.internal.parts.Kind;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.Heap;

/** The heap that a run will take, estimated before anything is allocated. */
public final class Footprint {
  private Footprint() {}

  public static double bytes(Case settings, int cuts) {
    return bytes(settings, settings.get(CoreSettings.CELLS), cuts, settings.ordinates());
  }

  /** Refuses a case that the heap cannot hold, and says what it could. */
  static void require(Case settings, int cuts) {
    long cells = settings.get(CoreSettings.CELLS);
    double bytes = bytes(settings, cuts);
    if (bytes <= Heap.budget()) {
      return;
    }
    List<String> fitting = new ArrayList<>();
    long fewer = cells;
    while (fewer > 0 && bytes(settings, fewer, cuts, settings.ordinates()) > Heap.budget()) {
      fewer = fewer * 19 / 20;
    }
    long unit = (long) Math.pow(10, Math.max(0, Long.toString(fewer).length() - 2));
    if (fewer > 0) {
      fitting.add("cells=" + fewer / unit * unit);
    }
    int ordinates = settings.ordinates();
    while (ordinates > 0 && bytes(settings, cells, cuts, ordinates) > Heap.budget()) {
      ordinates -= 2;
    }
    boolean slab = settings.kinds().contains(Kind.VELOCITIES);
    if (slab && ordinates > 0) {
      fitting.add("ordinates=" + ordinates);
    }
    Heap.require(
        "cells="
            + cells
            + " at degree "
            + settings.degree()
            + (slab ? " with " + settings.ordinates() + " ordinates" : "")
            + (cuts == 0 ? "" : (slab ? " and " : " with ") + cuts + " cuts")
            + (fitting.isEmpty() ? "" : " (" + String.join(" or ", fitting) + " would fit)"),
        bytes);
  }

  private static double bytes(Case settings, long backgroundCells, int cuts, int ordinates) {
    long cells = backgroundCells + cuts;
    int nodes = settings.degree() + 1;
    Optional<Model> model =
        settings.kinds().contains(Kind.VELOCITIES)
            ? Optional.empty()
            : Optional.of(LineComposer.model(settings, Optional.empty()));
    int fields = model.isPresent() ? model.get().fields() : 1 + ordinates;
    double block = (double) nodes * fields;
    double state = Double.BYTES * block * cells;
    // About twenty operators have rows of their own within three cells of a cut, and ten in a
    // graded material.
    double row = 60 + nodes * (20 + 8.0 * nodes);
    double operators =
        Math.min(cells, 6.0 * cuts) * 20 * (row + 16.0 * nodes * nodes)
            + (((LineProblem) settings.problem()).variesWithinLayers() ? 10 * row * cells : 0);
    if (settings.isSteady() || settings.stepping() == Stepping.IMPLICIT) {
      int reach = model.isPresent() ? model.get().order() : 1;
      return operators
          + (settings.isSteady() ? 6 : 14) * state
          + BlockLu.bytes(cells, (int) block, reach, settings.problem().isPeriodic());
    }
    // The state, two for the kernel and two for checks; and an assembled step's rows near the cuts.
    return operators
        + 5 * state
        + (fields > 2 ? 0 : Math.min(cells, 12.0 * cuts) * block * (20 + 13 * 8 * block));
  }
}
