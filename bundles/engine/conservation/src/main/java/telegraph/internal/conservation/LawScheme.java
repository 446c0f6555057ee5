package telegraph.internal.conservation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import telegraph.api.ButcherPair;
import telegraph.api.InputException;
import telegraph.api.Quadrature;
import telegraph.api.law.Normal;
import telegraph.api.law.Tuple;
import telegraph.internal.form.Crew;
import telegraph.internal.form.Flow;
import telegraph.internal.form.Gauge;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.law.StateText;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.parts.Kind;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.Projection;
import telegraph.internal.plane.state.FieldState;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.WallAdvice;
import telegraph.internal.problem.Zone;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Extreme;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.Readings;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.State;
import telegraph.internal.setup.Quantity;
import telegraph.internal.setup.Setup;
import telegraph.internal.survey.NarrowData;
import telegraph.internal.survey.Reading;
import telegraph.internal.text.Numbers;

/** A conservation law on one mesh. */
public record LawScheme(DiscreteLaw law) implements Scheme {
  /** A step that a piece shortens by more than this is worth a warning. */
  private static final double SLOW = 4;

  @Override
  public Setup setup() {
    return law.setup();
  }

  @Override
  public long unknowns() {
    return (long) law.space().pieces().size() * setup().model().fields().size();
  }

  @Override
  public State initialState() {
    List<Formula> state =
        setup().start().formulas().stream().map(formula -> formula.in("x", "y", "t")).toList();
    ((StateText) setup().model().conventions())
        .requireCount(setup().what("initial"), state.size(), setup().isPlane(), true);
    return admitted(
        new Progress(
            0, law.layout().byPieces(law.gauge().project(state)), 0, 0, Double.NEGATIVE_INFINITY));
  }

  @Override
  public State carry(State state) {
    PlaneSnapshot before =
        FieldState.fitting(state, setup().model(), law.space().mesh()).snapshot();
    int variables = law.variables().names().size();
    int length = before.space().pieces().size() * variables;
    double[] values = state.values();
    if (!before.quantities().equals(setup().model().fields())
        || values.length != 2 * Progress.length(length) + 1) {
      throw new InputException(
          "model: "
              + setup().model().name()
              + " cannot go on from a simulation of other variables; start a new one");
    }
    Progress own = Progress.of(values, 0, length);
    if (values[values.length - 1] == law.fingerprint()
        && !(state instanceof LawState live && live.isOutdatedBy(setup()))
        && before.space().mesh().hasThePiecesOf(law.space().mesh())) {
      return prepared(
          own,
          law.layout().byBlocks(own.unknowns()),
          Optional.of(Progress.of(values, Progress.length(length), length)));
    }
    List<double[]> fields =
        IntStream.range(0, variables)
            .mapToObj(k -> Vectors.field(own.unknowns(), k, variables, before.space().modes()))
            .toList();
    return admitted(
        own.with(
            Vectors.interleaved(
                Projection.of(before.space(), fields, law.space()), law.space().modes())));
  }

  private LawState admitted(Progress raw) {
    double[][] u = law.layout().byBlocks(raw.unknowns());
    law.layout().restrict(u);
    return prepared(raw, u, Optional.empty());
  }

  private LawState prepared(Progress counts, double[][] u, Optional<Progress> trunk) {
    try (Crew crew = law.crew()) {
      Flow flow = law.flow(crew);
      flow.prepare(u, counts.time())
          .ifPresent(
              piece -> {
                throw new InputException(
                    (counts.time() == 0 ? setup().what("initial") : "cells")
                        + ": the state is not admissible, or past the range of the numbers, near "
                        + law.place(piece));
              });
      Progress own = counts.with(law.layout().byPieces(u));
      return new LawState(law, own, trunk.orElse(own), flow.force());
    }
  }

  @Override
  public Integrator integrator() {
    return new LawIntegrator(law);
  }

  @Override
  public double norm(State state) {
    return law.gauge().entropy(((LawState) state).own().unknowns());
  }

  @Override
  public Readings readings(State state) {
    LawState own = (LawState) state;
    Map<String, Double> forces = new LinkedHashMap<>();
    for (int d = 0; d < 2 && hasForce(); d++) {
      forces.put("force_" + "xy".charAt(d), own.force()[d]);
    }
    List<double[]> states =
        law.problem().probes().stream()
            .map(
                probe ->
                    law.gauge()
                        .at(
                            own.own().unknowns(),
                            law.space().mesh().locate(probe.x(), probe.y()).orElseThrow()))
            .toList();
    return new Readings(
        forces,
        Arrays.stream(law.variables().visible(law.dimension()))
            .mapToObj(k -> states.stream().map(w -> w[k]).toList())
            .toList(),
        List.of());
  }

  private boolean hasForce() {
    return setup().isPlane() && law.variables().velocity().isPresent();
  }

  @Override
  public Map<String, @Nullable Object> counts(State state) {
    Progress own = ((LawState) state).own();
    Map<String, @Nullable Object> counts = new LinkedHashMap<>();
    counts.put("entropy_production", own.steps() == 0 ? null : own.production());
    counts.put("retries", own.retries());
    return counts;
  }

  /**
   * A positive variable is judged by its own size, any other by the greatest of its kind, and a
   * force by its length.
   */
  @Override
  public List<Reading> survey(State state, double largestNorm) {
    LawState own = (LawState) state;
    List<Reading> survey = new ArrayList<>();
    int[] visible = law.variables().visible(law.dimension());
    List<List<Double>> probes = readings(state).probes();
    for (int k = 0; k < visible.length; k++) {
      String name = law.variables().names().get(visible[k]);
      for (int probe = 0; probe < probes.get(k).size(); probe++) {
        survey.add(
            new Reading(
                "probe " + (probe + 1) + " of " + name,
                probes.get(k).get(probe),
                0,
                true,
                law.variables().positive().contains(name) ? 0 : size(own, visible[k])));
      }
    }
    double[] force = own.force();
    for (int d = 0; d < 2 && hasForce(); d++) {
      survey.add(
          new Reading(
              "force_" + "xy".charAt(d),
              force[d],
              force[2],
              true,
              Math.max(Math.hypot(force[0], force[1]), 1e-6 * force[2])));
    }
    survey.add(
        new Reading("mass_final", state.mass(), size(own, 0) * law.space().mesh().area(), true));
    return survey;
  }

  /**
   * The greatest size of a variable. For a velocity it is that of both, and a millionth of a wave's
   * speed at least.
   */
  private double size(LawState state, int variable) {
    Gauge.Primitives w = state.primitives();
    IntToDoubleFunction size =
        k -> Math.max(Math.abs(w.least().get(k).value()), Math.abs(w.greatest().get(k).value()));
    int first = law.variables().velocity().orElse(-2);
    if (variable != first && variable != first + 1) {
      return size.applyAsDouble(variable);
    }
    double wave =
        law.terms()
            .law()
            .speed(Tuple.of(w.greatest().stream().mapToDouble(Extreme::value).toArray()), Normal.X)
            .value();
    return Math.max(
        1e-6 * Math.abs(wave), Math.max(size.applyAsDouble(first), size.applyAsDouble(first + 1)));
  }

  /**
   * How far the main field is from a constant shows a lost wave where there is no probe. A spread
   * far below that of the other positive fields is noise.
   */
  @Override
  public List<Reading> shape(State state, double largestNorm) {
    List<double[]> fields = ((LawState) state).primitives().fields();
    double noise =
        0.03
            * Arrays.stream(law.variables().positives())
                .mapToDouble(
                    k ->
                        spread(fields.get(k))
                            / Math.sqrt(Vectors.dot(fields.get(k), fields.get(k))))
                .max()
                .orElse(0);
    double least = Math.max(1e-6, noise) * Math.sqrt(Vectors.dot(fields.get(0), fields.get(0)));
    double spread = Math.max(least, spread(fields.get(0)));
    // Any second run smears a shock otherwise, so only a change of a quarter is to count.
    return List.of(
        new Reading("the spread of " + setup().model().main().name(), spread, 0, true, 8 * spread));
  }

  /** The L² distance of a field from its mean. */
  private double spread(double[] field) {
    PlaneSpace space = law.space();
    double[] rest = field.clone();
    double mean = Arrays.stream(space.integrals(field, 1)).sum() / space.mesh().area();
    for (int piece = 0; piece < space.pieces().count(); piece++) {
      rest[piece * space.modes()] -= mean * space.firstMoment(piece);
    }
    return Math.sqrt(Vectors.dot(rest, rest));
  }

  @Override
  public List<Doubt> missedData(boolean initial) {
    PieceMesh mesh = law.space().mesh();
    Grid grid = mesh.grid();
    List<NarrowData.Axis> axes =
        List.of(
                new NarrowData.Axis(0, grid.nx(), grid::x),
                new NarrowData.Axis(0, grid.ny(), grid::y))
            .subList(0, law.dimension());
    Predicate<int[]> filled =
        at ->
            at.length == 1
                || mesh.firstPiece(grid.cell(at[0], at[1]) + 1)
                    > mesh.firstPiece(grid.cell(at[0], at[1]));
    return setup().start().formulas().stream()
        .filter(formula -> initial)
        .flatMap(
            formula ->
                NarrowData.in(
                        formula,
                        axes,
                        NarrowData.Chart.PLAIN,
                        Quadrature.gauss(setup().degree() + 2),
                        filled,
                        0)
                    .stream()
                    .map(place -> new Doubt(place.cause(formula), "raise cells")))
        .limit(1)
        .toList();
  }

  /** At the points of the rules, where positivity is kept. */
  @Override
  public Optional<Extreme> extreme(State state, Quantity field, int sign) {
    Gauge.Primitives w = ((LawState) state).primitives();
    return Optional.of(
        (sign < 0 ? w.least() : w.greatest()).get(law.variables().names().indexOf(field.name())));
  }

  @Override
  public Map<String, Object> meshResults() {
    PieceMesh mesh = law.space().mesh();
    Map<String, Object> results = new LinkedHashMap<>();
    if (setup().isPlane()) {
      results.put("area", mesh.area());
    }
    results.put("pieces", (long) mesh.pieces());
    results.put("smallest_fraction", mesh.smallestAlpha());
    return results;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (setup().problem() instanceof PlaneProblem plane) {
      warnings.addAll(plane.warnings(law.space().mesh()));
      warnings.addAll(WallAdvice.of(plane, law.space().mesh(), setup().origins()::containsKey));
      if (setup().origins().containsKey("holes")
          && !setup().origins().containsKey("shape-walls")
          && plane.zones().stream()
              .anyMatch(
                  zone ->
                      zone instanceof Zone.Solid solid
                          && !solid.tabulated()
                          && !solid.wall().reflects())) {
        warnings.add(
            "walls holds for the holes too, so the flow passes into them; for solid bodies add shape-walls=reflecting");
      }
    }
    double slowness = law.layout().stiffness().slowness();
    if (slowness > SLOW) {
      warnings.add(
          "the piece at "
              + law.place(law.layout().stiffness().piece())
              + " makes the step "
              + Numbers.rounded(slowness, 2)
              + " times shorter, as it is too thin for "
              + choice(Kind.STABILIZATION)
              + "; other cells may avoid that");
    }
    if (setup().degree() > 0 && new ButcherPair(law.table(), law.table()).order() < 2) {
      warnings.add(
          choice(Kind.TABLEAU)
              + " has only order 1, which is unstable above degree 0; take ssprk33");
    }
    return warnings;
  }
}
