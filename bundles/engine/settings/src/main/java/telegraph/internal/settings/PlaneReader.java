package telegraph.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Shape;
import telegraph.internal.geometry.Side;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Point;
import telegraph.internal.problem.Wall;
import telegraph.internal.problem.Zone;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.shape.Move;
import telegraph.internal.shape.ShapeReader;
import telegraph.internal.shape.Snapping;
import telegraph.internal.table.TableSurvey;
import telegraph.internal.table.Thermal;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/** Makes a problem in the plane from the settings that describe it. */
final class PlaneReader {
  private static final int MOST_DEGREE = 6;
  private static final int MOST_PROBES = 10_000;
  private static final double USUAL_SNAP = 1e-6;
  private static final String[] IN_SPACE = {"x", "y"};
  private static final String[] IN_TIME = {"x", "y", "t"};

  private final Request request;
  private final Descriptor model;
  private final ShapeReader shapes;
  private final List<Zone> zones = new ArrayList<>();
  private final ShapeFiles files = new ShapeFiles();

  PlaneReader(Request request, Descriptor model) {
    this.request = request;
    this.model = model;
    shapes =
        new ShapeReader(
            ModelChoice.isThermal(model), request.find(CoreSettings.SNAP).orElse(USUAL_SNAP));
  }

  /** Whether a shape, or a domain of four numbers, makes the case two-dimensional. */
  static boolean isPlane(Request request) {
    return request.has("inside")
        || request.has("holes")
        || ShapeReader.split(request.find(CoreSettings.DOMAIN).orElseThrow(), ',').size() == 4
        || request.find(CoreSettings.MATERIALS).filter(TableSurvey::hasShapes).isPresent();
  }

  /** Without the inherited sides that a new {@code walls} replaces. */
  static Request withoutReplaced(Request request) {
    Request rest = request;
    for (String key : List.of("left", "right", "bottom", "top", "shape-walls")) {
      rest = request.isTyped("walls") && !request.isTyped(key) ? rest.without(key) : rest;
    }
    return rest;
  }

  PlaneProblem problem() {
    refuseWhatIsForTheLine();
    Optional<Wall> everywhere = wall(CoreSettings.WALLS);
    Map<Side, Wall> sides = new EnumMap<>(Side.class);
    addSides(Side.LEFT, CoreSettings.LEFT, CoreSettings.RIGHT, everywhere, sides);
    addSides(Side.BOTTOM, CoreSettings.BOTTOM, CoreSettings.TOP, everywhere, sides);
    zones.add(
        new Zone.Material(
            "background",
            "background",
            Shape.EVERYWHERE,
            (ModelChoice.isThermal(model)
                    ? formula(ModelChoice.CONDUCTIVITY, IN_SPACE).map(Thermal::resistivity)
                    : formula(Kinetics.SCATTERING, IN_SPACE))
                .orElse(Formula.of("scattering", "1", IN_SPACE)),
            formula(CoreSettings.ABSORPTION, IN_SPACE)
                .orElse(Formula.of("absorption", "0", IN_SPACE)),
            formula(CoreSettings.SOURCE, IN_TIME)));
    request.find(CoreSettings.MATERIALS).ifPresent(this::addTable);
    Optional<Shape> inside = addSolids(everywhere);
    Grid grid =
        GridReader.read(
            request,
            () -> defaultBox(inside),
            !sides.containsKey(Side.LEFT),
            !sides.containsKey(Side.BOTTOM));
    if (request.find(CoreSettings.WRAP).orElseThrow().equals("on")) {
      List<Zone> wrapped = PeriodicShapes.wrapped(zones, grid);
      zones.clear();
      zones.addAll(wrapped);
    }
    PlaneProblem problem =
        new PlaneProblem(
            grid,
            snapped(grid),
            Collections.unmodifiableMap(sides),
            request.has("materials"),
            ModelChoice.exact(model, request)
                .map(text -> Formula.of(request.what("exact"), text, IN_TIME)),
            probes(),
            point("velocity", request.has("velocity") ? entry("velocity").text() : "1:0"),
            formula(CoreSettings.RHO0, IN_SPACE),
            current());
    // The usual box round inside has no side that anything could cross.
    if (!request.has("wrap")
        && (request.has("domain") || inside.flatMap(Shape::bounds).isEmpty())) {
      PeriodicShapes.warnIfCutOff(problem);
    }
    return problem;
  }

  private double[] defaultBox(Optional<Shape> inside) {
    return ModelChoice.isThermal(model) && inside.flatMap(Shape::bounds).isEmpty()
        ? GridReader.boxRoundRows(zones.subList(1, zones.size()))
        : GridReader.boxAround(inside);
  }

  ShapeFiles files() {
    return files.of(shapes);
  }

  private void refuseWhatIsForTheLine() {
    for (String key : List.of("mesh", "interfaces", "grading", "initial-file")) {
      if (request.has(key)) {
        throw forTheLine(request, key);
      }
    }
    if (request.has("basis") && !entry("basis").text().equalsIgnoreCase("gauss-legendre")) {
      throw new InputException(
          request.what("basis")
              + ": "
              + Words.quote(entry("basis").text())
              + " belongs to the line; the plane has its own orthonormal basis");
    }

    if (request.find(CoreSettings.DEGREE).orElseThrow() > MOST_DEGREE) {
      throw new InputException(
          request.what("degree") + ": the limit in the plane is " + MOST_DEGREE);
    }
  }

  static InputException forTheLine(Request request, String key) {
    String instead =
        key.equals("initial-file")
            ? "give rho0 as a formula in x and y"
            : "there the shapes of inside, holes and materials cut the grid";
    return new InputException(
        request.what(key) + ": belongs to the line, and this case is in the plane; " + instead);
  }

  /** Empty if the setting is left out or periodic. */
  private Optional<Wall> wall(Setting<String> setting) {
    return request
        .find(setting)
        .filter(text -> !text.equalsIgnoreCase("periodic"))
        .map(text -> model.conventions().wall(request.what(setting.name()), text, true));
  }

  private void addSides(
      Side side,
      Setting<String> own,
      Setting<String> opposite,
      Optional<Wall> everywhere,
      Map<Side, Wall> sides) {
    Optional<Wall> one = request.has(own.name()) ? wall(own) : everywhere;
    Optional<Wall> other = request.has(opposite.name()) ? wall(opposite) : everywhere;
    if (one.isPresent() != other.isPresent()) {
      String has = one.isPresent() ? own.name() : opposite.name();
      String lacks = one.isPresent() ? opposite.name() : own.name();
      throw new InputException(
          request.has(lacks)
              ? request.what(lacks)
                  + ": one side cannot be periodic without the other; add "
                  + has
                  + "=periodic"
              : request.what(has)
                  + ": one wall needs the other; add "
                  + lacks
                  + "="
                  + ProblemReader.someWalls(model));
    }
    one.ifPresent(wall -> sides.put(side, wall));
    other.ifPresent(wall -> sides.put(side.opposite(), wall));
  }

  private void addTable(Path file) {
    zones.addAll(ZoneTable.read(file, shapes, model));
    files.addTable(file, shapes.takeFiles());
  }

  /** Adds the holes and then all around {@code inside}, and gives the shape of that. */
  private Optional<Shape> addSolids(Optional<Wall> everywhere) {
    Wall wall =
        request
            .find(CoreSettings.SHAPE_WALLS)
            .map(text -> model.conventions().wall(request.what("shape-walls"), text, true))
            .or(() -> everywhere)
            .orElse(new Wall(true, Optional.empty()));
    int before = zones.size();
    // It is read first, as the first unit is that of the case; but it covers the holes.
    Optional<Shape> inside = Optional.empty();
    if (isGiven("inside")) {
      inside =
          Optional.of(shapes.read(request.what("inside"), entry("inside").text(), paths("inside")));
      files.addSetting("inside", entry("inside").text(), shapes.takeFiles());
    }
    if (isGiven("holes")) {
      String what = request.what("holes");
      for (String text : ShapeReader.items(what, entry("holes").text(), paths("holes"))) {
        zones.add(
            new Zone.Solid(
                ZoneTable.brief(text), what, shapes.read(what, text, paths("holes")), wall, false));
      }
      files.addSetting("holes", entry("holes").text(), shapes.takeFiles());
    }
    if (inside.isPresent()) {
      String text = entry("inside").text();
      zones.add(
          new Zone.Solid(
              ZoneTable.brief(text),
              request.what("inside"),
              Shape.outside(inside.get()),
              wall,
              false));
    }
    if (zones.size() == before && request.isTyped("shape-walls")) {
      Remarks.warn("shape-walls has no effect without inside or holes");
    }
    if (request.isTyped("walls")
        && List.of(Side.values()).stream().allMatch(side -> request.has(side.key()))
        && (zones.size() == before || request.has("shape-walls"))) {
      Remarks.warn("walls has no effect, as every wall has a setting of its own");
    }
    return inside;
  }

  /** The zones with their nearly shared edges made one. A warning tells of the largest move. */
  private List<Zone> snapped(Grid grid) {
    if (zones.size() == 1) {
      return List.copyOf(zones);
    }
    // Later shapes yield, and a row along the boundary must not move that.
    List<Integer> order =
        IntStream.range(0, zones.size())
            .boxed()
            .sorted(Comparator.comparing(k -> zones.get(k).along()))
            .toList();
    Snapping snapping =
        Snapping.of(
            order.stream().map(k -> zones.get(k).shape()).toList(),
            grid.bounds(),
            request.find(CoreSettings.SNAP).orElse(USUAL_SNAP));
    List<Move> moves = snapping.moves();
    if (!moves.isEmpty()) {
      Move move = Collections.max(moves, Comparator.comparing(Move::distance));
      Zone zone = zones.get(order.get(move.shape()));
      Remarks.warn(
          "%s: snap moved the outline of %s by %s near %s:%s, onto one that it nearly shares%s; if the gap is meant, add snap=0"
              .formatted(
                  zone.place(),
                  Words.quote(zone.name()),
                  Numbers.rounded(move.distance(), 2),
                  Numbers.rounded(move.x(), 6),
                  Numbers.rounded(move.y(), 6),
                  moves.size() > 1 ? " (the largest move of " + moves.size() + " shapes)" : ""));
    }
    List<Zone> snapped = new ArrayList<>(zones);
    for (int k = 0; k < order.size(); k++) {
      snapped.set(order.get(k), zones.get(order.get(k)).with(snapping.shapes().get(k)));
    }
    return List.copyOf(snapped);
  }

  private List<Point> probes() {
    List<String> items =
        isGiven("probe")
            ? NumberList.items(request.what("probe"), entry("probe").text(), MOST_PROBES)
            : List.of();
    return items.stream().map(item -> point("probe", item)).toList();
  }

  private Point point(String key, String text) {
    String what = request.what(key);
    List<String> pair = ShapeReader.split(text, ':');
    if (pair.size() != 2 || pair.contains("")) {
      throw new InputException(what + ": " + Words.quote(text) + " is not x:y, as the plane needs");
    }
    double[] xy =
        pair.stream()
            .mapToDouble(item -> Numbers.parse(item).orElseGet(() -> Formula.constant(what, item)))
            .toArray();
    if (Math.max(Math.abs(xy[0]), Math.abs(xy[1])) > 1e30) {
      throw new InputException(what + ": " + Words.quote(text) + " is past the limit of 1e30");
    }
    return new Point(xy[0], xy[1]);
  }

  private List<Formula> current() {
    if (!request.has("g0")) {
      return List.of();
    }
    String text = entry("g0").text();
    List<String> pair =
        Numbers.parse(text).orElse(1) == 0 ? List.of("0", "0") : ShapeReader.split(text, ':');
    if (pair.size() != 2 || pair.contains("")) {
      throw new InputException(
          request.what("g0")
              + ": "
              + Words.quote(text)
              + " is neither 0 nor two formulas jx:jy, as the plane needs");
    }
    return pair.stream().map(each -> Formula.of(request.what("g0"), each, IN_SPACE)).toList();
  }

  private Optional<Formula> formula(Setting<String> setting, String... variables) {
    return request
        .find(setting)
        .map(text -> Formula.of(request.what(setting.name()), text, variables));
  }

  private boolean isGiven(String key) {
    return request.has(key) && !entry(key).text().equalsIgnoreCase("none");
  }

  private Entry entry(String key) {
    return Objects.requireNonNull(request.entries().get(key));
  }

  private Function<String, Path> paths(String key) {
    return name -> entry(key).withText(name).path(key);
  }
}
