package outsider;

import java.util.List;
import telegraph.api.Mesh;
import telegraph.api.Operators;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Stabilization;

/** A stabilization with a choice of faults. */
public final class Faulty implements Stabilization {
  private static final Setting<String> FAULT =
      Setting.choice(
          "fault", List.of("throws", "error", "null", "nan", "shape"), "what goes wrong");

  @Override
  public List<Setting<?>> settings() {
    return List.of(FAULT);
  }

  @Override
  public Operators stabilize(Space space, Settings settings) {
    Operators q = space.background();
    return switch (settings.get(FAULT)) {
      case "throws" -> throw new IllegalStateException("a slip");
      case "error" -> throw new NoClassDefFoundError("a slip");
      case "null" -> null;
      case "nan" -> new Operators(q.norm(), q.minus().times(Double.NaN), q.plus(), q.central());
      default -> Space.of(Mesh.uniform(0, 1, 3), space.basis()).background();
    };
  }
}
