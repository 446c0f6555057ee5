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

  /** Our own services of one type, for use within one call. */
  public abstract <T> List<T> services(Class<T> type);

  /** Lends the service to {@code use}. */
  protected abstract <R> R lend(Provider provider, Function<Part, R> use);

  /** Whether this thread is in a call of a part: this class is then on the stack a second time. */
  public static boolean isInPart() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .skip(1)
                    .anyMatch(frame -> frame.getClassName().equals(Registry.class.getName())));
  }

  public Optional<Provider> find(Kind kind, String name) {
    for (Provider provider : providers(kind)) {
      if (provider.name().equalsIgnoreCase(name)) {
        return Optional.of(provider);
      }
    }
    return Optional.empty();
  }

  /** The best of that name that serves the plane, or the line. */
  public Optional<Provider> find(Kind kind, String name, boolean plane) {
    return providers(kind).stream()
        .filter(provider -> provider.name().equalsIgnoreCase(name) && provider.serves(plane))
        .findFirst();
  }

  public SortedSet<String> names(Kind kind) {
    SortedSet<String> names = new TreeSet<>();
    for (Provider provider : providers(kind)) {
      names.add(provider.name());
    }
    return names;
  }

  public List<Setting<?>> settings(Provider provider) {
    List<Setting<?>> settings = call(provider, part -> List.<Setting<?>>copyOf(part.settings()));
    for (Setting<?> setting : settings) {
      if (!allowsItsDefault(setting) && !isBuiltForFirstApi(provider)) {
        throw new RunException(
            provider.label() + " declares a default that it does not allow: " + setting);
      }
    }
    return settings;
  }

  /** Version 1.0 of the API let a default outside the range stand for "not given". */
  protected boolean isBuiltForFirstApi(Provider provider) {
    return false;
  }

  private static boolean allowsItsDefault(Setting<?> setting) {
    Object value = setting.defaultValue().orElse(null);
    return value instanceof Number number
        ? number.doubleValue() >= setting.min() && number.doubleValue() <= setting.max()
        : value == null || setting.choices().isEmpty() || setting.choices().contains(value);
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
      copy =
          new RunException(
              provider.label() + " failed: " + type + failure.getMessage() + place(failure));
      copy.setStackTrace(failure.getStackTrace());
    }
    throw copy;
  }

  /** The innermost line that is neither Java's, a library's that we ship, nor ours. */
  private static String place(Throwable failure) {
    Throwable origin =
        failure instanceof ExceptionInInitializerError && failure.getCause() != null
            ? failure.getCause()
            : failure;
    for (StackTraceElement frame : origin.getStackTrace()) {
      if (frame.getClassName().equals(Registry.class.getName())) {
        break;
      }
      if (!frame
              .getClassName()
              .matches(
                  "(java|jdk|sun|org\\.(ejml|osgi|apache\\.felix)|telegraph\\.(api|internal))\\..*")
          && frame.getLineNumber() > 0) {
        return (origin == failure ? "" : " from " + origin)
            + " (at "
            + frame.getFileName()
            + ":"
            + frame.getLineNumber()
            + ")";
      }
    }
    return "";
  }
}
