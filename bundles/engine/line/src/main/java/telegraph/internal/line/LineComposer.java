package telegraph.internal.line;

import java.util.Optional;
import telegraph.api.Basis;
import telegraph.api.ButcherPair;
import telegraph.api.FluxChoice;
import telegraph.api.Mesh;
import telegraph.api.MeshGenerator;
import telegraph.api.Ordinates;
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
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;

/** Asks each part for its data: mesh and basis, then stabilization, flux and tableau. */
public final class LineComposer {
  private LineComposer() {}

  public static LineScheme compose(Case settings, Registry registry) {
    LineProblem problem = (LineProblem) settings.problem();
    Footprint.require(settings, Interfaces.cuts(problem, settings.cells()));
    Mesh background = problem.background(settings.cells());
    Mesh mesh =
        settings.reading(
            () ->
                registry.call(
                    settings.provider(Kind.MESH),
                    part ->
                        onBackground(
                            ((MeshGenerator) part).cut(background, settings.settings(Kind.MESH)),
                            background)));
    Mesh cut = Interfaces.cut(mesh, problem);
    return compose(settings, settings.isGraded() ? Grading.of(cut, settings) : cut, registry);
  }

  /** On a mesh of the caller's choice, which must fit the problem. */
  public static LineScheme compose(Case settings, Mesh mesh, Registry registry) {
    Footprint.require(settings, mesh.cells() - mesh.backgroundCells());
    ButcherPair pair = Parts.pair(settings, registry);
    FluxChoice flux = Parts.flux(settings, registry);
    Discretization forms = discretize(settings, mesh, registry);
    return new LineScheme(settings, model(settings, registry), forms, flux, pair);
  }

  /** The stabilization's forms alone, on any mesh. */
  public static Discretization discretize(Case settings, Mesh mesh, Registry registry) {
    int degree = settings.degree();
    Quadrature basis =
        registry.call(
            settings.provider(Kind.BASIS),
            part -> ofDegree(((Basis) part).rule(degree, settings.settings(Kind.BASIS)), degree));
    Space space = Space.of(mesh, basis);
    return registry.call(
        settings.provider(Kind.STABILIZATION),
        part ->
            new Discretization(
                space,
                Parts.returned(
                    ((Stabilization) part)
                        .stabilize(space, settings.settings(Kind.STABILIZATION)))));
  }

  public static Model model(Case settings, Registry registry) {
    return model(settings, Parts.ordinates(settings, registry));
  }

  static Model model(Case settings, Optional<Ordinates> ordinates) {
    return Model.named(
        settings.get(CoreSettings.MODEL),
        settings.get(CoreSettings.EPSILON),
        settings.get(CoreSettings.VELOCITY),
        ordinates);
  }

  private static Mesh onBackground(Mesh mesh, Mesh background) {
    if (Parts.returned(mesh).backgroundCells() != background.backgroundCells()
        || mesh.left() != background.left()
        || mesh.right() != background.right()
        || !mesh.isPeriodic()
        || !mesh.interfaces().isEmpty()) {
      throw new RunException("its mesh is not cut from the background mesh that it was given");
    }
    return mesh;
  }

  private static Quadrature ofDegree(Quadrature rule, int degree) {
    if (Parts.returned(rule).size() != degree + 1) {
      throw new RunException(
          "its rule has the wrong shape: " + rule.size() + " nodes for degree " + degree);
    }
    return rule;
  }
}
