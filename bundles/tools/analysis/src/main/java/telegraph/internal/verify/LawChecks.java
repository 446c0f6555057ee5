package telegraph.internal.verify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import telegraph.api.ButcherPair;
import telegraph.api.law.Normal;
import telegraph.api.law.Tuple;
import telegraph.internal.conservation.DiscreteLaw;
import telegraph.internal.conservation.UniformFlow;
import telegraph.internal.law.Formulas;
import telegraph.internal.law.RecordedLaw;
import telegraph.internal.law.Recording;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.settings.Case;
import telegraph.internal.setup.Setup;
import telegraph.internal.solver.Summary;
import telegraph.internal.study.Findings;

/**
 * Checks a law, then its Riemann solver, and then the scheme. The first that fails is blamed, and
 * nothing else is tried on a wrong law.
 */
final class LawChecks {
  private static final int FIELDS = 4;

  private final DiscreteLaw law;
  private final RandomStates states;

  private LawChecks(DiscreteLaw law, RandomStates states) {
    this.law = law;
    this.states = states;
  }

  static Findings of(Case settings, DiscreteLaw law, Registry registry) {
    Setup setup = law.setup();
    RecordedLaw recorded = law.terms().law();
    RandomStates states = new RandomStates(recorded, setup.provider(Kind.LAW));
    PointChecks points = new PointChecks(recorded, states);
    Map<Kind, List<Row>> layers = new LinkedHashMap<>(Map.of(Kind.LAW, points.ofLaw()));
    if (layers.values().stream().flatMap(List::stream).allMatch(Row::passed)) {
      layers.put(Kind.RIEMANN, points.ofSolver(Recording.ofSolver(recorded, setup, registry)));
      layers.put(Kind.STABILIZATION, new LawChecks(law, states).ofScheme());
    }
    Optional<Kind> faulty =
        layers.entrySet().stream()
            .filter(layer -> !layer.getValue().stream().allMatch(Row::passed))
            .map(Map.Entry::getKey)
            .findFirst();
    Row values =
        new Row().with("settings", Summary.settings(settings)).with("passed", faulty.isEmpty());
    faulty.ifPresent(kind -> values.put("faulty", setup.provider(kind).label()));
    return Findings.of(values, Table.of(layers.values().stream().flatMap(List::stream).toList()));
  }

  private List<Row> ofScheme() {
    double drift = 0;
    double loss = 0;
    double production = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < FIELDS; k++) {
      try (UniformFlow flow = new UniformFlow(law, states.any())) {
        drift = Math.max(drift, drift(flow));
        double[] field = noise(flow);
        // At a great Mach number, even these jumps leave no positive pressure.
        for (int tries = 0; tries < 8 && flow.respond(field).isEmpty(); tries++) {
          field = Vectors.scaled(0.1, field);
          Vectors.addTo(field, 0.9, flow.uniform());
        }
        production =
            Math.max(
                production,
                flow.respond(field).map(UniformFlow.Response::production).orElse(Double.NaN));
        if (law.problem().isPeriodic()) {
          loss = Math.max(loss, loss(flow, field));
        } else {
          try (UniformFlow sealed = flow.withFixedFlux()) {
            loss = Math.max(loss, loss(sealed, field));
          }
        }
      }
    }
    return List.of(
        Checks.atMost("uniform-state", drift, PointChecks.TOLERANCE, "a uniform state is kept"),
        Checks.atMost(
            "conservation", loss, Checks.EXACTNESS, "only walls change the integral of u"),
        Checks.atMost(
            "entropy",
            production,
            Checks.EXACTNESS,
            "only walls raise the entropy of a random state"),
        Checks.fact(
            "tableau-order",
            new ButcherPair(law.table(), law.table()).order(),
            "of the explicit table, through 4"));
  }

  /**
   * Each mean is a state near the uniform one. Together, the other modes are about as large as the
   * jumps.
   */
  private double[] noise(UniformFlow flow) {
    double[] uniform = flow.conserved(flow.state());
    return flow.field(
        (piece, mode) -> {
          double[] u = flow.conserved(states.near(flow.state()));
          Arrays.setAll(u, k -> mode == 0 ? u[k] : (u[k] - uniform[k]) / (2 * law.space().modes()));
          return u;
        });
  }

  /** The greatest rate of any piece's moments. The slopes of the modes multiply the round-off. */
  private double drift(UniformFlow flow) {
    return flow.respond(flow.uniform())
            .map(response -> Vectors.maxAbs(moments(response.rate())))
            .orElse(Double.NaN)
        / (throughFace(flow) * Math.pow(law.setup().degree() + 1, 2));
  }

  /** About the most that flows through a face of a whole cell. */
  private double throughFace(UniformFlow flow) {
    Tuple w = Tuple.of(flow.state());
    RecordedLaw recorded = law.terms().law();
    double flux = 0;
    for (Normal n : List.of(Normal.X, Normal.Y)) {
      Tuple carried = recorded.conserved(w).times(recorded.speed(w, n));
      flux =
          Math.max(
              flux, Vectors.maxAbs(Formulas.values(Formulas.joined(recorded.flux(w, n), carried))));
    }
    double face =
        law.dimension() == 1
            ? law.space().grid().dy()
            : Math.max(law.space().grid().dx(), law.space().grid().dy());
    return Math.max(Double.MIN_NORMAL, flux * face);
  }

  /** The greatest rate of an integral, over the sizes of its terms. */
  private double loss(UniformFlow flow, double[] field) {
    return flow.respond(field)
        .map(
            response -> {
              double[] moments = moments(response.rate());
              double[] totals = new double[law.variables().names().size()];
              for (int at = 0; at < moments.length; at += law.space().modes()) {
                totals[at / law.space().modes() % totals.length] += moments[at];
              }
              return Vectors.maxAbs(totals)
                  / (throughFace(flow) + Arrays.stream(moments).map(Math::abs).sum());
            })
        .orElse(Double.NaN);
  }

  /** Scaled so that the first mode of a piece becomes its integral. */
  private double[] moments(double[] field) {
    int block = field.length / law.space().pieces().count();
    return IntStream.range(0, field.length)
        .mapToDouble(at -> field[at] * law.space().firstMoment(at / block))
        .toArray();
  }
}
