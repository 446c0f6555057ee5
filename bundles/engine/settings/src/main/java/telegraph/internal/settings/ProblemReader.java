package telegraph.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.formula.Formula;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.table.Thermal;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.SixDigits;
import telegraph.internal.text.Words;

/** Makes the problem from the settings that describe it. */
final class ProblemReader {
  private static final int MOST_INTERFACES = 100_000;
  private static final int MOST_PROBES = 10_000;

  /** Two ways to write an end of the domain may differ by this share of its size. */
  private static final double ROUNDING = 1e-14;

  private final Request request;
  private final Descriptor model;

  private ProblemReader(Request request, Descriptor model) {
    this.request = request;
    this.model = model;
  }

  /**
   * @param table the rows of {@code materials}, or none
   */
  static LineProblem read(Request request, Descriptor model, List<MaterialsTable.Layer> table) {
    return new ProblemReader(request, model).problem(table);
  }

  /** Without the inherited settings that a new {@code walls} or {@code materials} replaces. */
  static Request withoutReplaced(Request request, List<MaterialsTable.Layer> table) {
    List<String> replaced = new ArrayList<>();
    if (request.isTyped("walls")) {
      replaced.addAll(List.of("left", "right"));
    }
    if (request.isTyped("materials")) {
      replaced.add("domain");
      replaced.addAll(givenBy(table));
    }

    Request rest = request;
    for (String key : replaced) {
      rest = request.isTyped(key) ? rest : rest.without(key);
    }
    return rest;
  }

  static void refuseWhatIsForThePlane(Request request) {
    for (String key : List.of("bottom", "top", "shape-walls", "cells")) {
      if (key.equals("cells") ? GridReader.hasPair(request) : request.has(key)) {
        throw new InputException(
            request.what(key)
                + (key.equals("cells") ? ": two counts belong" : ": belongs")
                + " to the plane, so add domain=x0,x1,y0,y1 or a shape");
      }
    }
  }

  private LineProblem problem(List<MaterialsTable.Layer> table) {
    List<Wall> walls = walls();
    Optional<Formula> source = formula(CoreSettings.SOURCE, "x", "t");
    double[] domain =
        table.isEmpty()
            ? domain()
            : new double[] {table.get(0).from(), table.get(table.size() - 1).to()};
    if (!(domain[1] - domain[0] >= 1e-20 && domain[1] - domain[0] <= 1e20)) {
      throw new InputException(
          request.what(table.isEmpty() ? "domain" : "materials")
              + ": "
              + Numbers.full(domain[0])
              + ","
              + Numbers.full(domain[1])
              + " needs left < right, and a length from 1e-20 to 1e20");
    }
    NavigableSet<Double> edges =
        new TreeSet<>(positions(CoreSettings.INTERFACES, MOST_INTERFACES, domain));
    boolean seam =
        edges.contains(domain[0])
            || edges.contains(domain[1])
            || table.size() > 1
            || table.size() == 1
                && (table.get(0).scattering().uses("x") || table.get(0).absorption().uses("x"));
    edges.addAll(List.of(domain[0], domain[1]));
    return new LineProblem(
        walls,
        table.isEmpty() ? layers(List.copyOf(edges), source) : tabulated(table, source, domain),
        seam && walls.isEmpty(),
        !table.isEmpty(),
        ModelChoice.exact(model, request)
            .map(text -> Formula.of(request.what("exact"), text, "x", "t")),
        positions(CoreSettings.PROBE, MOST_PROBES, domain));
  }

  /** For a message that asks for a wall. */
  static String someWalls(Descriptor model) {
    if (ModelChoice.isThermal(model)) {
      return "insulated, a film or a temperature";
    }
    List<String> kinds = model.words().walls();
    return String.join(", ", kinds.subList(0, kinds.size() - 1))
        + " or "
        + kinds.get(kinds.size() - 1);
  }

  private List<Wall> walls() {
    Optional<String> both =
        request.find(CoreSettings.WALLS).filter(text -> !text.equalsIgnoreCase("periodic"));
    Optional<Wall> fallback =
        both.map(text -> model.conventions().wall(request.what("walls"), text, false));
    List<Wall> walls = new ArrayList<>();
    for (Setting<String> end : List.of(CoreSettings.LEFT, CoreSettings.RIGHT)) {
      Optional<String> own = request.find(end);
      if (own.isPresent() || fallback.isPresent()) {
        walls.add(
            own.isPresent()
                ? model.conventions().wall(request.what(end.name()), own.get(), false)
                : fallback.get());
      }
    }
    if (walls.size() == 1) {
      boolean left = request.has("left");
      throw new InputException(
          request.what(left ? "left" : "right")
              + ": one wall needs the other; add "
              + (left ? "right" : "left")
              + "="
              + someWalls(model));
    }
    if (request.isTyped("walls") && request.has("left") && request.has("right")) {
      Remarks.warn("walls has no effect, as left and right win over it");
    }
    return List.copyOf(walls);
  }

  private List<MaterialsTable.Layer> layers(List<Double> edges, Optional<Formula> source) {
    Formula scattering =
        (ModelChoice.isThermal(model)
                ? formula(ModelChoice.CONDUCTIVITY, "x").map(Thermal::resistivity)
                : formula(Kinetics.SCATTERING, "x"))
            .orElse(Formula.of("scattering", "1"));
    Formula absorption =
        formula(CoreSettings.ABSORPTION, "x").orElse(Formula.of("absorption", "0"));
    List<MaterialsTable.Layer> layers = new ArrayList<>();
    for (int k = 1; k < edges.size(); k++) {
      layers.add(
          new MaterialsTable.Layer(
              edges.get(k - 1),
              edges.get(k),
              scattering,
              absorption,
              source,
              "",
              request.what("interfaces")));
    }
    return List.copyOf(layers);
  }

  private List<MaterialsTable.Layer> tabulated(
      List<MaterialsTable.Layer> table, Optional<Formula> source, double[] ends) {
    for (String key : givenBy(table)) {
      if (request.has(key)) {
        throw new InputException(
            request.what(key)
                + " contradicts materials, whose table gives the "
                + key
                + ", so give only one");
      }
    }
    double[] domain = request.has("domain") ? domain() : ends;
    if (!meets(domain[0], ends[0], ends) || !meets(domain[1], ends[1], ends)) {
      throw new InputException(
          request.what("domain")
              + " contradicts materials, whose table runs from "
              + Numbers.full(ends[0])
              + " to "
              + Numbers.full(ends[1]));
    }
    Optional<Formula> absorption = formula(CoreSettings.ABSORPTION, "x");
    return source.isEmpty() && absorption.isEmpty()
        ? table
        : table.stream()
            .map(
                row ->
                    new MaterialsTable.Layer(
                        row.from(),
                        row.to(),
                        row.scattering(),
                        absorption.orElse(row.absorption()),
                        source.or(row::source),
                        row.name(),
                        row.place(),
                        row.thermal()))
            .toList();
  }

  private double[] domain() {
    String text = request.find(CoreSettings.DOMAIN).orElseThrow();
    List<Double> ends =
        text.contains(";")
            ? List.of()
            : NumberList.of(request.what("domain"), text, Integer.MAX_VALUE);
    if (ends.size() != 2) {
      throw new InputException(
          request.what("domain")
              + ": "
              + Words.quote(text)
              + " is not left,right with decimal points, nor x0,x1,y0,y1");
    }
    return new double[] {ends.get(0) + 0.0, ends.get(1) + 0.0}; // never −0
  }

  private List<Double> positions(Setting<String> setting, int most, double[] domain) {
    String text = request.find(setting).orElse("none");
    String what = request.what(setting.name());
    List<Double> positions = new ArrayList<>();
    for (double x :
        text.equalsIgnoreCase("none") ? List.<Double>of() : NumberList.of(what, text, most)) {
      double inside =
          meets(x, domain[0], domain)
              ? domain[0]
              : meets(x, domain[1], domain) ? domain[1] : x + 0.0;
      double nearest = Math.max(domain[0], Math.min(domain[1], inside));
      double slack =
          setting == CoreSettings.PROBE ? SixDigits.mostError(x, domain[1] - domain[0]) : 0;
      if (Math.abs(inside - nearest) > slack) {
        throw new InputException(
            what
                + ": x = "
                + Numbers.full(x)
                + " is outside the domain, which runs from "
                + Numbers.full(domain[0])
                + " to "
                + Numbers.full(domain[1]));
      }
      positions.add(nearest);
    }
    return List.copyOf(positions);
  }

  private Optional<Formula> formula(Setting<String> setting, String... variables) {
    Optional<String> text = request.find(setting);
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(Formula.of(request.what(setting.name()), text.get(), variables));
  }

  private static boolean meets(double x, double end, double[] domain) {
    return Math.abs(x - end) <= ROUNDING * Math.max(Math.abs(domain[0]), Math.abs(domain[1]));
  }

  /** The settings that a table takes the place of. */
  private static List<String> givenBy(List<MaterialsTable.Layer> table) {
    boolean thermal = table.stream().anyMatch(layer -> layer.thermal().isPresent());
    List<String> keys = new ArrayList<>(List.of(thermal ? "conductivity" : "scattering"));
    if (!thermal
        || table.stream().map(MaterialsTable.Layer::absorption).anyMatch(Thermal::isGiven)) {
      keys.add("absorption");
    }
    keys.add("interfaces");
    if (table.stream().anyMatch(layer -> layer.source().isPresent())) {
      keys.add("source");
    }
    return keys;
  }
}
