package telegraph.internal.conduction.body;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.plane.state.InitialData;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.problem.Zone;
import telegraph.internal.setup.Setup;
import telegraph.internal.table.Thermal;
import telegraph.internal.text.Words;

/**
 * A problem c·Tₜ = ∇·(k∇T) − a·T + q. A line is taken as a strip of height 1, so that the rest is
 * written once.
 *
 * @param problem whose scattering is 1/k
 * @param substances by region, for those that are filled and have a conductivity
 * @param initial in x and y
 * @param isDensity whether the field is the ρ of {@code heat}, whose zero means something, and no
 *     temperature
 */
public record Body(
    PlaneProblem problem,
    int dimension,
    Geometry geometry,
    Map<Integer, Substance> substances,
    Optional<Formula> initial,
    Optional<Formula> exact,
    boolean isDensity) {
  public static final Setting<String> CONDUCTIVITY =
      Setting.text("conductivity", "k in W/(m K), as a formula in x (and y)");
  public static final Setting<String> CAPACITY =
      Setting.text(
          "capacity",
          "the heat capacity per volume in J/(m3 K), as a formula in x (and y); 1 if left out");

  /**
   * What fills a region.
   *
   * @param resistivity 1/k
   * @param source in x, y and t
   */
  public record Substance(
      Property resistivity, Property capacity, Property absorption, Optional<Formula> source) {}

  /** Of a case of conduction, or of {@code heat} in the plane. */
  public static Body of(Setup setup) {
    return setup.model().reads(CONDUCTIVITY.name()) ? conducting(setup) : diffusing(setup);
  }

  public Substance substance(int region) {
    return Objects.requireNonNull(substances.get(region));
  }

  /**
   * What the maximum principle allows of a steady temperature: unless something heats the body,
   * none is above the walls', and so on.
   */
  public Interval steadyBounds() {
    Map<String, Interval> ranges = new HashMap<>(problem.ranges());
    ranges.put("t", Interval.ZERO);
    DoubleSummaryStatistics walls = new DoubleSummaryStatistics();
    DoubleSummaryStatistics gains = DoubleStream.of(0).summaryStatistics();
    BiConsumer<Interval, DoubleSummaryStatistics> widen =
        (range, all) -> DoubleStream.of(range.low(), range.high()).forEach(all);
    for (Wall wall : problem.walls()) {
      HeatWalls.temperature(wall)
          .map(b -> b.range(ranges))
          .or(() -> Optional.of(Interval.ZERO).filter(zero -> !wall.reflects()))
          .ifPresent(range -> widen.accept(range, walls));
      HeatWalls.flux(wall).ifPresent(q -> widen.accept(q.range(ranges), gains));
    }
    for (Substance substance : substances.values()) {
      substance.source().ifPresent(q -> widen.accept(q.range(ranges), gains));
      if (substance.absorption().formula().range(ranges).magnitude() > 0) {
        walls.accept(0);
      }
    }
    return new Interval(
        gains.getMin() < 0 ? Double.NEGATIVE_INFINITY : walls.getMin(),
        gains.getMax() > 0 ? Double.POSITIVE_INFINITY : walls.getMax());
  }

  private static Body diffusing(Setup setup) {
    PlaneProblem problem = (PlaneProblem) setup.problem();
    Property one = Property.positive(Formula.of("capacity", "1", "x", "y"), "");
    Map<Integer, Substance> substances = new HashMap<>();
    for (int region = 0; region < problem.zones().size(); region++) {
      if (problem.zones().get(region) instanceof Zone.Material own) {
        substances.put(
            region,
            new Substance(
                Property.positive(own.scattering(), ""),
                one,
                Property.notNegative(own.absorption(), ""),
                own.source()));
      }
    }
    return new Body(
        problem,
        2,
        Geometry.PLANAR,
        substances,
        InitialData.density(setup).or(() -> Optional.of(Formula.of("rho0", "0", "x", "y"))),
        InitialData.exactHeat(setup),
        true);
  }

  private static Body conducting(Setup setup) {
    PlaneProblem typed =
        setup.problem() instanceof LineProblem line
            ? line.asStrip(setup.cells())
            : (PlaneProblem) setup.problem();
    Optional<Formula> conductivity = formula(setup, CONDUCTIVITY);
    Optional<Formula> capacity = formula(setup, CAPACITY);
    Map<Integer, Substance> substances = new HashMap<>();
    List<Zone> zones = new ArrayList<>(typed.zones());
    for (int region = 0; region < zones.size(); region++) {
      if (zones.get(region) instanceof Zone.Material own
          && (own.thermal().isPresent() || conductivity.isPresent())) {
        String where = typed.tabulated() ? " in " + Words.quote(own.name()) : "";
        Formula k =
            own.thermal()
                .map(row -> inPlane(row.conductivity()))
                .or(() -> conductivity)
                .orElseThrow();
        Formula c =
            own.thermal()
                .flatMap(Thermal::capacity)
                .map(Body::inPlane)
                .or(() -> capacity)
                .orElse(Formula.of("capacity", "1", "x", "y"));
        substances.put(
            region,
            new Substance(
                Property.positive(k, where).reciprocal(),
                Property.positive(c, where),
                Property.notNegative(own.absorption(), where),
                own.source()));
        zones.set(
            region,
            new Zone.Material(
                own.name(),
                own.place(),
                own.shape(),
                Formula.of(k.what(), "1/(" + k.text() + ")", "x", "y"),
                own.absorption(),
                own.source(),
                own.thermal()));
      }
    }
    Geometry geometry =
        Geometry.valueOf(setup.parameters().get(Geometry.SETTING).toUpperCase(Locale.ROOT));
    if (geometry == Geometry.SPHERICAL && setup.isPlane()) {
      throw new InputException(
          setup.what("geometry")
              + ": spherical belongs to the line; in the plane a sphere is half a disc with geometry=axisymmetric");
    }
    if (geometry != Geometry.PLANAR && typed.grid().periodicX()) {
      throw new InputException(
          setup.what("geometry") + ": x is a radius here, and cannot be periodic");
    }
    if (setup.start().formulas().size() > 1) {
      throw new InputException(setup.what("initial") + ": is one formula, the temperature");
    }
    return new Body(
        typed.with(zones),
        setup.isPlane() ? 2 : 1,
        geometry,
        substances,
        setup.start().formulas().stream().findFirst().map(Body::inPlane),
        typed.exact(),
        false);
  }

  private static Optional<Formula> formula(Setup setup, Setting<String> setting) {
    String[] space = setup.isPlane() ? new String[] {"x", "y"} : new String[] {"x"};
    return setup
        .parameters()
        .find(setting)
        .map(text -> inPlane(Formula.of(setup.what(setting.name()), text, space)));
  }

  private static Formula inPlane(Formula formula) {
    return formula.in("x", "y");
  }
}
