package telegraph.internal.analysis;

import telegraph.api.InputException;
import telegraph.internal.line.LineComposer;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Composer;
import telegraph.internal.text.Heap;

/** The size limit of the analyses whose cost grows faster than the mesh. */
final class Dense {
  static final int MOST_UNKNOWNS = 4000;

  private Dense() {}

  /** Composes the scheme, unless it has too many unknowns. */
  static Scheme scheme(String command, Request request, Registry registry) {
    Case settings = Case.resolve(request, registry);
    if (settings.problem() instanceof LineProblem line) {
      int fields = LineComposer.model(settings, registry).fields();
      require(
          command,
          settings,
          fields,
          (long) Math.max(settings.cells(), line.layers().size())
              * (settings.degree() + 1)
              * fields);
    }
    Scheme scheme = Composer.compose(settings, registry);
    require(command, settings, scheme.equations().fields(), scheme.unknowns());
    return scheme;
  }

  /** An eigenvalue decomposition holds five copies of the matrix. */
  static void requireHeap(String command, Scheme scheme) {
    Heap.require(command, 5.0 * Double.BYTES * scheme.unknowns() * scheme.unknowns());
  }

  private static void require(String command, Case settings, int fields, long unknowns) {
    if (unknowns > MOST_UNKNOWNS) {
      int quick = (int) (settings.cells() * Math.sqrt(MOST_UNKNOWNS / 4.0 / unknowns));
      throw new InputException(
          (fields > 3 ? "cells and ordinates: " : "cells: ")
              + command
              + " would have "
              + unknowns
              + " unknowns, past the limit of "
              + MOST_UNKNOWNS
              + " for a dense analysis"
              + (settings.problem() instanceof PlaneProblem && quick > 1
                  ? "; try cells=" + quick
                  : ""));
    }
  }
}
