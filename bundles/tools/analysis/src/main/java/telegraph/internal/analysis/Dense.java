package telegraph.internal.analysis;

import telegraph.api.InputException;
import telegraph.internal.line.LineComposer;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.model.Model;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
import telegraph.internal.text.Heap;

/** The size limit of the analyses whose cost grows faster than the mesh. */
final class Dense {
  private static final int MOST_UNKNOWNS = 4000;

  private Dense() {}

  /** Composes the scheme, unless it has too many unknowns. */
  static LineScheme scheme(String command, Request request, Registry registry) {
    Case settings = Case.resolve(request, registry);
    Model model = LineComposer.model(settings, registry);
    long fewestCells =
        Math.max(
            settings.get(CoreSettings.CELLS), ((LineProblem) settings.problem()).layers().size());
    require(command, model, fewestCells * (settings.degree() + 1) * model.fields());
    LineScheme scheme = LineComposer.compose(settings, registry);
    require(command, model, scheme.unknowns());
    return scheme;
  }

  /** An eigenvalue decomposition holds five copies of the matrix. */
  static void requireHeap(String command, LineScheme scheme) {
    Heap.require(command, 5.0 * Double.BYTES * scheme.unknowns() * scheme.unknowns());
  }

  private static void require(String command, Model model, long unknowns) {
    if (unknowns > MOST_UNKNOWNS) {
      throw new InputException(
          (model.fields() > 3 ? "cells and ordinates: " : "cells: ")
              + command
              + " would have "
              + unknowns
              + " unknowns, past the limit of "
              + MOST_UNKNOWNS
              + " for a dense analysis");
    }
  }
}
