package telegraph.internal.commands;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A command's result for scripts. It was printed already, so the shell does not show it again. */
public final class Printed extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1;

  Printed(Map<String, @Nullable Object> values) {
    super(values);
  }
}
