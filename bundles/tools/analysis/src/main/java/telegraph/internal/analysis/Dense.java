package telegraph.internal.analysis;

import telegraph.api.InputException;
import telegraph.internal.line.LineComposer;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.settings.Case;
import telegraph.internal.solver.Composer;
import telegraph.internal.text.Heap;

/** The size limit of the analyses whose cost grows faster than the mesh. */
final class Dense {
  static final int MOST_UNKNOWNS = 4000;

  private Dense() {}

  /** Composes the scheme, unless it has too many unknowns. */
  static LinearScheme scheme(String command, Case settings, Registry registry) {
    if (settings.setup().problem() instanceof LineProblem line
        && settings.setup().model().parts().contains(Kind.BASIS)) {
      int fields = LineComposer.model(settings.setup(), registry).fields();
      require(
          command,
          settings,
          fields,
          (long) Math.max(settings.setup().cells(), line.layers().size())
              * (settings.setup().degree() + 1)
              * fields);
    }
    LinearScheme scheme = Composer.linear(command, settings, registry);
    require(command, settings, scheme.equations().fields(), scheme.unknowns());
    return scheme;
  }

  /** An eigenvalue decomposition holds five copies of the matrix. */
  static void requireHeap(String command, LinearScheme scheme) {
    Heap.require(command, 5.0 * Double.BYTES * scheme.unknowns() * scheme.unknowns());
  }

  private static void require(String command, Case settings, int fields, long unknowns) {
    if (unknowns > MOST_UNKNOWNS) {
      int quick = (int) (settings.setup().cells() * Math.sqrt(MOST_UNKNOWNS / 4.0 / unknowns));
      throw new InputException(
          (fields > 3 ? "cells and ordinates: " : "cells: ")
              + command
              + " would have "
              + unknowns
              + " unknowns, past the limit of "
              + MOST_UNKNOWNS
              + " for a dense analysis"
              + (settings.setup().problem() instanceof PlaneProblem && quick > 1
                  ? "; try cells=" + quick
                  : ""));
    }
  }
}
