package telegraph.internal.settings;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.Models;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;

/** Finds the model that a request names, and the settings that it then takes. */
public final class ModelChoice {
  private ModelChoice() {}

  /** Those of both dimensions, each name once, from the default on. */
  public static List<Descriptor> all(Registry registry) {
    Map<String, Descriptor> byName = new LinkedHashMap<>();
    for (boolean plane : List.of(false, true)) {
      Models.all(registry, plane).forEach(model -> byName.putIfAbsent(model.name(), model));
    }
    List<String> first = Stream.of(Kinetics.values()).map(Kinetics::key).toList();
    return byName.values().stream()
        .sorted(
            Comparator.comparingInt(
                model -> first.contains(model.name()) ? first.indexOf(model.name()) : first.size()))
        .toList();
  }

  /** The one that is named, in whichever dimension. */
  public static Descriptor named(Request request, Registry registry) {
    List<Descriptor> all = all(registry);
    List<String> names = all.stream().map(Descriptor::name).toList();
    String name = request.find(Setting.choice("model", names, "")).orElseThrow();
    return all.get(names.indexOf(name));
  }

  /** The same model in this dimension. A line also takes it by its name in the plane. */
  static Descriptor inDimension(
      Descriptor named, boolean plane, Request request, Registry registry) {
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
