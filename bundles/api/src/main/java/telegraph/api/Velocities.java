package telegraph.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Supplies the discrete ordinates of {@code model=slab}. */
@ConsumerType
public interface Velocities extends Part {
  /** The count that the user asks for. A set of fixed size leaves it out of its settings. */
  Setting<Long> ORDINATES =
      Setting.integer("ordinates", 2, Ordinates.MOST, "the even number of velocities of model=slab")
          .withDefault(8L);

  @Override
  default List<Setting<?>> settings() {
    return List.of(ORDINATES);
  }

  /** A set of {@code settings.get(ORDINATES)} velocities; that count is even. */
  Ordinates ordinates(Settings settings);
}
