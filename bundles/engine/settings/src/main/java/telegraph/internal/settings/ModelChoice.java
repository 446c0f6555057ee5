package telegraph.internal.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.Models;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.shape.ShapeReader;
import telegraph.internal.table.TableSurvey;

/** Finds the model that a request names, and the settings that it then takes. */
public final class ModelChoice {
  /** The setting that makes a model thermal. */
  static final Setting<String> CONDUCTIVITY = Setting.text("conductivity", "");

  private ModelChoice() {}

  /** Whether it takes its materials as conductivities, in SI units. */
  public static boolean isThermal(Descriptor model) {
    return model.reads(CONDUCTIVITY.name());
  }

  /**
   * The one that is named, in whichever dimension; else a thermal one if a conductivity is given.
   */
  public static Descriptor named(Request request, Registry registry) {
    List<Descriptor> all = CoreSettings.builtInModels(registry);
    List<String> names =
        Stream.concat(all.stream().map(Descriptor::name), registry.names(Kind.LAW).stream())
            .toList();
    Entry entry = request.entries().get("model");
    if (entry != null
        && entry.carried()
        && names.stream().noneMatch(entry.text()::equalsIgnoreCase)) {
      throw ProviderChoice.missing(Kind.LAW, entry.text(), registry);
    }
    String name = request.find(Setting.choice("model", names, "")).orElseThrow();
    if (names.indexOf(name) >= all.size()) {
      return law(name, false, registry);
    }
    Descriptor named = all.get(names.indexOf(name));
    Optional<Descriptor> thermal = all.stream().filter(ModelChoice::isThermal).findFirst();
    if (thermal.isEmpty()) {
      return named;
    }
    Optional<Path> table =
        gives(request, "materials", registry)
            ? request.find(CoreSettings.MATERIALS)
            : Optional.empty();
    boolean kinetic = table.filter(TableSurvey::isKinetic).isPresent();
    boolean ofHeat = !kinetic && table.filter(TableSurvey::isThermal).isPresent();
    Descriptor model =
        !request.has("model") && (ofHeat || gives(request, CONDUCTIVITY.name(), registry))
            ? thermal.get()
            : named;
    if (ofHeat && !isThermal(model)) {
      String cause =
          "%s: model=%s needs scattering and absorption, but this table gives a conductivity; type model=%s";
      throw new InputException(
          cause.formatted(table.orElseThrow(), model.name(), thermal.get().name()));
    }
    if (kinetic && isThermal(model) && !TableSurvey.isThermal(table.orElseThrow())) {
      String cause =
          "%s: model=%s needs a column conductivity, but this table gives scattering and absorption; add that column, or type model=%s%s";
      throw new InputException(
          cause.formatted(
              table.orElseThrow(),
              model.name(),
              Kinetics.HEAT.key(),
              request.has(CONDUCTIVITY.name()) ? " without conductivity" : ""));
    }
    return model;
  }

  /** Whether the case has a setting that no installed part may mean for itself. */
  private static boolean gives(Request request, String key, Registry registry) {
    return request.has(key)
        && Stream.of(Kind.values())
            .flatMap(kind -> registry.providers(kind).stream())
            .flatMap(provider -> registry.settingsIfWorking(provider).stream())
            .noneMatch(setting -> setting.name().equals(key));
  }

  /** The same model in this dimension. A line also takes it by its name in the plane. */
  static Descriptor inDimension(
      Descriptor named, boolean plane, Request request, Registry registry) {
    if (named.parts().contains(Kind.LAW)) {
      return law(named.name(), plane, registry);
    }
    return Models.all(registry, plane).stream()
        .filter(
            model ->
                model.name().equals(plane ? named.name() : named.otherName())
                    || model.name().equals(named.name()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    request.what("model")
                        + ": "
                        + named.name()
                        + " belongs to the "
                        + (plane ? "line" : "plane")
                        + (named.otherName().equals(named.name())
                            ? ""
                            : "; in the plane it is model=" + named.otherName())));
  }

  private static Descriptor law(String name, boolean plane, Registry registry) {
    return Models.ofLaw(name, plane, registry)
        .orElseThrow(
            () ->
                new InputException(
                    "model: '"
                        + name
                        + "' needs the bundle telegraph.conservation, which is not active"));
  }

  /** The text of the exact main field. A law's {@code exact} may go on with further fields. */
  static Optional<String> exact(Descriptor model, Request request) {
    return request
        .find(CoreSettings.EXACT)
        .map(text -> model.parts().contains(Kind.LAW) ? ShapeReader.split(text, ':').get(0) : text);
  }

  /** Refuses a setting that was typed for another model. */
  static void requireOwn(Descriptor model, Request request) {
    model
        .refused()
        .forEach(
            (key, instead) -> {
              if (request.isTyped(key)) {
                throw new InputException(
                    request.what(key)
                        + ": means nothing to model="
                        + model.name()
                        + "; "
                        + instead);
              }
            });
  }
}
