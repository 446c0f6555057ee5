package telegraph.internal.published;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.experiment.Section;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Scale;
import telegraph.internal.report.Row;
import telegraph.internal.run.plane.PlaneView;
import telegraph.internal.solver.Simulation;
import telegraph.internal.text.Numbers;

/** The published problems of gas dynamics and shallow water. In each, the walls cut the grid. */
final class Shocks {
  private static final int SAMPLES = 600;

  /** The places of ρ or h, and of p, among the fields. */
  private static final int FIRST = 0;

  private static final int PRESSURE = 3;

  private Shocks() {}

  static Section tube(CaseFiles cases) {
    Simulation run = cases.run("sod");
    double[] places = {0.1, 0.58, 0.77, 0.95};
    List<Reading> rho =
        atProbes(run, "rho", "density", places, 0.015, "1.00000", "0.42632", "0.26557", "0.12500");
    List<Reading> p =
        atProbes(run, "p", "pressure", places, 0.015, "1.00000", "0.30313", "0.30313", "0.10000");
    PlaneView view = new PlaneView(run);
    return Reading.section(
        "sod",
        "Sod's shock tube",
        "A membrane between two gases bursts. The tube is turned against the grid, and is about four cells wide. The case is sod.properties.",
        "Sod (1978); the values are those of the exact solution.",
        List.of(),
        Stream.concat(rho.stream(), p.stream()).toList(),
        List.of(
            view.density("The tube at t = 0.2", Scale.LINEAR),
            alongTheTube(view, FIRST, "density ρ", places, rho),
            alongTheTube(view, PRESSURE, "pressure p", places, p)));
  }

  static Section dam(CaseFiles cases) {
    Simulation run = cases.run("dam-break");
    double[] places = {0.08, 0.62, 0.93};
    List<Reading> h = atProbes(run, "h", "depth", places, 0.01, "1.00000", "0.50787", "0.20000");
    PlaneView view = new PlaneView(run);
    return Reading.section(
        "dam-break",
        "Stoker's dam break",
        "A dam gives way, and a bore runs into water that is a fifth as deep. The channel is turned against the grid. The case is dam-break.properties.",
        "Stoker (1957); the values are those of the exact solution.",
        List.of(),
        h,
        List.of(
            view.density("The channel at t = 0.1", Scale.LINEAR),
            alongTheTube(view, FIRST, "depth h", places, h)));
  }

  static Section wedge(CaseFiles cases) {
    Simulation run = cases.run("oblique-shock");
    Reading p = within(0.015, "pressure behind the shock", "2.194653", run, "probe_p_1");
    PlaneView view = new PlaneView(run);
    return Reading.section(
        "oblique-shock",
        "The oblique shock on a wedge",
        "A flow at Mach 2 meets a wedge of 15 degrees. The case is oblique-shock.properties.",
        "The jump conditions for an oblique shock.",
        List.of(),
        List.of(
            p,
            within(0.015, "force along x", "0.705667", run, "force_x"),
            within(0.015, "force along y", "-2.633584", run, "force_y")),
        List.of(
            view.field("The pressure", PRESSURE, Scale.LINEAR),
            profile(
                "Along y = 0.45",
                "x",
                "pressure p",
                0,
                1.5,
                x -> view.value(PRESSURE, x, 0.45),
                Results.published(new double[] {1.2}, List.of(p)))));
  }

  static Section jump(CaseFiles cases) {
    Simulation run = cases.run("hydraulic-jump");
    List<Reading> h = List.of(within(0.005, "depth behind the jump", "1.499709", run, "probe_h_1"));
    PlaneView view = new PlaneView(run);
    return Reading.section(
        "hydraulic-jump",
        "The oblique hydraulic jump",
        "Water that is 1 m deep runs at 8.57 m/s along a wall that turns by 8.95 degrees. The case is hydraulic-jump.properties.",
        "Alcrudo and Garcia-Navarro (1993); the value is from the jump conditions.",
        List.of(),
        h,
        List.of(
            view.density("The depth", Scale.LINEAR),
            profile(
                "Along y = 8",
                "x",
                "depth h",
                0,
                40,
                x -> view.value(FIRST, x, 8),
                Results.published(new double[] {35}, h))));
  }

  static Section cylinder(CaseFiles cases) {
    Simulation run = cases.run("pitot");
    List<Reading> p = List.of(within(0.03, "pressure at the nose", "12.060965", run, "probe_p_1"));
    PlaneView view = new PlaneView(run);
    return Reading.section(
        "pitot",
        "A cylinder at Mach 3",
        "The gas passes a bow shock, and comes to rest at the nose. A mirror stands for the lower half. The case is pitot.properties.",
        "Rayleigh's pitot formula.",
        List.of(),
        p,
        List.of(
            view.field("The pressure", PRESSURE, Scale.LINEAR),
            profile(
                "Towards the nose",
                "x",
                "pressure p",
                -2.2,
                -1.001,
                x -> view.value(PRESSURE, x, 0.01),
                Results.published(new double[] {-1.001}, p))));
  }

  static Section reflection(CaseFiles cases) {
    Simulation run = cases.run("double-mach");
    Reading mass = within(0.01, "mass", "32.951502", run, "mass_final");
    double least = Results.printed(run, "min_rho");
    double most = Results.printed(run, "max_rho");
    List<Row> checks =
        List.of(
            CutCellStudy.check(
                "mass",
                "within 1 % of " + mass.published(),
                Numbers.rounded(mass.ours(), 6),
                Math.abs(mass.difference()) <= mass.tolerance()),
            CutCellStudy.check("least density", "positive", Numbers.rounded(least, 3), least > 0),
            CutCellStudy.check(
                "greatest density",
                "15 to 26",
                Numbers.rounded(most, 3),
                most >= 15 && most <= 26));
    PlaneView view = new PlaneView(run);
    return new Section(
        "double-mach",
        "The double Mach reflection",
        "A shock at Mach 10 runs up a wedge of 30 degrees, which here is a true wedge in a straight grid. The case is double-mach.properties.",
        "Woodward and Colella (1984).",
        List.of(
            "The source gives pictures only. The mass is that of the start and what flows in. The grid is coarse, so the jet along the wall is blurred."),
        checks,
        checks,
        Optional.of(
            new Figure(
                "double-mach",
                2,
                List.of(
                    view.density("The density at t = 0.2", Scale.LINEAR),
                    view.schlieren("Its gradient")))));
  }

  /** A result that passes within this share of the published value. */
  private static Reading within(
      double share, String quantity, String published, Simulation run, String key) {
    return new Reading(
        quantity,
        published,
        Results.printed(run, key),
        Double.parseDouble(Numbers.rounded(share * Math.abs(Double.parseDouble(published)), 3)));
  }

  /**
   * @param places those of the probes, along the tube
   */
  private static List<Reading> atProbes(
      Simulation run,
      String field,
      String words,
      double[] places,
      double share,
      String... published) {
    return IntStream.range(0, places.length)
        .mapToObj(
            k ->
                within(
                    share,
                    words + " at " + Numbers.brief(places[k]),
                    published[k],
                    run,
                    "probe_" + field + "_" + (k + 1)))
        .toList();
  }

  private static Chart alongTheTube(
      PlaneView view, int field, String label, double[] places, List<Reading> readings) {
    return profile(
        "Along the middle",
        "distance",
        label,
        0,
        1,
        s -> view.value(field, 0.8 * s, 0.6 * s),
        Results.published(places, readings));
  }

  private static Chart profile(
      String title,
      String along,
      String label,
      double from,
      double to,
      DoubleUnaryOperator value,
      Chart.Series published) {
    double[] places =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(k -> Numbers.between(from, to, k, SAMPLES))
            .toArray();
    return new Chart(
        title,
        Chart.Axis.linear(along),
        Chart.Axis.linear(label),
        List.of(
            new Chart.Series(
                "ours", places, DoubleStream.of(places).map(value).toArray(), Chart.Style.LINE),
            published));
  }
}
