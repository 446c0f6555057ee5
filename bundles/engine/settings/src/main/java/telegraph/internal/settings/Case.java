package telegraph.internal.settings;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.internal.formula.Formula;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.PlacedFormula;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Problem;
import telegraph.internal.stages.Stepping;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/** Validated settings: the problem, and the provider chosen for each part. */
public final class Case {
  public static final int MOST_SNAPSHOTS = 10_000;
  private static final int MOST_ORDINATES_IN_PLANE = 32;

  /** The final time, if {@code end} is one. */
  private static final Setting<Double> FINAL_TIME =
      Setting.real("end", 0, 1e100, "").withDefault(1.0);

  private final Request request;
  private final Map<Kind, Provider> providers = new EnumMap<>(Kind.class);
  private final Map<Kind, Settings> partSettings = new EnumMap<>(Kind.class);
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Set<String> warnings = new CopyOnWriteArraySet<>();
  private final Settings core;
  private final Problem problem;
  private final ShapeFiles shapeFiles;

  private Case(Request given, Registry registry) {
    warnings.addAll(given.warnings());
    Map<Kind, List<Setting<?>>> declared = new EnumMap<>(Kind.class);
    // A part may own a name such as "holes", so the line's parts are asked before the dimension.
    String[] ofParts = chooseParts(given, false, registry, declared);
    boolean plane = isPlane(given.without(ofParts));
    if (plane) {
      ofParts = chooseParts(given, true, registry, declared);
      request = PlaneReader.withoutReplaced(given);
      Request own = request.without(ofParts);
      PlaneReader reader = new PlaneReader(own);
      PlaneProblem read = reading(reader::problem);
      problem = read;
      shapeFiles = reader.files();
      core =
          read(CoreSettings.ALL, own.without("cells", "velocity"))
              .with(CoreSettings.CELLS, (long) read.grid().nx());
      values.put(
          "cells",
          GridReader.hasPair(own)
              ? read.grid().nx() + "x" + read.grid().ny()
              : (Object) (long) read.grid().nx());
      values.put(
          "velocity", Numbers.full(read.velocity().x()) + ":" + Numbers.full(read.velocity().y()));
      values.put("domain", read.box());
    } else {
      ProblemReader.refuseWhatIsForThePlane(given.without(ofParts));
      Optional<Path> file = given.without(ofParts).find(CoreSettings.MATERIALS);
      List<MaterialsTable.Layer> table =
          file.isEmpty() ? List.of() : reading(() -> MaterialsTable.read(file.get()));
      request = ProblemReader.withoutReplaced(given, table);
      Request own = request.without(ofParts);
      core = read(CoreSettings.ALL, isKinetic(own) ? own.with("model", "slab") : own);
      problem = reading(() -> ProblemReader.read(own, table));
      shapeFiles = new ShapeFiles();
    }
    ProviderChoice.requireDimension(request, provider(Kind.STABILIZATION), plane, registry);

    settle();
    // The paper's cuts stand in for the walls and interfaces that its problems lack.
    boolean uncut =
        !plane
            && problem.hasStructure()
            && !request.has("cuts")
            && provider(Kind.MESH).name().equals(Kind.MESH.defaultName());
    for (Map.Entry<Kind, List<Setting<?>>> part : declared.entrySet()) {
      values.put(part.getKey().key(), provider(part.getKey()).name());
      partSettings.put(
          part.getKey(), read(part.getValue(), uncut ? request.with("cuts", "none") : request));
    }
    for (String key : request.entries().keySet()) {
      if (!values.containsKey(key) && request.isTyped(key) && !key.equals("basis")) {
        explainUnused(key, registry);
      }
    }
    if (plane && ordinates() > MOST_ORDINATES_IN_PLANE) {
      throw new InputException(
          what("ordinates")
              + ": the limit in the plane is "
              + MOST_ORDINATES_IN_PLANE
              + ", which makes 1024 directions");
    }
    if (isKinetic(given) && ordinates() % 2 != 0) {
      throw new InputException(
          what("ordinates") + ": " + ordinates() + " is odd, but velocities come in pairs");
    }
  }

  public static Case resolve(Request request, Registry registry) {
    return new Case(request, registry);
  }

  /**
   * The case that changes make of an earlier one. Walls or a source that come or go change the
   * default of the initial data, but not what the run started from.
   */
  public static Case continued(
      Request earlier, boolean fromZero, Request changes, Registry registry) {
    Case next = new Case(earlier.overriddenBy(changes), registry);
    if (next.startsFromZero() == fromZero) {
      return next;
    }
    Request start = Request.of(fromZero ? "rho0=0" : "initial=sine").asCarried();
    return new Case(earlier.overriddenBy(start).overriddenBy(changes), registry);
  }

  /** Whether a shape, or a domain of four numbers, makes the case two-dimensional. */
  public static boolean isPlane(Request request) {
    return PlaneReader.isPlane(request);
  }

  public <T> T get(Setting<T> setting) {
    return core.get(setting);
  }

  public <T> Optional<T> find(Setting<T> setting) {
    return core.find(setting);
  }

  /** The kinds of part that this case uses. */
  public Set<Kind> kinds() {
    return Collections.unmodifiableSet(providers.keySet());
  }

  public Provider provider(Kind kind) {
    return Objects.requireNonNull(providers.get(kind));
  }

  public Settings settings(Kind kind) {
    return Objects.requireNonNull(partSettings.get(kind));
  }

  public Problem problem() {
    return problem;
  }

  public ShapeFiles shapeFiles() {
    return shapeFiles;
  }

  /** The background cells along x. */
  public int cells() {
    return get(CoreSettings.CELLS).intValue();
  }

  /** Δx. */
  public double spacing() {
    return problem.length() / cells();
  }

  public int degree() {
    return get(CoreSettings.DEGREE).intValue();
  }

  /** The count that was asked for; 2 where there is no such setting. */
  public int ordinates() {
    return values.get("ordinates") instanceof Long count ? count.intValue() : 2;
  }

  public Stepping stepping() {
    return Stepping.valueOf(get(CoreSettings.STEPPING).toUpperCase(Locale.ROOT));
  }

  public boolean hasAutomaticStep() {
    return get(CoreSettings.DT).matches("(?i)auto(/[1-9]\\d{0,5})?")
        && find(CoreSettings.STEPS).isEmpty();
  }

  /** The N of {@code dt=auto/N}, and else 1. */
  public int stepDivisor() {
    String dt = get(CoreSettings.DT);
    return hasAutomaticStep() && dt.contains("/") ? Integer.parseInt(dt.substring(5)) : 1;
  }

  /** Whether the mesh on a line is cut to fit the problem. */
  public boolean isGraded() {
    return find(CoreSettings.GRADING).isPresent();
  }

  /** Those of rho0 and g0, as far as they are given. */
  public List<PlacedFormula> initialFormulas() {
    Stream<Formula> formulas =
        problem instanceof PlaneProblem plane
            ? Stream.concat(plane.rho0().stream(), plane.g0().stream())
            : Stream.of(CoreSettings.RHO0, CoreSettings.G0)
                .flatMap(
                    setting ->
                        find(setting).map(text -> Formula.of(what(setting.name()), text)).stream());
    return isSteady()
        ? List.of()
        : formulas.map(formula -> new PlacedFormula(formula, problem.ranges())).toList();
  }

  /** Whether a run is to be judged. */
  public boolean isChecked() {
    return get(CoreSettings.CHECK).equals("on");
  }

  /** Whether the user chose this value. A saved case file spells out the defaults too. */
  public boolean insistsOn(String key, String usual) {
    Entry entry = request.entries().get(key);
    return entry != null && (entry.origin().isEmpty() || !entry.text().equalsIgnoreCase(usual));
  }

  public int threads() {
    return CoreSettings.threads(request);
  }

  public boolean isSteady() {
    return get(CoreSettings.END).equalsIgnoreCase("steady");
  }

  /** The final time; 0 for a steady state, which takes the data of that time. */
  public double end() {
    return isSteady() ? 0 : request.find(FINAL_TIME).orElseThrow();
  }

  /** Whether a new simulation starts from zero, for want of initial data. */
  public boolean startsFromZero() {
    return (!problem.isPeriodic() || problem.tabulated() || problem.hasSource() || isSteady())
        && !request.has("initial")
        && !request.has("rho0")
        && !request.has("initial-file");
  }

  /** The times of the snapshots from {@code start} on, ascending. */
  public List<Double> snapshots(double start) {
    return find(CoreSettings.SNAPSHOTS).isEmpty() || isSteady()
        ? List.of()
        : SnapshotTimes.of(request, start, end());
  }

  /** Every setting that defines the case, defaults included. */
  public Map<String, Object> values() {
    Map<String, Object> own = new LinkedHashMap<>(values);
    for (Setting<?> setting : CoreSettings.TRANSIENT) {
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
    return request.what(key);
  }

  /** What the next scheme inherits; settings of parts that are not in use now stay for later. */
  public Request carried() {
    return request.without("from", "out", "format").asCarried();
  }

  /** Settles the settings that depend on each other. */
  private void settle() {
    if (get(CoreSettings.END).matches("(?i)[a-z]{3,}") && !isSteady()) {
      throw new InputException(
          what("end")
              + ": "
              + Words.unknown("word", get(CoreSettings.END), List.of("steady"))
              + " (a time will do too)");
    }
    values.put("end", isSteady() ? "steady" : (Object) end());
    if (problem instanceof LineProblem line && line.tabulated()) {
      values.put("domain", Numbers.full(line.left()) + "," + Numbers.full(line.right()));
    }
    if (values.containsKey("steps")) {
      values.remove("dt");
    }
    if (values.containsKey("rho0") || values.containsKey("initial-file") || startsFromZero()) {
      values.remove("initial");
    }
    if (values.containsKey("g0") && !values.containsKey("rho0")) {
      throw new InputException(what("g0") + ": needs rho0 too");
    }
    warnings.addAll(CaseAdvice.of(this, request));
    snapshots(0);
  }

  private Settings read(List<Setting<?>> declared, Request from) {
    Settings settings = Settings.defaults();
    for (Setting<?> setting : declared) {
      settings = read(setting, from, settings);
    }
    return settings;
  }

  private <T> Settings read(Setting<T> setting, Request from, Settings settings) {
    Optional<T> value = from.find(setting);
    if (value.isEmpty()) {
      return settings;
    }
    values.put(setting.name(), value.get());
    return settings.with(setting, value.get());
  }

  private static boolean isKinetic(Request request) {
    return List.of("slab", "transport").contains(request.find(CoreSettings.MODEL).orElseThrow());
  }

  /** Chooses the providers, and gives the names of the settings that they declare. */
  private String[] chooseParts(
      Request given, boolean plane, Registry registry, Map<Kind, List<Setting<?>>> declared) {
    providers.clear();
    declared.clear();
    Set<String> claimed = new HashSet<>();
    for (Kind kind : Kind.values()) {
      if (kind == Kind.VELOCITIES
          ? isKinetic(given)
          : !(plane && ProviderChoice.isForTheLine(kind))) {
        String usual = plane && kind == Kind.VELOCITIES ? "gauss" : kind.defaultName();
        providers.put(kind, ProviderChoice.choose(kind, usual, given, registry, plane));
        declared.put(kind, ProviderChoice.declaredBy(provider(kind), registry, claimed));
      }
    }
    return claimed.toArray(new String[0]);
  }

  /** A setting for a part that is not in use is a slip, unless another part was chosen by name. */
  private void explainUnused(String key, Registry registry) {
    for (Kind kind : Kind.values()) {
      for (Provider provider : registry.providers(kind)) {
        boolean owns = kind.key().equals(key);
        for (Setting<?> setting : registry.settingsIfWorking(provider)) {
          owns |= setting.name().equals(key);
        }
        if (owns && problem instanceof PlaneProblem && ProviderChoice.isForTheLine(kind)) {
          throw PlaneReader.forTheLine(request, key);
        }
        if (owns) {
          String choice = providers.containsKey(kind) ? kind.key() : "model";
          if (!request.has(choice)) {
            throw new InputException(
                what(key)
                    + ": belongs to "
                    + choice
                    + "="
                    + (providers.containsKey(kind)
                        ? provider.name()
                        : problem instanceof PlaneProblem ? "transport" : "slab")
                    + ", so add that");
          }
          warnings.add(key + " has no effect on " + choice + "=" + values.get(choice));
          return;
        }
      }
    }
    String origin = Objects.requireNonNull(request.entries().get(key)).origin();
    throw new InputException(
        origin + Words.unknown("setting", key, CoreSettings.known(registry).keySet()));
  }
}
