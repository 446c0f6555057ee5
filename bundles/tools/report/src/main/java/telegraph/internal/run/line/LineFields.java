package telegraph.internal.run.line;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.api.Quadrature;
import telegraph.api.Space;
import telegraph.internal.geometry.LineMesh;
import telegraph.internal.line.state.LineSnapshot;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.plane.state.PieceState;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;

/**
 * What the pictures of a line show of a state.
 *
 * @param exact for the first fields, their exact values at the nodes of any space
 */
public record LineFields(LineSnapshot computed, List<Function<Space, double[]>> exact) {
  public static LineFields of(State state) {
    if (state instanceof LineState line) {
      int known = !line.exact().isKnown() ? 0 : line.exact().knowsG() ? line.shownFields() : 1;
      return new LineFields(
          line.snapshot(),
          IntStream.range(0, known)
              .<Function<Space, double[]>>mapToObj(field -> space -> exact(line, field, space))
              .toList());
    }
    return new LineFields(
        nodal(state.snapshot()),
        ((PieceState) state)
            .exactFields().stream()
                .<Function<Space, double[]>>map(
                    formula ->
                        space ->
                            DoubleStream.of(Nodes.positions(space))
                                .map(x -> formula.valueOrNaN(x, 0, state.time()))
                                .toArray())
                .toList());
  }

  private static double[] exact(LineState state, int field, Space space) {
    double[] values = new double[space.size()];
    state
        .exactNow()
        .evaluate(
            space,
            (cell, node, rho, g) ->
                values[cell * space.basis().size() + node] = field == 0 ? rho : g);
    return values;
  }

  /** A snapshot of a line by its values at nodes, if it has modes. */
  static LineSnapshot nodal(Snapshot snapshot) {
    if (!(snapshot instanceof PlaneSnapshot modal)) {
      return (LineSnapshot) snapshot;
    }
    Space space =
        Space.of(
            ((LineMesh) modal.space().mesh()).asMesh(), Quadrature.gauss(modal.space().modes()));
    return new LineSnapshot(
        modal.time(), space, modal.quantities(), modal.pointValues().components());
  }
}
