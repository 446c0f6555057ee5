package telegraph.velocities;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Ordinates;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.api.Velocities;

/** The velocities of the telegraph equation. */
@Component(property = "name=two-stream")
public final class TwoStream implements Velocities {
  @Override
  public String description() {
    return "v = -1 and 1: the telegraph equation";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of();
  }

  @Override
  public Ordinates ordinates(Settings settings) {
    return Ordinates.of(new double[] {-1, 1}, new double[] {0.5, 0.5});
  }
}
