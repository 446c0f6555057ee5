package telegraph.internal.settings;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.RunException;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/** Validated settings, and the provider chosen for each part. */
public final class Case {
  private final Request request;
  private final Map<Kind, Provider> providers = new EnumMap<>(Kind.class);
  private final Map<Kind, Settings> partSettings = new EnumMap<>(Kind.class);
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Set<String> warnings = new CopyOnWriteArraySet<>();
  private final Settings core;
  private final Mesh background;

  private Case(Request request, Registry registry) {
    this.request = request;
    warnings.addAll(request.warnings());
    core = read(Core.ALL);
    if (values.containsKey("steps")) {
      values.remove("dt");
    }
    if (values.containsKey("rho0") || values.containsKey("initial-file")) {
      values.remove("initial");
    }
    if (values.containsKey("g0") && !values.containsKey("rho0")) {
      throw new InputException(what("g0") + ": needs rho0 too");
    }
    background = domain(what("domain"), core.get(Core.DOMAIN), core.get(Core.CELLS).intValue());
    for (Kind kind : Kind.values()) {
      Provider provider = choose(kind, registry);
      providers.put(kind, provider);
      values.put(kind.key(), provider.name());
      partSettings.put(kind, read(declaredBy(provider, registry)));
    }
    for (Map.Entry<String, Entry> entry : request.entries().entrySet()) {
      if (!values.containsKey(entry.getKey()) && !entry.getValue().carried()) {
        explainUnused(entry.getKey(), registry);
      }
    }
  }

  public static Case resolve(Request request, Registry registry) {
    return new Case(request, registry);
  }

  public <T> T get(Setting<T> setting) {
    return core.get(setting);
  }

  public <T> Optional<T> find(Setting<T> setting) {
    return core.find(setting);
  }

  public Provider provider(Kind kind) {
    return Objects.requireNonNull(providers.get(kind));
  }

  public Settings settings(Kind kind) {
    return Objects.requireNonNull(partSettings.get(kind));
  }

  public Mesh background() {
    return background;
  }

  public int degree() {
    return get(Core.DEGREE).intValue();
  }

  public int threads() {
    return Core.threads(request);
  }

  /** Every setting that defines the case, defaults included. */
  public Map<String, Object> values() {
    Map<String, Object> own = new LinkedHashMap<>(values);
    for (Setting<?> setting : Core.TRANSIENT) {
      own.remove(setting.name());
    }
    return own;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Reads files of this case; what the readers warn of joins its {@link #warnings}. */
  public <R> R reading(Supplier<R> work) {
    return Remarks.heardBy(warnings::add, work);
  }

  /** The start of a message about a setting: its name, after its place in a case file if any. */
  public String what(String key) {
    Entry entry = request.entries().get(key);
    return entry == null ? key : entry.origin() + key;
  }

  /** What the next scheme inherits; settings of parts that are not in use now stay for later. */
  public Request carried() {
    return request.without("from", "out", "format").asCarried();
  }

  private Settings read(List<Setting<?>> declared) {
    Settings settings = Settings.defaults();
    for (Setting<?> setting : declared) {
      settings = read(setting, settings);
    }
    return settings;
  }

  private <T> Settings read(Setting<T> setting, Settings settings) {
    Optional<T> value = request.find(setting);
    if (value.isEmpty()) {
      return settings;
    }
    values.put(setting.name(), value.get());
    return settings.with(setting, value.get());
  }

  private Provider choose(Kind kind, Registry registry) {
    Entry entry = request.entries().get(kind.key());
    String name = entry == null ? kind.defaultName() : entry.text();
    Optional<Provider> provider = registry.find(kind, name);
    if (provider.isPresent()) {
      return provider.get();
    }
    if (entry == null || entry.carried()) {
      throw new InputException(
          "the "
              + kind.key()
              + " service '"
              + name
              + "' is missing: install its bundle, or change to "
              + kind.key()
              + "="
              + String.join("|", registry.names(kind)));
    }
    throw new InputException(
        entry.origin() + Words.unknown(kind.key(), name, registry.names(kind)));
  }

  private static List<Setting<?>> declaredBy(Provider provider, Registry registry) {
    List<Setting<?>> declared = registry.settings(provider);
    for (Setting<?> setting : declared) {
      boolean taken = Kind.ofKey(setting.name()).isPresent();
      for (Setting<?> own : Core.ALL) {
        taken |= own.name().equals(setting.name());
      }
      if (taken) {
        throw new RunException(
            provider.label() + " declares the setting '" + setting.name() + "', which is taken");
      }
    }
    return declared;
  }

  /** A setting for a part that is not in use is a slip, unless another part was chosen by name. */
  private void explainUnused(String key, Registry registry) {
    for (Kind kind : Kind.values()) {
      for (Provider provider : registry.providers(kind)) {
        for (Setting<?> setting : registry.settingsIfWorking(provider)) {
          if (setting.name().equals(key)) {
            String owner = kind.key() + "=" + provider.name();
            if (!request.has(kind.key())) {
              throw new InputException(what(key) + ": belongs to " + owner + ", so add that");
            }
            warnings.add(key + " has no effect on " + kind.key() + "=" + provider(kind).name());
            return;
          }
        }
      }
    }
    String origin = Objects.requireNonNull(request.entries().get(key)).origin();
    throw new InputException(origin + Words.unknown("setting", key, Core.known(registry).keySet()));
  }

  private static Mesh domain(String what, String text, int cells) {
    String bare =
        text.startsWith("[") && text.endsWith("]") ? text.substring(1, text.length() - 1) : text;
    String[] ends = bare.split(",", -1);
    if (ends.length != 2) {
      throw new InputException(
          what + ": " + Words.quote(text) + " is not left,right with decimal points");
    }
    double left = Numbers.constant(what, ends[0]);
    double right = Numbers.constant(what, ends[1]);
    if (!(right - left >= 1e-20 && right - left <= 1e20)) {
      throw new InputException(
          what + ": " + Words.quote(text) + " needs left < right, and a length from 1e-20 to 1e20");
    }
    return Mesh.uniform(left, right, cells);
  }
}
