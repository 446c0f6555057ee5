package telegraph.internal.plane.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import telegraph.internal.formula.Formula;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.medium.PlaneDatum;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.Projection;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.program.Data;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.Clock;
import telegraph.internal.setup.Setup;

/** The state that a scheme starts from: that at time zero, or that of another scheme. */
public final class InitialData {
  /** A projection that changes less than this has found the state already projected. */
  private static final double ALREADY_PROJECTED = 1e-10;

  private InitialData() {}

  public static PlaneState of(Setup setup, Equations equations) {
    PlaneProblem problem = (PlaneProblem) setup.problem();
    PlaneSpace space = equations.space();
    if (setup.startsFromZero()) {
      return new PlaneState(
          space,
          equations.model(),
          new double[equations.cells() * equations.block()],
          0,
          problem.exact(),
          Clock.NONE);
    }
    StandingWave wave = wave(setup);
    boolean builtIn = problem.rho0().isEmpty();
    List<double[]> fields =
        new ArrayList<>(List.of(projection(space, density(setup).orElseThrow())));
    List<Formula> current =
        builtIn && problem.isPlain() ? wave.current(equations.model()) : problem.g0();
    for (Formula formula : equations.model().hasG() ? current : List.<Formula>of()) {
      fields.add(projection(space, formula));
    }
    Optional<Formula> exact =
        problem
            .exact()
            .or(
                () ->
                    builtIn && problem.isPlain()
                        ? wave.solution(equations.model())
                        : Optional.empty());
    return new PlaneState(
        space, equations.model(), values(equations, fields, 0), 0, exact, Clock.NONE);
  }

  /**
   * A state of ρ, j_x and j_y, projected as the stabilization asks. Without a current it is well
   * prepared.
   */
  private static double[] values(Equations equations, List<double[]> shown, double time) {
    List<double[]> fields =
        new ArrayList<>(shown.stream().map(field -> projected(equations, field)).toList());
    if (equations.model().hasG() && fields.size() == 1) {
      List<Field> density = Field.unknowns(1);
      Program program =
          new Program(
              equations.cells(),
              equations.nodes(),
              density,
              equations.preparedCurrent(density.get(0), Data.now()));
      fields.addAll(new Evaluation(program).fieldsAt(fields.get(0), time));
    }
    int modes = equations.nodes();
    double[][] shares = new double[equations.fields()][fields.size()];
    for (int field = 0; field < shares.length; field++) {
      for (int from = 0; from < fields.size(); from++) {
        shares[field][from] =
            from == 0 ? (field == 0 ? 1 : 0) : equations.model().unitCurrent(field, from - 1);
      }
    }
    double[] values = new double[equations.cells() * equations.block()];
    for (int piece = 0, at = 0; at < values.length; piece++) {
      for (double[] share : shares) {
        for (int from = 0; from < share.length; from++) {
          double[] source = fields.get(from);
          for (int mode = 0; share[from] != 0 && mode < modes; mode++) {
            values[at + mode] += share[from] * source[piece * modes + mode];
          }
        }
        at += modes;
      }
    }
    return values;
  }

  /** Projecting twice would change the last bits, and a continued run must keep them. */
  private static double[] projected(Equations equations, double[] field) {
    if (equations.projection().asNumber().isPresent()) {
      return field;
    }
    double[] image = equations.projection().apply(field);
    double[] change = image.clone();
    Vectors.addTo(change, -1, field);
    return Vectors.maxAbs(change) <= ALREADY_PROJECTED * Vectors.maxAbs(field) ? field : image;
  }

  private static double[] projection(PlaneSpace space, Formula formula) {
    double[] field = new double[space.pieces().size()];
    if (!formula.uses("x") && !formula.uses("y") && formula.at(0, 0) == 0) {
      return field;
    }
    PlaneDatum datum = PlaneDatum.projection(space, false, region -> Optional.of(formula));
    int modes = space.modes();
    for (int from = 0, pieces = space.pieces().count(); from < pieces; from += 256) {
      int count = Math.min(256, pieces - from);
      double[] byMode = datum.in(IntStream.range(from, from + count).toArray()).apply(0);
      for (int k = 0; k < byMode.length; k++) {
        field[(from + k % count) * modes + k / count] = byMode[k];
      }
    }
    return field;
  }

  /** From ρ alone, with a well prepared current. */
  public static PlaneState fromDensity(
      PlaneSnapshot rho, PlaneProblem problem, Equations equations) {
    List<double[]> projected =
        Projection.of(rho.space(), rho.components().subList(0, 1), equations.space());
    return new PlaneState(
        equations.space(),
        equations.model(),
        values(equations, projected, rho.time()),
        rho.time(),
        problem.exact(),
        Clock.NONE);
  }

  /** The initial ρ, unless it is zero. */
  public static Optional<Formula> density(Setup setup) {
    PlaneProblem problem = (PlaneProblem) setup.problem();
    return setup.startsFromZero()
        ? Optional.empty()
        : problem.rho0().or(() -> Optional.of(wave(setup).density()));
  }

  /** The user's exact ρ, or that of the built-in initial data under the heat equation. */
  public static Optional<Formula> exactHeat(Setup setup) {
    PlaneProblem problem = (PlaneProblem) setup.problem();
    boolean known =
        !setup.isSteady()
            && !setup.startsFromZero()
            && problem.rho0().isEmpty()
            && problem.isPlain();
    return problem
        .exact()
        .or(
            () ->
                known
                    ? Optional.of(Formula.of("initial", wave(setup).diffused(1), "x", "y", "t"))
                    : Optional.empty());
  }

  private static StandingWave wave(Setup setup) {
    return new StandingWave(
        ((PlaneProblem) setup.problem()).grid(), setup.start().builtIn().equals("cosine"));
  }

  /** A state of another scheme on the same domain. It keeps the mass and the current. */
  public static PlaneState carry(PlaneState state, PlaneProblem problem, Equations equations) {
    Projection.requireSameDomain(state.space().mesh(), equations.space().mesh());
    Model before = state.model();
    Model model = equations.model();
    double[] values;
    if (before.name().equals(model.name()) && before.directions().equals(model.directions())) {
      List<double[]> fields =
          Projection.of(
              state.space(),
              IntStream.range(0, model.fields()).mapToObj(state::field).toList(),
              equations.space());
      values =
          Vectors.interleaved(
              fields.stream().map(field -> projected(equations, field)).toList(),
              equations.nodes());
    } else {
      values =
          values(
              equations,
              Projection.of(state.space(), state.snapshot().components(), equations.space()),
              state.time());
    }
    boolean same =
        problem.isPlain()
            && before.name().equals(model.name())
            && before.epsilon() == model.epsilon()
            && before.velocity().equals(model.velocity());
    return new PlaneState(
        equations.space(),
        model,
        values,
        state.time(),
        problem
            .exact()
            .or(() -> state.exact().filter(known -> same && known.what().equals("initial"))),
        state.clock());
  }
}
