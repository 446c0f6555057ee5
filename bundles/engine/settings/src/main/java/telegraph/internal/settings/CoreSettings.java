package telegraph.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.api.Setting;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.Models;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Steps;

/** The settings that belong to no part. */
public final class CoreSettings {

  public static final int MOST_SNAPSHOTS = 10_000;

  public static final Setting<String> MODEL =
      Setting.text("model", "the equation; help models lists them")
          .withDefault(Kinetics.TELEGRAPH.key());

  public static final Setting<String> DOMAIN =
      Setting.text("domain", "left,right of the interval, or x0,x1,y0,y1 of a box in the plane")
          .withDefault("-pi,pi");
  public static final Setting<String> WALLS =
      Setting.text(
          "walls",
          "periodic (the default), reflecting, vacuum, or the inflow as a formula in t and v (in the plane: x, y and t)");
  public static final Setting<String> LEFT =
      Setting.text("left", "the left wall alone; wins over walls");
  public static final Setting<String> RIGHT =
      Setting.text("right", "the right wall alone; wins over walls");
  public static final Setting<String> BOTTOM =
      Setting.text("bottom", "the wall at the least y; wins over walls");
  public static final Setting<String> TOP =
      Setting.text("top", "the wall at the greatest y; wins over walls");
  public static final Setting<String> INSIDE =
      Setting.text(
          "inside",
          "the shape to solve in: disc(x,y,r), ellipse(x,y,a,b), box(x0,x1,y0,y1), polygon(x1,y1,...), outside(SHAPE), WKT, or a file such as wall.dxf#layer");
  public static final Setting<String> HOLES =
      Setting.text("holes", "solid shapes as for inside, with spaces between them");
  public static final Setting<String> SHAPE_WALLS =
      Setting.text(
          "shape-walls", "the wall of inside and holes; by default walls, or else reflecting");
  public static final Setting<Double> SNAP =
      Setting.real(
          "snap",
          0,
          1e-2,
          "join the edges of two shapes that run within this share of their size; 1e-6 if left out");
  public static final Setting<String> WRAP =
      Setting.choice(
          "wrap",
          List.of("off", "on"),
          "whether a shape that crosses a periodic side comes back in at the other");

  public static final Setting<String> ABSORPTION =
      Setting.text("absorption", "a as a formula in x (and y); 0 if left out");
  public static final Setting<String> SOURCE =
      Setting.text("source", "q as a formula in x (and y) and t; 0 if left out");
  public static final Setting<String> INTERFACES =
      Setting.text("interfaces", "x1,x2,... where the material may jump");
  public static final Setting<Path> MATERIALS =
      Setting.file(
          "materials",
          "a table of from and to (in the plane: shape), scattering, absorption and optionally source and name");
  public static final Setting<String> EXACT =
      Setting.text("exact", "the exact rho as a formula in x (and y) and t, for the errors");
  public static final Setting<String> PROBE =
      Setting.text("probe", "x1,x2,... where to report rho; in the plane x1:y1,x2:y2,...");
  public static final Setting<String> SNAPSHOTS =
      Setting.text(
          "snapshots",
          "a count of equal intervals, or a list of times, at which out=DIR keeps the solution");
  public static final Setting<Long> CELLS =
      Setting.integer(
              "cells",
              1,
              10_000_000,
              "background cells; in the plane those along x, or both counts as in 64x32")
          .withDefault(64L);
  public static final Setting<Long> DEGREE =
      Setting.integer("degree", 0, 10, "the polynomial degree p").withDefault(2L);
  public static final Setting<String> STEPPING =
      Setting.choice(
          "stepping",
          List.of("imex", "explicit", "implicit"),
          "the paper's splitting, or one table for all terms");
  public static final Setting<String> END =
      Setting.text("end", "the final time, or steady").withDefault("1");
  public static final Setting<String> DT =
      Setting.text(
              "dt",
              "the longest step: auto (stable and accurate), auto/N for an Nth of that, paper, or a number")
          .withDefault("auto");
  public static final Setting<Long> STEPS =
      Setting.integer("steps", 1, Steps.MOST, "a count of steps, instead of dt");
  public static final Setting<Double> TOLERANCE =
      Setting.real(
          "tolerance",
          1e-10,
          0.1,
          "refine until every reading is this accurate, relative to its own size");
  public static final Setting<Double> EFFORT =
      Setting.real(
          "effort",
          1e-6,
          1e6,
          "the work that tolerance may do, in units of about a minute on one core; 1 if left out");
  public static final Setting<String> CHECK =
      Setting.choice("check", List.of("on", "off"), "whether a run is judged, for resolved");
  public static final Setting<Long> GRADING =
      Setting.integer(
          "grading",
          1,
          12,
          "cut the line to fit layers and data, as tolerance does; each level halves the cells");
  public static final Setting<String> TREE =
      Setting.text("tree", "the code of a locally refined mesh, as a saved case has it");
  public static final Setting<String> INITIAL =
      Setting.choice(
          "initial", List.of("sine", "well-prepared", "cosine"), "built-in initial data");
  public static final Setting<String> RHO0 =
      Setting.text("rho0", "initial rho as a formula in x (and y)");
  public static final Setting<String> G0 =
      Setting.text(
          "g0",
          "initial g as a formula in x, or in the plane 0 or jx:jy; well prepared if left out");
  public static final Setting<Path> INITIAL_FILE =
      Setting.file("initial-file", "initial data as a CSV file of x, rho and optionally g");
  public static final Setting<Path> FROM =
      Setting.file("from", "the folder of a saved run to continue");
  public static final Setting<String> LEAP =
      Setting.choice("leap", List.of("auto", "off"), "cover many steps in one pass");
  public static final Setting<String> KERNEL =
      Setting.choice(
          "kernel", List.of("auto", "vector", "plain"), "the step kernel; all give the same bits");
  public static final Setting<Long> THREADS =
      Setting.integer("threads", 1, 4096, "all cores if left out; results do not depend on it");
  public static final Setting<Path> OUT = Setting.file("out", "a folder for files and plots");
  public static final Setting<String> FORMAT =
      Setting.choice(
          "format",
          List.of("text", "json", "csv", "latex", "markdown"),
          "the form of standard output");
  public static final Setting<String> PLOT_X =
      Setting.text("plot-x", "the numeric setting or result that a study plots against");
  public static final Setting<String> PLOT_Y =
      Setting.text("plot-y", "the numeric setting or result that a study plots");

  public static final Setting<String> SCALE =
      Setting.choice(
          "scale", List.of("auto", "linear", "log"), "the scale of the solution in pictures");
  public static final Setting<String> VIEW =
      Setting.text("view", "x0,x1,y0,y1 of the part of the plane that pictures show");
  public static final Setting<String> COLUMNS =
      Setting.text("columns", "key1,key2,... the columns that a table shows");

  public static final List<Setting<?>> ALL =
      List.of(
          MODEL,
          Kinetics.EPSILON,
          Kinetics.VELOCITY,
          DOMAIN,
          WALLS,
          LEFT,
          RIGHT,
          BOTTOM,
          TOP,
          INSIDE,
          HOLES,
          SHAPE_WALLS,
          SNAP,
          WRAP,
          Kinetics.SCATTERING,
          ABSORPTION,
          SOURCE,
          INTERFACES,
          MATERIALS,
          CELLS,
          DEGREE,
          STEPPING,
          END,
          DT,
          STEPS,
          TOLERANCE,
          EFFORT,
          CHECK,
          GRADING,
          TREE,
          INITIAL,
          RHO0,
          G0,
          INITIAL_FILE,
          EXACT,
          PROBE,
          SNAPSHOTS,
          FROM,
          LEAP,
          KERNEL,
          THREADS,
          OUT,
          FORMAT,
          PLOT_X,
          PLOT_Y,
          SCALE,
          VIEW,
          COLUMNS);

  /** The settings of the initial data, which only a new simulation reads. */
  public static final List<Setting<?>> INITIAL_DATA =
      List.of(INITIAL, RHO0, G0, INITIAL_FILE, FROM);

  /** These say where and how a command works, and are no part of the case that a run saves. */
  static final List<Setting<?>> TRANSIENT =
      List.of(FROM, CHECK, THREADS, OUT, FORMAT, PLOT_X, PLOT_Y, SCALE, VIEW, COLUMNS);

  /** The names that no part may declare. The list is that of release 1.0, and must not grow. */
  static final Set<String> RESERVED =
      Set.of(
          ("model epsilon velocity domain cells degree stepping end dt steps initial rho0 g0"
                  + " initial-file from leap kernel threads out format mesh basis flux stabilization tableau")
              .split(" "));

  private CoreSettings() {}

  public static int threads(Request request) {
    return request
        .find(THREADS)
        .orElse((long) Runtime.getRuntime().availableProcessors())
        .intValue();
  }

  /** Every setting that exists at this moment, by name; a kind is a choice of the installed. */
  public static Map<String, Setting<?>> known(Registry registry) {
    Map<String, Setting<?>> known = new LinkedHashMap<>();
    for (Setting<?> setting : ALL) {
      known.put(setting.name(), setting);
    }
    List<Descriptor> models = models(registry);
    known.put(
        "model",
        Setting.choice("model", models.stream().map(Descriptor::name).toList(), MODEL.help()));
    models.forEach(model -> model.settings().forEach(own -> known.putIfAbsent(own.name(), own)));
    for (Kind kind : Kind.values()) {
      List<String> names =
          Stream.of(Kind.values())
              .filter(rival -> rival.setting().equals(kind.setting()))
              .flatMap(rival -> registry.names(rival).stream())
              .toList();
      String help = "the " + kind.key() + " service";
      Setting<String> choice =
          names.isEmpty()
              ? Setting.text(kind.setting(), help)
              : Setting.choice(kind.setting(), names, help);
      known.putIfAbsent(kind.setting(), choice.withDefault(kind.defaultName()));
      for (Provider provider : registry.providers(kind)) {
        for (Setting<?> setting : registry.settingsIfWorking(provider)) {
          known.putIfAbsent(setting.name(), setting);
        }
      }
    }
    return known;
  }

  /** The common settings that a model takes, some of them in its own form, and then its others. */
  static List<Setting<?>> of(Descriptor model) {
    Map<String, Setting<?>> byName = new LinkedHashMap<>();
    Stream.concat(ALL.stream(), model.settings().stream())
        .forEach(setting -> byName.put(setting.name(), setting));
    byName.keySet().removeAll(model.refused().keySet());
    return List.copyOf(byName.values());
  }

  /** The models of both dimensions, each name once, from the default on. */
  public static List<Descriptor> models(Registry registry) {
    List<Descriptor> all = new ArrayList<>(builtInModels(registry));
    for (String law : registry.names(Kind.LAW)) {
      try {
        Models.ofLaw(law, true, registry).ifPresent(all::add);
      } catch (RunException | InputException broken) {
        continue; // it is blamed when it is chosen, and must not spoil the others
      }
    }
    return all;
  }

  /** Those that no part supplies. */
  static List<Descriptor> builtInModels(Registry registry) {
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
}
