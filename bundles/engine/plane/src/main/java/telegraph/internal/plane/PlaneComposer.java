package telegraph.internal.plane;

import telegraph.api.ButcherPair;
import telegraph.api.plane.PlaneStabilization;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.plane.forms.StabilizationTerms;
import telegraph.internal.plane.medium.Material;
import telegraph.internal.plane.medium.Medium;
import telegraph.internal.plane.medium.PlaneDatum;
import telegraph.internal.plane.model.Directions;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.model.Terms;
import telegraph.internal.plane.model.WallPlace;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Zone;
import telegraph.internal.scheme.Parts;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Setup;
import telegraph.internal.text.Heap;

/** Cuts the grid, and asks each part for its data. */
public final class PlaneComposer {
  private PlaneComposer() {}

  public static PlaneScheme compose(Setup setup, Registry registry) {
    PlaneProblem problem = (PlaneProblem) setup.problem();
    ButcherPair pair = Parts.pair(setup, registry);

    Model model =
        new Model(
            Kinetics.of(setup.model()),
            Kinetics.of(setup.model()).relaxes() ? setup.parameters().get(Kinetics.EPSILON) : 0,
            problem.velocity(),
            Parts.flux(setup, registry),
            Parts.ordinates(setup, registry).map(Directions::of).orElse(Directions.NONE));
    Heap.require("cells=" + setup.cellsInWords(), 24.0 * problem.grid().cells());
    CutMesh mesh = problem.cut();
    Footprint.require(setup, mesh);
    PlaneSpace space = new PlaneSpace(mesh, setup.degree());
    Material scattering = Material.of(space, problem, Zone.Material::scattering);
    Material absorption = Material.of(space, problem, Zone.Material::absorption);
    Discretization forms =
        new Discretization(
            stabilization(setup, space, registry), model.forms(), scattering.means());
    Medium medium =
        new Medium(
            scattering.stabilized(forms),
            absorption.stabilized(forms),
            PlaneDatum.source(space, problem),
            PlaneDatum.inflow(forms.walls(), problem));
    return new PlaneScheme(
        setup, Equations.of(model, new Terms(forms, medium, WallPlace.all(forms, problem))), pair);
  }

  /** What the chosen stabilization changes on a space. */
  public static StabilizationTerms stabilization(Setup setup, PlaneSpace space, Registry registry) {
    return registry.call(
        setup.provider(Kind.STABILIZATION),
        part -> {
          StabilizationTerms terms = new StabilizationTerms(space);
          ((PlaneStabilization) part).stabilize(terms, setup.settings(Kind.STABILIZATION));
          return terms;
        });
  }
}
