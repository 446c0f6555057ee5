package telegraph.internal.settings;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.internal.formula.Formula;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Problem;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Method;
import telegraph.internal.setup.Setup;
import telegraph.internal.shape.ShapeReader;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/** Validates a request: it finds the model, the dimension and the parts, and reads the files. */
final class CaseReader {
  private static final int MOST_ORDINATES_IN_PLANE = 32;

  /** The final time, if {@code end} is one. */
  private static final Setting<Double> FINAL_TIME =
      Setting.real("end", 0, 1e100, "").withDefault(1.0);

  /** Every setting that has a value, defaults included. */
  final Map<String, Object> values = new LinkedHashMap<>();

  final Map<Kind, List<Setting<?>>> declared = new EnumMap<>(Kind.class);

  /** The request without the model's own defaults. */
  final Request stated;

  private final Request request;
  final Settings core;
  final ShapeFiles shapeFiles;
  final Setup setup;

  private final Registry registry;
  private final Map<Kind, Provider> providers = new EnumMap<>(Kind.class);
  private final boolean plane;

  CaseReader(Request typed, Registry registry) {
    this.registry = registry;
    Descriptor named = ModelChoice.named(typed, registry);
    Request given =
        typed.withDefaults(
            named
                .conventions()
                .defaults(key -> Optional.ofNullable(typed.entries().get(key)).map(Entry::text)));
    // A part may own a name such as "holes", so the line's parts are asked before the dimension.
    String[] ofParts = chooseParts(given, named, false);
    plane = PlaneReader.isPlane(given.without(ofParts));
    Descriptor model = ModelChoice.inDimension(named, plane, given, registry);
    ofParts = plane ? chooseParts(given, model, true) : ofParts;
    ModelChoice.requireOwn(model, given.without(ofParts));
    Problem problem;
    if (plane) {
      request = PlaneReader.withoutReplaced(given);
      Request own = request.without(ofParts);
      PlaneReader reader = new PlaneReader(own, model);
      PlaneProblem read = reader.problem();
      problem = read;
      shapeFiles = reader.files();
      core =
          read(CoreSettings.of(model), own.without("cells", "velocity"))
              .with(CoreSettings.CELLS, (long) read.grid().nx());
      values.put(
          "cells",
          GridReader.hasPair(own)
              ? read.grid().nx() + "x" + read.grid().ny()
              : (Object) (long) read.grid().nx());
      values.replace(
          "velocity", Numbers.full(read.velocity().x()) + ":" + Numbers.full(read.velocity().y()));
      values.put("domain", read.box());
    } else {
      ProblemReader.refuseWhatIsForThePlane(given.without(ofParts));
      List<MaterialsTable.Layer> table =
          given
              .without(ofParts)
              .find(CoreSettings.MATERIALS)
              .map(file -> MaterialsTable.read(file, ModelChoice.isThermal(model)))
              .orElse(List.of());
      request = ProblemReader.withoutReplaced(given, table);
      core = read(CoreSettings.of(model), request.without(ofParts));
      LineProblem read = ProblemReader.read(request.without(ofParts), model, table);
      problem = read;
      shapeFiles = new ShapeFiles();
      if (read.tabulated()) {
        values.put("domain", Numbers.full(read.left()) + "," + Numbers.full(read.right()));
      }
    }
    values.put("model", model.name());
    if (!request.has("wrap")) {
      values.remove("wrap"); // a saved case must not say that the default was meant
    }
    OptionalDouble end = end();
    Setup.Start start = model.reads("initial") ? ownStart() : start(problem, end.isEmpty());
    Map<Kind, Method.Choice> parts = parts(problem, plane || model.conventions().cutsPieces());
    for (String key : request.entries().keySet()) {
      if (!values.containsKey(key) && request.isTyped(key) && !key.equals("basis")) {
        explainUnused(key);
      }
    }
    Map<String, String> origins = new HashMap<>();
    stated =
        request.without(
            given
                .without(typed.entries().keySet().toArray(String[]::new))
                .entries()
                .keySet()
                .toArray(String[]::new));
    stated.entries().keySet().forEach(key -> origins.put(key, request.what(key)));
    setup =
        new Setup(
            model,
            core,
            problem,
            start,
            end,
            MethodReader.read(core, request, ordinates(), parts),
            origins);
  }

  private OptionalDouble end() {
    String text = core.get(CoreSettings.END);
    boolean steady = text.equalsIgnoreCase("steady");
    if (text.matches("(?i)[a-z]{3,}") && !steady) {
      throw new InputException(
          request.what("end")
              + ": "
              + Words.unknown("word", text, List.of("steady"))
              + " (a time will do too)");
    }
    OptionalDouble end =
        steady ? OptionalDouble.empty() : OptionalDouble.of(request.find(FINAL_TIME).orElseThrow());
    values.put("end", steady ? "steady" : (Object) end.getAsDouble());
    if (values.containsKey("steps")) {
      values.remove("dt");
    }
    return end;
  }

  /** For a model whose {@code initial} is formulas, with colons between them. */
  private Setup.Start ownStart() {
    // With t, which is 0 here, one text serves as the initial state, a wall's and the exact one.
    String[] space =
        Stream.of("x", "y", "t")
            .filter(
                name ->
                    name.equals("y") ? plane : name.equals("x") || providers.containsKey(Kind.LAW))
            .toArray(String[]::new);
    List<Formula> formulas =
        request.find(Setting.text("initial", "")).stream()
            .flatMap(text -> ShapeReader.split(text, ':').stream())
            .map(text -> Formula.of(request.what("initial"), text, space))
            .toList();
    return new Setup.Start(false, Optional.empty(), formulas, "");
  }

  private Setup.Start start(Problem problem, boolean steady) {
    boolean zero =
        (!problem.isPeriodic() || problem.tabulated() || problem.hasSource() || steady)
            && Stream.of("initial", "rho0", "initial-file").noneMatch(request::has);
    if (values.containsKey("rho0") || values.containsKey("initial-file") || zero) {
      values.remove("initial");
    }
    if (values.containsKey("g0") && !values.containsKey("rho0")) {
      throw new InputException(request.what("g0") + ": needs rho0 too");
    }
    Stream<Formula> formulas =
        problem instanceof PlaneProblem read
            ? Stream.concat(read.rho0().stream(), read.g0().stream())
            : Stream.of(CoreSettings.RHO0, CoreSettings.G0)
                .flatMap(
                    setting ->
                        core
                            .find(setting)
                            .map(text -> Formula.of(request.what(setting.name()), text))
                            .stream());
    return new Setup.Start(
        zero,
        core.find(CoreSettings.INITIAL_FILE),
        formulas.toList(),
        core.get(CoreSettings.INITIAL));
  }

  private Map<Kind, Method.Choice> parts(Problem problem, boolean onPieces) {
    Map<Kind, Method.Choice> parts = new EnumMap<>(Kind.class);
    providers.forEach(
        (kind, provider) -> {
          ProviderChoice.requireDimension(request, provider, onPieces, registry);
          // The paper's cuts stand in for the walls and interfaces that its problems lack.
          boolean uncut =
              kind == Kind.MESH
                  && problem.hasStructure()
                  && !request.has("cuts")
                  && provider.name().equals(kind.defaultName());
          values.put(kind.setting(), provider.name());
          List<Setting<?>> own = Objects.requireNonNull(declared.get(kind));
          parts.put(
              kind,
              new Method.Choice(
                  provider, read(own, uncut ? request.with("cuts", "none") : request)));
        });
    return parts;
  }

  private OptionalInt ordinates() {
    if (!(providers.containsKey(Kind.VELOCITIES)
        && values.get("ordinates") instanceof Long count)) {
      return OptionalInt.empty();
    }
    if (plane && count > MOST_ORDINATES_IN_PLANE) {
      throw new InputException(
          request.what("ordinates")
              + ": the limit in the plane is "
              + MOST_ORDINATES_IN_PLANE
              + ", which makes 1024 directions");
    }
    if (count % 2 != 0) {
      throw new InputException(
          request.what("ordinates") + ": " + count + " is odd, but velocities come in pairs");
    }
    return OptionalInt.of(count.intValue());
  }

  private Settings read(List<Setting<?>> settings, Request from) {
    Settings read = Settings.defaults();
    for (Setting<?> setting : settings) {
      read = read(setting, from, read);
    }
    return read;
  }

  private <T> Settings read(Setting<T> setting, Request from, Settings settings) {
    Optional<T> value = from.find(setting);
    value.ifPresent(found -> values.put(setting.name(), found));
    return value.map(found -> settings.with(setting, found)).orElse(settings);
  }

  /** Chooses the providers, and gives the names of the settings that they declare. */
  private String[] chooseParts(Request given, Descriptor model, boolean inPlane) {
    providers.clear();
    declared.clear();
    Set<String> claimed = new HashSet<>();
    for (Kind kind : Kind.values()) {
      if (model.parts().contains(kind) && !(inPlane && ProviderChoice.isForTheLine(kind))) {
        String usual = inPlane && kind == Kind.VELOCITIES ? "gauss" : kind.defaultName();
        Provider provider =
            ProviderChoice.choose(
                kind, usual, given, registry, inPlane || model.conventions().cutsPieces());
        providers.put(kind, provider);
        declared.put(kind, ProviderChoice.declaredBy(provider, registry, claimed));
      }
    }
    return claimed.toArray(new String[0]);
  }

  /** A setting of what is not in use is a slip, unless another part or model was chosen by name. */
  private void explainUnused(String key) {
    for (Kind kind : Kind.values()) {
      for (Provider provider : registry.providers(kind)) {
        if (kind.setting().equals(key)
            || registry.settingsIfWorking(provider).stream()
                .anyMatch(own -> own.name().equals(key))) {
          if (plane && ProviderChoice.isForTheLine(kind)) {
            throw PlaneReader.forTheLine(request, key);
          }
          String choice = providers.containsKey(kind) ? kind.setting() : "model";
          if (!request.has(choice)) {
            throw belongsTo(
                key,
                choice,
                kind == Kind.VELOCITIES && !providers.containsKey(kind)
                    ? Kinetics.transport(plane).key()
                    : provider.name());
          }
          Remarks.warn(key + " has no effect on " + choice + "=" + values.get(choice));
          return;
        }
      }
    }
    for (Descriptor other : CoreSettings.models(registry)) {
      if (other.reads(key)) {
        throw belongsTo(key, "model", other.name());
      }
    }
    String origin = Objects.requireNonNull(request.entries().get(key)).origin();
    throw new InputException(
        origin + Words.unknown("setting", key, CoreSettings.known(registry).keySet()));
  }

  private InputException belongsTo(String key, String choice, String name) {
    return new InputException(
        request.what(key) + ": belongs to " + choice + "=" + name + ", so add that");
  }
}
