package telegraph.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What all kinds of service share. Their methods may be called from several threads at once, and
 * refuse input that they do not cover with an {@link InputException}.
 */
@ConsumerType
public interface Part {
  /** The settings that this part reads. They are validated, listed and completed for the user. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** One line for {@code list}. */
  default String description() {
    return "";
  }
}
