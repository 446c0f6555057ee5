package telegraph.dod;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Operators;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Stabilization;

/** Each small cell leans on its partner alone. It is upwind SBP without being symmetrized. */
@Component(property = "name=dod-one-sided")
public final class DodOneSided implements Stabilization {
  @Override
  public String description() {
    return "extends one neighbour across a small cell: upwind SBP";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DodForm.LAMBDA);
  }

  @Override
  public Operators stabilize(Space space, Settings settings) {
    return DodForm.oneSided(space, settings).operators(0.5);
  }
}
