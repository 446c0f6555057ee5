package telegraph.internal.scheme;

import telegraph.internal.settings.Case;
import telegraph.internal.settings.Core;
import telegraph.internal.text.Heap;

/** The heap that a run will take, estimated before anything is allocated. */
public final class Footprint {
  private Footprint() {}

  public static double bytes(Case settings, int cuts) {
    double cells = settings.get(Core.CELLS) + cuts;
    double nodes = settings.degree() + 1;
    double block = nodes * Physics.of(settings).fields();
    // About twenty operators have rows of their own within three cells of a cut.
    double operators = Math.min(cells, 6.0 * cuts) * 20 * (60 + nodes * (20 + 3 * 8 * nodes));
    if (Stepping.of(settings) == Stepping.IMPLICIT) {
      // Twelve vectors, and the sparse matrix, of which EJML reserves eight more for its factors.
      return operators + cells * block * (12 * 8 + 10 * 12 * (block + 1));
    }
    // The state, two for the kernel and two for checks; and the step's rows near the cuts.
    double step = Math.min(cells, 12.0 * cuts) * block * (20 + 13 * 8 * block);
    return operators + step + cells * block * 5 * 8;
  }

  static void require(Case settings, int cuts) {
    Heap.require(
        "cells="
            + settings.get(Core.CELLS)
            + " at degree "
            + settings.degree()
            + (cuts == 0 ? "" : " with " + cuts + " cuts"),
        bytes(settings, cuts));
  }
}
