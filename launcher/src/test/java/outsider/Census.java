package outsider;

import java.lang.ref.WeakReference;
import java.util.List;
import telegraph.api.Operators;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Stabilization;

/** A stabilization that counts how many of its class loaders were used, and how many live. */
public final class Census implements Stabilization {
  private static final Setting<Double> UNUSED =
      Setting.real("unused", 0, 1, "nothing").withDefault(0.5);

  @Override
  public List<Setting<?>> settings() {
    return List.of(UNUSED);
  }

  @Override
  public Operators stabilize(Space space, Settings settings) {
    ClassLoader loader = getClass().getClassLoader();
    if (Registrar.loaders().stream().noneMatch(known -> known.get() == loader)) {
      Registrar.loaders().add(new WeakReference<>(loader));
    }
    return space.background();
  }

  @Override
  public String description() {
    System.gc();
    return Registrar.loaders().stream().filter(loader -> loader.get() != null).count()
        + " of "
        + Registrar.loaders().size()
        + " live";
  }
}
