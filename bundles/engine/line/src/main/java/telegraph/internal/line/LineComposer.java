package telegraph.internal.line;

import telegraph.api.Basis;
import telegraph.api.ButcherPair;
import telegraph.api.FluxChoice;
import telegraph.api.Mesh;
import telegraph.api.Quadrature;
import telegraph.api.RunException;
import telegraph.api.Space;
import telegraph.api.Stabilization;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.line.medium.Grading;
import telegraph.internal.line.medium.Interfaces;
import telegraph.internal.line.model.Model;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.scheme.Parts;
import telegraph.internal.setup.Setup;

/** Asks each part for its data: mesh and basis, then stabilization, flux and tableau. */
public final class LineComposer {
  private LineComposer() {}

  public static LineScheme compose(Setup setup, Registry registry) {
    LineProblem problem = (LineProblem) setup.problem();
    Footprint.require(setup, Interfaces.cuts(problem, setup.cells()));
    Mesh cut =
        Interfaces.cut(Parts.mesh(setup, problem.background(setup.cells()), registry), problem);
    return compose(setup, setup.isGraded() ? Grading.of(cut, setup) : cut, registry);
  }

  /** On a mesh of the caller's choice, which must fit the problem. */
  public static LineScheme compose(Setup setup, Mesh mesh, Registry registry) {
    Footprint.require(setup, mesh.cells() - mesh.backgroundCells());
    ButcherPair pair = Parts.pair(setup, registry);
    FluxChoice flux = Parts.flux(setup, registry);
    Discretization forms = discretize(setup, mesh, registry);
    return new LineScheme(setup, model(setup, registry), forms, flux, pair);
  }

  /** The stabilization's forms alone, on any mesh. */
  public static Discretization discretize(Setup setup, Mesh mesh, Registry registry) {
    int degree = setup.degree();
    Quadrature basis =
        registry.call(
            setup.provider(Kind.BASIS),
            part -> ofDegree(((Basis) part).rule(degree, setup.settings(Kind.BASIS)), degree));
    Space space = Space.of(mesh, basis);
    return registry.call(
        setup.provider(Kind.STABILIZATION),
        part ->
            new Discretization(
                space,
                Parts.returned(
                    ((Stabilization) part).stabilize(space, setup.settings(Kind.STABILIZATION)))));
  }

  public static Model model(Setup setup, Registry registry) {
    return Model.of(setup, Parts.ordinates(setup, registry));
  }

  private static Quadrature ofDegree(Quadrature rule, int degree) {
    if (Parts.returned(rule).size() != degree + 1) {
      throw new RunException(
          "its rule has the wrong shape: " + rule.size() + " nodes for degree " + degree);
    }
    return rule;
  }
}
