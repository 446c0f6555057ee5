package telegraph.internal.parts;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import telegraph.api.InputException;
import telegraph.api.Part;
import telegraph.api.RunException;
import telegraph.api.Setting;

/** The parts that are installed at this moment. */
public abstract class Registry {
  /** By name, and within one name the winner first. */
  public abstract List<Provider> providers(Kind kind);

  /** Lends the service to {@code use}. */
  protected abstract <R> R lend(Provider provider, Function<Part, R> use);

  public Optional<Provider> find(Kind kind, String name) {
    for (Provider provider : providers(kind)) {
      if (provider.name().equalsIgnoreCase(name)) {
        return Optional.of(provider);
      }
    }
    return Optional.empty();
  }

  public SortedSet<String> names(Kind kind) {
    SortedSet<String> names = new TreeSet<>();
    for (Provider provider : providers(kind)) {
      names.add(provider.name());
    }
    return names;
  }

  public List<Setting<?>> settings(Provider provider) {
    return call(provider, part -> List.<Setting<?>>copyOf(part.settings()));
  }

  /** For help and completion, which one broken part must not spoil. */
  public List<Setting<?>> settingsIfWorking(Provider provider) {
    try {
      return settings(provider);
    } catch (RunException | InputException broken) {
      return List.of();
    }
  }

  /**
   * Calls a part, and blames it by name for whatever goes wrong. What it throws is copied and not
   * kept as a cause, because an exception would keep the bundle's class loader alive.
   */
  public <R> R call(Provider provider, Function<Part, R> use) {
    RuntimeException copy;
    try {
      return Objects.requireNonNull(lend(provider, use), "it returned null");
    } catch (OutOfMemoryError notItsFault) {
      throw notItsFault;
    } catch (InputException refusal) {
      copy = new InputException(String.valueOf(refusal.getMessage()));
      copy.setStackTrace(refusal.getStackTrace());
    } catch (Exception | Error failure) {
      String type =
          failure instanceof RunException ? "" : failure.getClass().getSimpleName() + ": ";
      copy = new RunException(provider.label() + " failed: " + type + failure.getMessage());
      copy.setStackTrace(failure.getStackTrace());
    }
    throw copy;
  }
}
