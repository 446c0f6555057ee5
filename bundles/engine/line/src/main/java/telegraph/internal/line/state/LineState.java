package telegraph.internal.line.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.initial.ExactSolution;
import telegraph.internal.line.model.Equations;
import telegraph.internal.line.model.Model;
import telegraph.internal.program.Data;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.LinearState;
import telegraph.internal.setup.Kinetics;

/**
 * The solution at one time, with all that is needed to read it.
 *
 * @param values cell by cell, ρ at the nodes and then the fields of g; never written to
 */
public record LineState(
    Space space, Model model, double[] values, double time, ExactSolution exact, Clock clock)
    implements LinearState {
  /** A projection that changes less than this has found the state already projected. */
  private static final double ALREADY_PROJECTED = 1e-10;

  /**
   * Projects nodal values as the stabilization asks. Without a current g, the state is well
   * prepared.
   */
  public static LineState of(
      DiscreteLine scheme, double[] rho, double @Nullable [] g, double time, ExactSolution exact) {
    Model model = scheme.model();
    List<double[]> fields = new ArrayList<>(List.of(projected(scheme, rho)));
    if (model.hasG()) {
      double[] current =
          g == null ? preparedCurrent(scheme, fields.get(0), time) : projected(scheme, g);
      for (double share : model.unitCurrent()) {
        fields.add(share == 1 ? current : Vectors.scaled(share, current));
      }
    }
    ExactSolution own =
        model.hasG() && g == null ? exact.wellPrepared(scheme.space().mesh()) : exact;
    return new LineState(
        scheme.space(),
        model,
        Vectors.interleaved(fields, scheme.space().basis().size()),
        time,
        own.under(scheme),
        Clock.NONE);
  }

  /**
   * The same solution under another scheme on the same domain. It keeps the mass and the current.
   */
  public LineState carriedTo(DiscreteLine scheme) {
    Mesh mesh = space.mesh();
    Mesh other = scheme.space().mesh();
    if (mesh.left() != other.left() || mesh.right() != other.right()) {
      throw new InputException(
          (scheme.problem().tabulated() ? "materials: the domain" : "domain:")
              + " cannot change in the middle of a simulation");
    }
    Model next = scheme.model();
    double[] rho = Transfer.project(space, field(0), scheme.space());
    double[] g = model.hasG() ? Transfer.project(space, field(1), scheme.space()) : null;
    boolean same =
        model.name().equals(next.name())
            && model.epsilon() == next.epsilon()
            && model.velocity() == next.velocity();
    LineState carried = of(scheme, rho, g, time, same ? exact : exactNow());
    double[] result = carried.values;
    if (model.ordinates().isPresent() && next.ordinates().isPresent()) {
      List<double[]> fields = new ArrayList<>(List.of(carried.stored(0)));
      for (int field = 1; field < model.fields(); field++) {
        fields.add(projected(scheme, Transfer.project(space, stored(field), scheme.space())));
      }
      result =
          Vectors.interleaved(
              model.ordinates().equals(next.ordinates())
                  ? fields
                  : carried.withRest(next.restOfG(model), fields),
              scheme.space().basis().size());
    }
    return new LineState(carried.space, next, result, time, carried.exact, clock);
  }

  @Override
  public LineState with(double[] newValues, double newTime) {
    return new LineState(space, model, newValues, newTime, exact, clock);
  }

  @Override
  public LineState with(Clock newClock) {
    return new LineState(space, model, values, time, exact, newClock);
  }

  @Override
  public double mass() {
    return Measures.integral(space, field(0));
  }

  @Override
  public List<Errors> errors() {
    if (!exact.isKnown()) {
      return List.of();
    }
    return LineErrors.atNodes(
        space, exact.knowsG() ? snapshot().components() : List.of(field(0)), exactNow());
  }

  @Override
  public double fineError(Errors errors) {
    return LineErrors.fine(space, field(0), exactNow());
  }

  @Override
  public LineSnapshot snapshot() {
    return new LineSnapshot(
        time,
        space,
        Kinetics.fields(shownFields() == 2),
        IntStream.range(0, shownFields()).mapToObj(this::field).toList());
  }

  public ExactSolution exactNow() {
    return exact.at(time, model, space.mesh());
  }

  /** Field 0 is ρ, and field 1 is what users see as g: the current ⟨vg⟩. */
  public double[] field(int shown) {
    if (shown == 0 || model.fields() == 2) {
      return stored(shown);
    }
    double[] weights = model.currentWeights();
    double[] current = new double[space.size()];
    for (int k = 0; k < weights.length; k++) {
      Vectors.addTo(current, weights[k], stored(1 + k));
    }
    return current;
  }

  /** f = ρ + ε·gₖ at the nodes, for one of the model's ordinates. */
  public double[] angularFlux(int ordinate) {
    double[] f = stored(0);
    Vectors.addTo(f, model.epsilon(), stored(1 + ordinate));
    return f;
  }

  private double[] stored(int field) {
    return Vectors.field(values, field, model.fields(), space.basis().size());
  }

  private List<double[]> withRest(double[][] rest, List<double[]> before) {
    List<double[]> fields = new ArrayList<>(List.of(stored(0)));
    for (int k = 0; k < rest.length; k++) {
      fields.add(stored(1 + k));
      for (int old = 0; old < rest[k].length; old++) {
        Vectors.addTo(fields.get(1 + k), rest[k][old], before.get(1 + old));
      }
    }
    return fields;
  }

  private static double[] preparedCurrent(DiscreteLine scheme, double[] rho, double time) {
    Equations equations = scheme.equations();
    List<Field> density = Field.unknowns(1);
    Field current = scheme.model().preparedCurrent(equations.terms(), density.get(0), Data.now());
    return new Evaluation(
            new Program(equations.cells(), equations.nodes(), density, List.of(current)))
        .at(rho, time);
  }

  /** Projecting twice would change the last bits, and a continued run must keep them. */
  private static double[] projected(DiscreteLine scheme, double[] nodal) {
    BandMatrix projection = scheme.discretization().projection();
    if (projection.exceptions().length == 0) {
      return nodal;
    }
    double[] image = projection.apply(nodal);
    double[] change = image.clone();
    Vectors.addTo(change, -1, nodal);
    return Vectors.maxAbs(change) <= ALREADY_PROJECTED * Vectors.maxAbs(nodal) ? nodal : image;
  }

  /** The fields that users see: ρ, and g if the model has one. */
  public int shownFields() {
    return model.hasG() ? 2 : 1;
  }
}
