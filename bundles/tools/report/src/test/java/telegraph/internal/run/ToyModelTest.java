package telegraph.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import telegraph.api.InputException;
import telegraph.api.Part;
import telegraph.api.Setting;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.space.PieceRule;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.Projection;
import telegraph.internal.plane.state.FieldState;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.saved.SavedRun;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.Models;
import telegraph.internal.scheme.Readings;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.State;
import telegraph.internal.settings.Request;
import telegraph.internal.setup.Conventions;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Quantity;
import telegraph.internal.setup.Setup;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.survey.Reading;

/**
 * A model that the workbench has never heard of gets its keys, files and pictures from its
 * descriptor.
 */
class ToyModelTest {
  private static final Quantity CHARGE = Quantity.scalar("charge", "Q");
  private static final Setting<Double> LEAK =
      Setting.real("leak", 0, 10, "the rate").withDefault(1.0);
  private static final Descriptor MODEL =
      new Descriptor(
          "capacitor",
          "capacitor",
          "Q_t = -leak Q",
          List.of(CHARGE),
          List.of(LEAK),
          Map.of(),
          Set.of(),
          new Descriptor.Words(List.of(), "load", Optional.empty(), List.of("leakage")),
          Conventions.USUAL);
  private static final Monitor QUIET = Monitor.of(warning -> {}, () -> false);

  /** Q starts as x, and decays in place. */
  private record Capacitor(Setup setup, PlaneSpace space) implements Scheme, Integrator {
    private State state(double[] modes, double time) {
      return new FieldState(
          new PlaneSnapshot(time, space, List.of(CHARGE), List.of(modes)),
          modes,
          space.integrals(modes, 1)[0],
          problem().exact().stream().toList());
    }

    @Override
    public long unknowns() {
      return space.pieces().size();
    }

    @Override
    public State initialState() {
      double[] modes = new double[space.pieces().size()];
      for (int piece = 0; piece < space.pieces().count(); piece++) {
        PieceRule rule = space.rule(piece);
        for (int q = 0; q < rule.size(); q++) {
          rule.project(q, space.x(piece, rule.rule().x()[q]), modes, piece * space.modes());
        }
      }
      return state(modes, 0);
    }

    @Override
    public State carry(State state) {
      PlaneSnapshot old = FieldState.fitting(state, MODEL, space.mesh()).snapshot();
      return state(Projection.of(old.space(), old.components(), space).get(0), state.time());
    }

    @Override
    public Integrator integrator() {
      return this;
    }

    @Override
    public Readings readings(State state) {
      return new Readings(
          Map.of("leakage", setup.parameters().get(LEAK) * state.mass()),
          List.of(List.of()),
          List.of());
    }

    @Override
    public List<Reading> survey(State state, double largestNorm) {
      return List.of(new Reading("the load", state.mass(), state.mass(), true));
    }

    @Override
    public double longestStep(double time, double horizon) {
      return 1;
    }

    @Override
    public Passage advance(State start, Course course, Monitor monitor) {
      DoubleFunction<State> at =
          time ->
              state(
                  Vectors.scaled(
                      Math.exp(setup.parameters().get(LEAK) * (start.time() - time)),
                      start.values()),
                  time);
      return new Passage(
          at.apply(course.end()),
          1,
          course.end() - start.time(),
          StepMethod.NONE,
          course.snapshots().stream()
              .filter(time -> time > start.time())
              .map(time -> at.apply(time).snapshot())
              .toList(),
          List.of());
    }

    @Override
    public Passage steady(Monitor monitor) {
      throw new InputException("no steady state");
    }
  }

  private static final class Installed extends Registry implements Models {
    @Override
    public List<Descriptor> descriptors(boolean plane) {
      return plane ? List.of(MODEL) : List.of();
    }

    @Override
    public Scheme compose(Setup setup, Registry registry) {
      return new Capacitor(
          setup, new PlaneSpace(((PlaneProblem) setup.problem()).cut(), setup.degree()));
    }

    @Override
    public double bytes(Setup setup) {
      return 0;
    }

    @Override
    public List<Provider> providers(Kind kind) {
      return List.of();
    }

    @Override
    public <T> List<T> services(Class<T> type) {
      return Stream.of(this).filter(type::isInstance).map(type::cast).toList();
    }

    @Override
    protected <R> R lend(Provider provider, Function<Part, R> use) {
      throw new AssertionError("it takes no part");
    }
  }

  @Test
  void runsIsDrawnIsSavedAndRestarts(@TempDir Path folder) throws IOException {
    Simulation first =
        SavedRun.run(
            Request.of(
                "model=capacitor leak=2 domain=0,2,0,1 cells=4 degree=1 exact=x*exp(-2*t) snapshots=2"),
            new Installed(),
            QUIET,
            true);
    Map<String, Object> results = Summary.of(first);
    assertEquals(2 * Math.exp(-2), (Double) results.get("load_final"), 1e-14);
    assertEquals(2 * Math.exp(-2), (Double) results.get("max_charge"), 1e-14);
    assertEquals(0, (Double) results.get("error_l1_charge"), 1e-14);
    assertEquals(true, results.get("resolved"));
    assertFalse(results.keySet().toString().matches(".*(rho|mass|energy).*"));

    RunFiles.write(folder, first, List.of(), QUIET);
    assertEquals(
        "piece,x,y,weight,charge", Files.readAllLines(folder.resolve("solution.csv")).get(0));
    assertEquals(
        "time,load,error,scheme,leakage", Files.readAllLines(folder.resolve("history.csv")).get(0));
    assertTrue(
        Files.readString(folder.resolve("solution.vtu"), StandardCharsets.ISO_8859_1)
            .contains("Name=\"charge\""));
    assertTrue(Files.readString(folder.resolve("error.svg")).contains("error of Q"));

    Simulation later =
        SavedRun.run(
            Request.of("end=2 cells=8").with("from", folder.toString()),
            new Installed(),
            QUIET,
            true);
    assertEquals(0, (Double) Summary.of(later).get("error_max_charge"), 1e-14);
    assertEquals(List.of(CHARGE), later.history().snapshots().get(1).quantities());
  }
}
