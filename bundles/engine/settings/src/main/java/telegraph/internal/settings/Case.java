package telegraph.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import telegraph.api.Setting;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.setup.Setup;
import telegraph.internal.text.Remarks;

/**
 * Validated settings, as the user sees and saves them. The numerics get only its {@link #setup}.
 */
public final class Case {
  private final CaseReader read;
  private final Request request;
  private final Map<String, Object> values;
  private final Setup setup;
  private final Set<String> warnings;

  private Case(
      CaseReader read,
      Request request,
      Map<String, Object> values,
      Setup setup,
      Set<String> warnings) {
    this.read = read;
    this.request = request;
    this.values = values;
    this.setup = setup;
    this.warnings = warnings;
  }

  public static Case resolve(Request request, Registry registry) {
    Set<String> warnings = new CopyOnWriteArraySet<>(request.warnings());
    CaseReader read = Remarks.heardBy(warnings::add, () -> new CaseReader(request, registry));
    warnings.addAll(CaseAdvice.of(read.setup, read.stated));
    Case resolved = new Case(read, read.stated, read.values, read.setup, warnings);
    resolved.snapshots(0);
    resolved.view();
    return resolved;
  }

  /**
   * The case that changes make of an earlier one. Walls or a source that come or go change the
   * default of the initial data, but not what the run started from.
   */
  public static Case continued(
      Request earlier, boolean fromZero, Request changes, Registry registry) {
    Case next = resolve(earlier.overriddenBy(changes), registry);
    if (next.setup.startsFromZero() == fromZero) {
      return next;
    }
    Request start = Request.of(fromZero ? "rho0=0" : "initial=sine").asCarried();
    return resolve(earlier.overriddenBy(start).overriddenBy(changes), registry);
  }

  /** Whether a shape, or a domain of four numbers, makes the case two-dimensional. */
  public static boolean isPlane(Request request) {
    return PlaneReader.isPlane(request);
  }

  public Setup setup() {
    return setup;
  }

  /** The case of the method that its tolerance chose, which then needs no tolerance. */
  public Case settledOn(Setup chosen) {
    Request settled = request.without("tolerance", "effort");
    Map<String, Object> all = new LinkedHashMap<>(values);
    all.keySet().removeAll(List.of("tolerance", "effort"));
    for (Map.Entry<String, Object> change : MethodReader.changes(setup, chosen).entrySet()) {
      Kind.ofKey(change.getKey())
          .map(read.declared::get)
          .ifPresent(old -> old.forEach(own -> all.remove(own.name())));
      all.put(change.getKey(), change.getValue());
      settled = settled.with(change.getKey(), change.getValue().toString());
    }
    return new Case(read, settled, all, chosen, warnings);
  }

  public <T> T get(Setting<T> setting) {
    return read.core.get(setting);
  }

  public <T> Optional<T> find(Setting<T> setting) {
    return values.containsKey(setting.name()) ? read.core.find(setting) : Optional.empty();
  }

  public ShapeFiles shapeFiles() {
    return read.shapeFiles;
  }

  /** Whether a run is to be judged. */
  public boolean isChecked() {
    return get(CoreSettings.CHECK).equals("on");
  }

  /** Whether the user gave this setting. */
  public boolean gives(String key) {
    return request.has(key);
  }

  /** Whether the user chose this value. A saved case file spells out the defaults too. */
  public boolean insistsOn(String key, String usual) {
    Entry entry = request.entries().get(key);
    return entry != null && (entry.origin().isEmpty() || !entry.text().equalsIgnoreCase(usual));
  }

  /** The times of the snapshots from {@code start} on, ascending. */
  public List<Double> snapshots(double start) {
    return find(CoreSettings.SNAPSHOTS).isEmpty() || setup.isSteady()
        ? List.of()
        : SnapshotTimes.of(request, start, setup.end());
  }

  /** The part x₀, x₁, y₀, y₁ of the domain that pictures show, if one is chosen. */
  public Optional<double[]> view() {
    return find(CoreSettings.VIEW)
        .map(text -> ViewReader.read(request.what("view"), text, setup.problem()));
  }

  /** Every setting that defines the case, defaults included. */
  public Map<String, Object> values() {
    Map<String, Object> own = new LinkedHashMap<>(values);
    CoreSettings.TRANSIENT.forEach(setting -> own.remove(setting.name()));
    return own;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Reads files of this case; what the readers warn of joins its {@link #warnings}. */
  public <R> R reading(Supplier<R> work) {
    return Remarks.heardBy(warnings::add, work);
  }

  /** What the next scheme inherits; settings of parts that are not in use now stay for later. */
  public Request carried() {
    return request.without("from", "out", "format").asCarried();
  }
}
