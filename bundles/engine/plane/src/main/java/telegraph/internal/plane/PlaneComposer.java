package telegraph.internal.plane;

import java.util.List;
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
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.model.Terms;
import telegraph.internal.plane.model.WallPlace;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Zone;
import telegraph.internal.scheme.Parts;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.text.Heap;

/** Cuts the grid, and asks each part for its data. */
public final class PlaneComposer {
  private PlaneComposer() {}

  public static PlaneScheme compose(Case settings, Registry registry) {
    PlaneProblem problem = (PlaneProblem) settings.problem();
    ButcherPair pair = Parts.pair(settings, registry);
    String name = settings.get(CoreSettings.MODEL);
    Model model =
        new Model(
            name,
            List.of("heat", "advection").contains(name) ? 0 : settings.get(CoreSettings.EPSILON),
            problem.velocity(),
            Parts.flux(settings, registry),
            Parts.ordinates(settings, registry).map(Directions::of).orElse(Directions.NONE));
    Heap.require("cells=" + settings.values().get("cells"), 24.0 * problem.grid().cells());
    CutMesh mesh = problem.cut();
    Footprint.require(settings, mesh);
    PlaneSpace space = new PlaneSpace(mesh, settings.degree());
    Material scattering = Material.of(space, problem, Zone.Material::scattering);
    Material absorption = Material.of(space, problem, Zone.Material::absorption);
    Discretization forms =
        new Discretization(
            stabilization(settings, space, registry), model.forms(), scattering.means());
    Medium medium =
        new Medium(
            scattering.stabilized(forms),
            absorption.stabilized(forms),
            PlaneDatum.source(space, problem),
            PlaneDatum.inflow(forms.walls(), problem));
    return new PlaneScheme(
        settings, model.on(new Terms(forms, medium, WallPlace.all(forms, problem))), pair);
  }

  /** What the chosen stabilization changes on a space. */
  public static StabilizationTerms stabilization(
      Case settings, PlaneSpace space, Registry registry) {
    return registry.call(
        settings.provider(Kind.STABILIZATION),
        part -> {
          StabilizationTerms terms = new StabilizationTerms(space);
          ((PlaneStabilization) part).stabilize(terms, settings.settings(Kind.STABILIZATION));
          return terms;
        });
  }
}
