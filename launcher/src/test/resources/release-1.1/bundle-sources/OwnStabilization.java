package local.second;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Form;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Operators;
import telegraph.api.Patch;
import telegraph.api.Polynomial;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Stabilization;

/** A ghost penalty of adjustable strength: a working scheme to turn into your own. */
@Component(property = "name=own-stabilization")
public final class OwnStabilization implements Stabilization {
  static final Setting<Double> STRENGTH =
      Setting.real("strength", 1e-6, 100, "the weight of the penalty").withDefault(0.25);

  @Override
  public String description() {
    return "a ghost penalty of adjustable strength";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(STRENGTH);
  }

  @Override
  public Operators stabilize(Space space, Settings settings) {
    Mesh mesh = space.mesh();
    List<Form> terms = new ArrayList<>();
    for (int small : mesh.smallCells()) { // but not a thin foil, which has nothing to lean on
      int side = mesh.outwardSide(small); // never across a wall or an interface
      if (side == 0 || mesh.isSmall(small + side)) {
        throw new InputException("own-stabilization needs a large neighbour for " + mesh.describe(small));
      }
      // The mean over the small cell of (u_c - u_n)(w_c - w_n), with the neighbour n extended.
      Patch cell = space.patch(small);
      Polynomial gap = cell.polynomial(0).minus(cell.polynomial(side));
      terms.add(cell.mean(gap, gap));
    }
    Form penalty = space.zero().plus(terms).times(settings.get(STRENGTH));
    Operators background = space.background();
    return new Operators(
        background.norm().plus(penalty.times(mesh.spacing())),
        background.minus().plus(penalty),
        background.plus().minus(penalty),
        background.central());
  }
}
