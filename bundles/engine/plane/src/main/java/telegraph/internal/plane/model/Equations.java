package telegraph.internal.plane.model;

import java.util.List;
import telegraph.internal.plane.forms.Form;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.plane.operator.Pointwise;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;
import telegraph.internal.stages.SplitSystem;

/** An equation on the operators of a mesh in the plane. */
public abstract sealed class Equations implements SplitSystem<Coefficient>
    permits Telegraph, Heat, Advection, Transport {
  final Model model;
  final Terms terms;

  Equations(Model model, Terms terms) {
    this.model = model;
    this.terms = terms;
  }

  /** The flux of ρ out of the domain, at the points of the walls. */
  public abstract Field outflow(List<Field> u, Data data);

  public Model model() {
    return model;
  }

  public Terms terms() {
    return terms;
  }

  public PlaneSpace space() {
    return terms.forms().space();
  }

  /**
   * The current that is in balance with a density, for a model with g. A wall that the mesh
   * resolves leaves it to the run to form the boundary layer.
   */
  public List<Field> preparedCurrent(Field rho, Data data) {
    if (terms.medium().scattering().least() == 0) {
      return List.of(Field.ZERO, Field.ZERO);
    }
    return new Heat(model.limit(), terms)
        .current(
            rho,
            data,
            terms.weights(
                (wall, d) -> wall.open() * wall.normal(d) * (1 - wall.resolution(epsilon()))));
  }

  @Override
  public int cells() {
    return space().pieces().count();
  }

  @Override
  public int nodes() {
    return space().modes();
  }

  @Override
  public int fields() {
    return model.fields();
  }

  @Override
  public double epsilon() {
    return model.epsilon();
  }

  @Override
  public List<Field> forces(Field rho, Data data) {
    return List.of();
  }

  @Override
  public Field source(Data data) {
    return data.of(terms.medium().source()).times(projection());
  }

  @Override
  public Coefficient scattering() {
    return terms.medium().scattering().operator();
  }

  @Override
  public Coefficient absorption() {
    return terms.medium().absorption().operator();
  }

  @Override
  public Coefficient projection() {
    return terms.forms().projection();
  }

  @Override
  public Field meanOfG(List<Field> u) {
    return Field.ZERO;
  }

  @Override
  public double derivativeSize() {
    return (2 * space().degree() + 1) / Math.min(space().grid().dx(), space().grid().dy());
  }

  /** M·Σ D^ρ_d·j_d + K·ρ: what a piece loses through its faces, but for the conditions at walls. */
  final Load divergence(List<Shown> j, Field rho) {
    return terms
        .form(Form.divergence(0, model.flux()), j.get(0))
        .plus(1, terms.form(Form.divergence(1, model.flux()), j.get(1)))
        .plus(1, terms.form(Form.interfacePenalty(epsilon()), terms.show(rho)));
  }

  /** M·D^g_d·ρ. */
  final Load gradient(int d, Shown rho) {
    return terms.form(Form.gradient(d, model.flux()), rho);
  }

  /** n·j at the points of the walls. */
  final Field normalPart(List<Shown> j, List<Pointwise> normal) {
    return terms
        .trace(j.get(0))
        .times(normal.get(0))
        .plus(terms.trace(j.get(1)).times(normal.get(1)))
        .kept();
  }

  public static Equations of(Model model, Terms terms) {
    return switch (model.kind()) {
      case ADVECTION -> new Advection(model, terms);
      case HEAT -> new Heat(model, terms);
      case TELEGRAPH -> new Telegraph(model, terms);
      case TRANSPORT -> new Transport(model, terms);
      default -> throw new IllegalArgumentException("there is no model " + model.kind());
    };
  }
}
