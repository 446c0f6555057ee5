package telegraph.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.api.ButcherTable;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.api.law.Normal;
import telegraph.api.law.Tuple;
import telegraph.internal.conservation.DiscreteLaw;
import telegraph.internal.conservation.LawScheme;
import telegraph.internal.conservation.UniformFlow;
import telegraph.internal.form.Crew;
import telegraph.internal.form.Flow;
import telegraph.internal.law.Formulas;
import telegraph.internal.law.Jacobian;
import telegraph.internal.law.RecordedLaw;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.Wall;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Case;
import telegraph.internal.solver.Composer;
import telegraph.internal.solver.Summary;
import telegraph.internal.stability.StepSearch;
import telegraph.internal.study.Findings;
import telegraph.internal.text.Numbers;

/**
 * The largest step of a law at which faint noise on a uniform flow does not grow. Trials on a shock
 * would show less, as the limiter and positivity hold down what is unstable.
 */
final class LawStepLimit {
  private static final double TOLERANCE = 0.004;
  private static final int STEPS = 200;

  /** Relative to the state: far above round-off, and far below what is nonlinear. */
  private static final double NOISE = 1e-5;

  private static final double BLOWN_UP = 100;

  private final DiscreteLaw law;
  private final UniformFlow flow;
  private final Monitor monitor;
  private final double[] uniform;

  /** For each variable, a change that counts as 1. */
  private final double[] sizes;

  /** The cells that the fastest wave crosses in a unit of time. */
  private final double pace;

  /** Noise, and what has grown so far, which shows the next instability sooner. */
  private final double[] seed;

  private LawStepLimit(DiscreteLaw law, UniformFlow flow, Monitor monitor) {
    this.law = law;
    this.flow = flow;
    this.monitor = monitor;
    uniform = flow.uniform();
    Tuple w = Tuple.of(flow.state());
    sizes = sizes(law.terms().law(), w);
    pace =
        Stream.of(Normal.X, Normal.Y)
                .limit(law.dimension())
                .flatMap(n -> Stream.of(n, n.reversed()))
                .mapToDouble(n -> law.terms().law().speed(w, n).value())
                .max()
                .orElseThrow()
            / law.setup().spacing();
    Random random = new Random(1);
    int[] visible = law.variables().visible(law.dimension());
    seed =
        flow.field(
            (piece, mode) -> {
              double[] u = new double[sizes.length];
              Arrays.stream(visible)
                  .forEach(k -> u[k] = NOISE * sizes[k] * random.nextDouble(-1, 1));
              return u;
            });
  }

  /**
   * The flow is the fastest state of {@code initial}, or else has every variable at 1. It is tried
   * as it moves, and as a reflecting wall brings it to rest.
   */
  static Findings of(Case settings, Registry registry, Monitor monitor) {
    LawScheme scheme = (LawScheme) Composer.compose(settings, registry);
    DiscreteLaw law = scheme.law();
    Stream.concat(settings.warnings().stream(), scheme.warnings().stream()).forEach(monitor::warn);
    Optional<Fastest> initial =
        settings.gives("initial") ? Optional.of(fastest(scheme)) : Optional.empty();
    double[] w =
        initial.map(Fastest::state).orElse(Vectors.filled(law.variables().names().size(), 1));
    String state =
        Arrays.stream(law.variables().visible(law.dimension()))
            .mapToObj(k -> Numbers.rounded(w[k], 4))
            .collect(Collectors.joining(":"));
    try (UniformFlow moving = UniformFlow.unhindered(law, w, registry);
        UniformFlow resting = new UniformFlow(law, w)) {
      if (!(speed(moving) > 0)) {
        throw new InputException(
            "initial: cfl needs an admissible state in which a wave moves, and "
                + state
                + " is none");
      }
      double courant = new LawStepLimit(law, moving, monitor).below(2 * law.table().stages());
      if (law.problem().walls().stream().anyMatch(Wall::reflects) && speed(resting) > 0) {
        LawStepLimit atRest = new LawStepLimit(law, resting, monitor);
        courant = atRest.isStable(courant) ? courant : atRest.below(courant);
      }
      double unit = law.reach() / initial.map(Fastest::speed).orElse(speed(moving));
      return Findings.of(
          new Row()
              .with("settings", Summary.settings(settings))
              .with("stable_dt", courant * unit)
              .with("auto_dt", law.setup().parameters().get(DiscreteLaw.COURANT) * unit)
              .with("stable_courant", courant)
              .with("state", state));
    }
  }

  private static double speed(UniformFlow flow) {
    return flow.respond(flow.uniform()).map(UniformFlow.Response::speed).orElse(0.0);
  }

  /** The primitive variables where a run's first step is set, and the s that sets it. */
  private record Fastest(double[] state, double speed) {}

  private static Fastest fastest(LawScheme scheme) {
    DiscreteLaw law = scheme.law();
    int size = law.variables().names().size();
    double[] u = Arrays.copyOf(scheme.initialState().values(), size * law.space().pieces().size());
    try (Crew crew = law.crew()) {
      Flow flow = law.flow(crew);
      flow.prepare(law.layout().byBlocks(u), 0)
          .ifPresent(
              piece -> {
                throw new RunException("the state is not admissible near " + law.place(piece));
              });
      int piece = flow.fastestPiece();
      double[] mean = new double[size];
      Arrays.setAll(
          mean, k -> u[(piece * size + k) * law.space().modes()] / law.space().firstMoment(piece));
      return new Fastest(
          Formulas.values(law.terms().law().primitive(Tuple.of(mean))), flow.speed());
    }
  }

  /**
   * A size for each conserved variable, in whatever units: equal ones weigh alike in the entropy.
   */
  private static double[] sizes(RecordedLaw law, Tuple w) {
    double[] u = Formulas.values(law.conserved(w));
    double[][] h =
        new Jacobian(u.length, (v, n) -> law.conserved(law.fromEntropyVariables(v)))
            .at(law.entropyVariables(w), Normal.X);
    double[] sizes = IntStream.range(0, u.length).mapToDouble(k -> Math.sqrt(h[k][k])).toArray();
    double scale =
        IntStream.range(0, u.length)
            .mapToDouble(k -> Math.abs(u[k]) / sizes[k])
            .max()
            .orElseThrow();
    return Vectors.scaled(scale == 0 ? 1 : scale, sizes);
  }

  /** The largest stable {@code courant}, from a guess at an unstable one. */
  private double below(double guess) {
    double unstable = guess;
    while (isStable(unstable)) {
      if (unstable > 1e12) {
        throw new RunException("every step that was tried is stable, so nothing seems to move");
      }
      unstable *= 2;
    }
    return StepSearch.largestBelow(unstable, TOLERANCE, this::isStable);
  }

  private boolean isStable(double courant) {
    double dt = courant * law.reach() / speed(flow);
    double[] u = uniform.clone();
    Vectors.addTo(u, 1, seed);
    double start = deviation(u, dt);
    double halfway = 0;
    for (int step = 1; step <= STEPS; step++) {
      monitor.checkpoint();
      if (!advance(u, dt)) {
        return false;
      }
      double now = deviation(u, dt);
      halfway = step == STEPS / 2 ? now : halfway;
      if (!(now < BLOWN_UP * start) || step == STEPS && now > 2 * Math.max(halfway, start / 100)) {
        if (Double.isFinite(now)) {
          Arrays.setAll(seed, at -> 0.7 * (seed[at] + (u[at] - uniform[at]) * start / now));
        }
        return false;
      }
    }
    return true;
  }

  /** One step, in place; false if a stage is not admissible. */
  private boolean advance(double[] u, double dt) {
    ButcherTable table = law.table();
    List<double[]> rates = new ArrayList<>();
    for (int i = 0; i < table.stages(); i++) {
      double[] stage = u.clone();
      for (int j = 0; j < i; j++) {
        Vectors.addTo(stage, dt * table.a(i, j), rates.get(j));
      }
      Optional<UniformFlow.Response> response = flow.respond(stage);
      if (response.isEmpty()) {
        return false;
      }
      rates.add(response.get().rate());
    }
    for (int i = 0; i < table.stages(); i++) {
      Vectors.addTo(u, dt * table.b(i), rates.get(i));
    }
    return true;
  }

  /**
   * A piece counts fully if a wave needs a whole step to cross it. So a sliver that sets the step
   * cannot hide, and the round-off in one that does not is not taken for growth.
   */
  private double deviation(double[] u, double dt) {
    PlaneSpace space = law.space();
    double sum = 0;
    for (int piece = 0, at = 0; piece < space.pieces().count(); piece++) {
      double weight =
          Math.min(1, space.mesh().alpha(piece) / (pace * dt)) / space.firstMoment(piece);
      for (int k = 0; k < sizes.length * space.modes(); k++, at++) {
        sum += Math.pow(weight * (u[at] - uniform[at]) / sizes[k / space.modes()], 2);
      }
    }
    return Math.sqrt(sum);
  }
}
