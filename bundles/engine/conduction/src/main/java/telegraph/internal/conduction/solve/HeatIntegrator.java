package telegraph.internal.conduction.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.conduction.forms.Drive;
import telegraph.internal.conduction.forms.Drives;
import telegraph.internal.conduction.forms.HeatEquations;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.Projection;
import telegraph.internal.plane.state.PieceState;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.State;
import telegraph.internal.setup.Setup;
import telegraph.internal.setup.Steps;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.text.Numbers;

/** Makes the states of a body: the first one, later ones, and the steady one. */
public record HeatIntegrator(
    Setup setup, HeatEquations equations, Drives drives, Systems systems, ButcherPair pair)
    implements Integrator {
  /** A solution whose error is this share of it has lost digits. */
  private static final double LOST = 1e-9;

  /** Whether a table damps what it cannot follow, and ends on a stage. */
  public static boolean suits(ButcherTable table) {
    return table.isStifflyAccurate()
        && table.a(table.stages() - 1, table.stages() - 1) > 0
        && IntStream.range(1, table.stages()).allMatch(stage -> table.a(stage, stage) > 0);
  }

  /** The initial temperature, projected so that it keeps its heat. */
  public HeatState initial() {
    Body body = equations.body();
    if (body.initial().isEmpty()) {
      return state(new double[equations.space().pieces().size()], 0);
    }
    Formula initial = body.initial().get();
    double[] heat =
        equations
            .materials()
            .moments(
                region ->
                    (x, y) ->
                        body.substance(region).capacity().at(x, y)
                            * (initial.at(x, y) - drives.offset()));
    return state(equations.capacity().inverse().apply(equations.projected(heat)), 0);
  }

  /** A state of another scheme. */
  public HeatState carry(PieceState state) {
    PlaneSnapshot old = state.snapshot();
    PlaneSpace space = equations.space();
    double[] values = state.values();
    int size = old.space().pieces().size();
    boolean counted = values.length == size + 1 && values[size] == drives.offset();
    double[] u =
        Projection.of(
                old.space(),
                List.of(counted ? Arrays.copyOf(values, size) : old.components().get(0)),
                space)
            .get(0)
            .clone();
    Vectors.addTo(u, counted ? 0 : -drives.offset(), equations.one());
    return state(equations.projected(u), state.time());
  }

  @Override
  public double longestStep(double time, double horizon) {
    Steps steps = setup.method().steps();
    double step =
        switch (steps.rule()) {
          case AUTOMATIC -> 0;
          case LENGTH -> steps.value();
          case COUNT -> (setup.end() > time ? setup.end() - time : setup.end()) / steps.value();
          case PAPER ->
              throw new InputException(
                  setup.what("dt") + ": paper belongs to explicit steps; take auto, or a number");
        };
    if (step > 0 && (horizon - time) / step > Steps.MOST) {
      throw new InputException(
          setup.what("dt")
              + ": reaching t = "
              + Numbers.brief(horizon)
              + " takes more than the limit of 1e10 steps");
    }
    return step;
  }

  @Override
  public Passage advance(State start, Course course, Monitor monitor) {
    if (!suits(pair.implicit())) {
      throw new InputException(
          setup.what("tableau")
              + ": the implicit table of "
              + setup.provider(Kind.TABLEAU).name()
              + " is not stiffly accurate, as these steps need; take ark436 or ars443");
    }
    HeatState first = (HeatState) start;
    if (equations.body().initial().isEmpty()
        && start.time() == 0
        && Vectors.maxAbs(first.response().u()) == 0) {
      throw new InputException(
          "initial: is missing; a run in time needs the temperature that it starts from, as in initial=20");
    }
    Stages stages = Stages.of(equations, drives, systems, pair.implicit());
    return new Journey(
            stages,
            Math.max(1, pair.order()),
            setup.stepDivisor(),
            first,
            course,
            monitor,
            this::state)
        .travel(setup.hasAutomaticStep() || course.longestStep() == 0);
  }

  @Override
  public Passage steady(Monitor monitor) {
    Drains.require(equations, setup);
    Drive drive = drives.at(0);
    Systems.Solution solution = systems.solve(Double.POSITIVE_INFINITY, drive, 0x1p-53, monitor);
    if (!(solution.lost() < 0.01)) {
      throw new RunException(
          "round-off leaves no digit of the steady state: the conductivities differ too much, or the body loses too little heat");
    }
    List<Doubt> doubts =
        solution.lost() <= LOST
            ? List.of()
            : List.of(
                new Doubt(
                    "round-off has left the steady solve an error of about "
                        + Numbers.rounded(solution.lost(), 1),
                    "bring the greatest conductivity nearer to the least"));
    return new Passage(
        new HeatState(
            equations,
            setup.model().main(),
            drives.offset(),
            0,
            solution.response(),
            drive,
            Optional.empty(),
            equations.body().steadyBounds()),
        0,
        0,
        new StepMethod(StepMethod.STEADY, 1, "sparse-ldl"),
        List.of(),
        doubts);
  }

  private HeatState state(double[] u, double time) {
    Drive drive = drives.at(time);
    return new HeatState(
        equations,
        setup.model().main(),
        drives.offset(),
        time,
        equations.respond(u, drive.wall()),
        drive,
        Optional.empty(),
        new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
  }
}
