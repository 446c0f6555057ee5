package telegraph.internal.plane.state;

import java.util.List;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plane.space.Projection;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.setup.Descriptor;

/** A state that is nothing but its numbers, as a saved run gives it back. */
public record FieldState(
    PlaneSnapshot snapshot, double[] values, double mass, List<Formula> exactFields)
    implements PieceState {
  /** Refuses the state of a model with other fields, or on another domain. */
  public static PieceState fitting(State state, Descriptor model, PieceMesh mesh) {
    Snapshot snapshot = state.snapshot();
    if (snapshot.dimension() != mesh.dimension()) {
      throw new InputException("domain: cannot change in the middle of a simulation");
    }
    if (!(state instanceof PieceState own) || snapshot.find(model.main()).isEmpty()) {
      throw new InputException(
          "model: "
              + model.name()
              + " cannot go on from a simulation of "
              + snapshot.quantities().get(0).name()
              + "; start a new one");
    }
    Projection.requireSameDomain(own.snapshot().space().mesh(), mesh);
    return own;
  }
}
