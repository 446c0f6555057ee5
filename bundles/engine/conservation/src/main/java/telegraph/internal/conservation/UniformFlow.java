package telegraph.internal.conservation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;
import telegraph.internal.block.Layout;
import telegraph.internal.form.Crew;
import telegraph.internal.form.Flow;
import telegraph.internal.form.Terms;
import telegraph.internal.law.Formulas;
import telegraph.internal.law.RecordedLaw;
import telegraph.internal.law.Recording;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.Wall;
import telegraph.internal.text.Numbers;

/**
 * A law's scheme about a uniform state that it must keep, for the checks and studies that disturb
 * that state. Its fields lie piece by piece, and in a piece variable by variable.
 */
public final class UniformFlow implements AutoCloseable {
  private final DiscreteLaw law;
  private final double[] state;
  private final Crew crew;
  private final Flow flow;

  /**
   * @param wanted the primitive variables. They are brought to rest if a wall reflects, and stand
   *     outside every wall that has a given state
   */
  public UniformFlow(DiscreteLaw scheme, double[] wanted) {
    state = kept(scheme, wanted);
    law = with(scheme, surrounded(scheme, state), scheme.terms());
    crew = law.crew();
    flow = law.flow(crew);
  }

  /** One that no wall brings to rest, as the state also stands behind those that reflect. */
  public static UniformFlow unhindered(DiscreteLaw law, double[] state, Registry registry) {
    RecordedLaw recorded = law.terms().law().withImage(Tuple.of(typed(law, state)));
    Recording solver = Recording.ofSolver(recorded, law.setup(), registry);
    return new UniformFlow(
        with(law, law.layout(), new Terms(recorded, solver, law.dimension())), state);
  }

  /**
   * The same with the flux of the uniform state on every face, so that the walls let in nothing in
   * sum.
   */
  public UniformFlow withFixedFlux() {
    RecordedLaw recorded = law.terms().law();
    Tuple unknowns = Formulas.unknowns(2 * state.length + 2);
    Normal n = new Normal(unknowns.get(2 * state.length), unknowns.get(2 * state.length + 1));
    Recording fixed = new Recording(unknowns, recorded.flux(Tuple.of(state), n));
    return new UniformFlow(
        with(law, law.layout(), new Terms(recorded, fixed, law.dimension())), state);
  }

  /** The primitive variables. */
  public double[] state() {
    return state.clone();
  }

  /** The conserved variables of any state, with no velocity along y on a line. */
  public double[] conserved(double[] w) {
    return Formulas.values(law.terms().law().conserved(Tuple.of(typed(law, w))));
  }

  public double[] uniform() {
    double[] u = conserved(state);
    return field((piece, mode) -> mode == 0 ? u : new double[u.length]);
  }

  /**
   * @param values for a piece and a mode, that mode's share of each variable; for mode 0, the means
   */
  public double[] field(BiFunction<Integer, Integer, double[]> values) {
    int modes = law.space().modes();
    double[] field = new double[law.space().pieces().size() * state.length];
    for (int piece = 0; piece < law.space().pieces().count(); piece++) {
      for (int mode = 0; mode < modes; mode++) {
        double[] u = values.apply(piece, mode);
        for (int k = 0; k < u.length; k++) {
          field[(piece * u.length + k) * modes + mode] = u[k] * law.space().firstMoment(piece);
        }
      }
    }
    return restricted(law.layout().byBlocks(field));
  }

  /** What the scheme makes of a field. It is empty if the field is not admissible. */
  public Optional<Response> respond(double[] field) {
    double[][] rate = law.layout().field();
    if (flow.prepare(law.layout().byBlocks(field), 0).isPresent()) {
      return Optional.empty();
    }
    flow.finish(true, (own, block) -> System.arraycopy(own, 0, rate[block], 0, own.length));
    return Optional.of(new Response(restricted(rate), flow.production(), flow.speed()));
  }

  /**
   * @param production and the speed are as {@link Flow} gives them
   */
  public record Response(double[] rate, double production, double speed) {}

  @Override
  public void close() {
    crew.close();
  }

  private double[] restricted(double[][] field) {
    law.layout().restrict(field);
    return law.layout().byPieces(field);
  }

  private static double[] typed(DiscreteLaw law, double[] w) {
    double[] typed = new double[w.length];
    Arrays.stream(law.variables().visible(law.dimension())).forEach(k -> typed[k] = w[k]);
    return typed;
  }

  /** Half way to its mirror images, a state is its own. */
  private static double[] kept(DiscreteLaw law, double[] wanted) {
    Tuple w = Tuple.of(typed(law, wanted));
    if (law.problem().walls().stream().anyMatch(Wall::reflects)) {
      for (Normal n : List.of(Normal.X, Normal.Y).subList(0, law.dimension())) {
        w = w.plus(law.terms().law().mirror(w, n).orElseThrow()).times(Real.of(0.5));
      }
    }
    return Formulas.values(w);
  }

  private static Layout surrounded(DiscreteLaw law, double[] state) {
    String text =
        Arrays.stream(law.variables().visible(law.dimension()))
            .mapToObj(k -> Numbers.full(state[k]))
            .collect(Collectors.joining(":"));
    Wall wall = law.setup().model().conventions().wall("walls", text, law.setup().isPlane());
    Layout own = law.layout();
    return new Layout(
        own.space(),
        own.sizes(),
        own.blocks(),
        own.slots(),
        own.patches(),
        own.restriction(),
        own.given().stream().map(at -> new Layout.Given(wall, at.x(), at.y(), at.piece())).toList(),
        own.stiffness());
  }

  private static DiscreteLaw with(DiscreteLaw law, Layout layout, Terms terms) {
    return new DiscreteLaw(
        law.setup(), law.problem(), layout, terms, law.table(), law.exact(), law.fingerprint());
  }
}
