package telegraph.dod;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Operators;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Stabilization;

/** L = R = 1/2. For p > 0 its D⁻ and D⁺ are no dual pair. */
@Component(property = "name=dod-half")
public final class DodHalf implements Stabilization {
  @Override
  public String description() {
    return "volume terms shared by both neighbours: not SBP above degree 0";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DodForm.LAMBDA);
  }

  @Override
  public Operators stabilize(Space space, Settings settings) {
    return new DodForm(space, settings).operators(0.5);
  }
}
