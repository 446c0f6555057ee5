package telegraph.internal.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import telegraph.api.Blend;
import telegraph.api.ButcherPair;
import telegraph.api.FluxChoice;
import telegraph.api.Space;
import telegraph.internal.formula.Formula;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.line.forms.WallForm;
import telegraph.internal.line.medium.Coefficients;
import telegraph.internal.line.medium.Layering;
import telegraph.internal.line.medium.SourcesAndInflows;
import telegraph.internal.line.model.Equations;
import telegraph.internal.line.model.Medium;
import telegraph.internal.line.model.Model;
import telegraph.internal.line.model.Terms;
import telegraph.internal.line.model.WallTerms;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.scheme.DiscreteProblem;
import telegraph.internal.setup.Setup;
import telegraph.internal.table.MaterialsTable;

/** A problem on a line after its discretization: the forms, the material and the equations. */
public class DiscreteLine implements DiscreteProblem {
  private final Setup setup;
  private final Discretization discretization;
  private final Layering layering;
  private final SourcesAndInflows supply;
  private final Equations equations;
  private final FluxChoice flux;
  private final ButcherPair pair;

  DiscreteLine(
      Setup setup, Model model, Discretization discretization, FluxChoice flux, ButcherPair pair) {
    this.setup = setup;
    this.discretization = discretization;
    this.flux = flux;
    this.pair = pair;
    layering = new Layering(space(), problem());
    supply = new SourcesAndInflows(layering, problem());
    equations = new Equations(model, terms(model.derivatives(flux)));
    model.check(equations.terms());
  }

  public FluxChoice flux() {
    return flux;
  }

  @Override
  public Setup setup() {
    return setup;
  }

  public LineProblem problem() {
    return (LineProblem) setup.problem();
  }

  public Discretization discretization() {
    return discretization;
  }

  public Space space() {
    return discretization.space();
  }

  @Override
  public Equations equations() {
    return equations;
  }

  public Model model() {
    return equations.model();
  }

  public Medium medium() {
    return equations.terms().medium();
  }

  public SourcesAndInflows supply() {
    return supply;
  }

  @Override
  public ButcherPair pair() {
    return pair;
  }

  public Layering layering() {
    return layering;
  }

  private Terms terms(List<Blend> blends) {
    List<WallTerms> walls = new ArrayList<>();
    for (WallForm form : discretization.walls()) {
      boolean left = form.normal() < 0;
      Wall wall = problem().walls().get(left ? 0 : 1);
      double scattering =
          Coefficients.at(
              layering,
              MaterialsTable.Layer::scattering,
              left ? 0 : -1,
              left ? 0 : space().degree());
      walls.add(
          new WallTerms(
              form.normal(),
              wall.reflects(),
              discretization.normInverse().times(form.matrix()),
              discretization.normInverse().times(form.spread()),
              scattering
                  * space().mesh().spacing()
                  * (setup.isGraded() ? space().mesh().fraction(left ? 0 : -1) : 1),
              supply.inflows(wall)));
    }
    Medium medium =
        problem().isPlain()
            ? Medium.uniform(space().mesh().cells(), space().basis().size(), 1, 0)
            : new Medium(
                coefficient(MaterialsTable.Layer::scattering),
                coefficient(MaterialsTable.Layer::absorption),
                supply.source());
    return new Terms(
        discretization.derivative(blends.get(0)),
        discretization.derivative(blends.get(1)),
        discretization.derivative(Blend.MINUS),
        discretization.derivative(Blend.PLUS),
        discretization.projection(),
        medium,
        walls);
  }

  private Medium.Coefficient coefficient(Function<MaterialsTable.Layer, Formula> choice) {
    return Coefficients.of(
        layering,
        choice,
        discretization.norm(),
        discretization.normInverse(),
        discretization.projection());
  }
}
