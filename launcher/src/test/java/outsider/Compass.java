package outsider;

import java.util.List;
import telegraph.api.Ordinates;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.api.Velocities;

/** The two Gauss points, with a choice of slips. */
public final class Compass implements Velocities {
  private static final Setting<String> SLIP =
      Setting.choice("slip", List.of("none", "asymmetric", "negative", "sum"), "what is wrong");

  @Override
  public List<Setting<?>> settings() {
    return List.of(ORDINATES, SLIP);
  }

  @Override
  public Ordinates ordinates(Settings settings) {
    double v = Math.sqrt(1.0 / 3);
    return switch (settings.get(SLIP)) {
      case "asymmetric" -> Ordinates.of(new double[] {-v, 1}, new double[] {0.5, 0.5});
      case "negative" -> Ordinates.of(new double[] {-v, v}, new double[] {-0.5, 1.5});
      case "sum" -> Ordinates.of(new double[] {-v, v}, new double[] {1, 1});
      default -> Ordinates.of(new double[] {-v, v}, new double[] {0.5, 0.5});
    };
  }
}
