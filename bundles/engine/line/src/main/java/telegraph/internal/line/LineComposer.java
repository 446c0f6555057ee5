package telegraph.internal.line;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import telegraph.api.Basis;
import telegraph.api.ButcherPair;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Mesh;
import telegraph.api.MeshGenerator;
import telegraph.api.Ordinates;
import telegraph.api.Quadrature;
import telegraph.api.RunException;
import telegraph.api.Space;
import telegraph.api.Stabilization;
import telegraph.api.Tableau;
import telegraph.api.Velocities;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.line.medium.Interfaces;
import telegraph.internal.line.model.Model;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;

/** Asks each part for its data: mesh and basis, then stabilization, flux and tableau. */
public final class LineComposer {
  private LineComposer() {}

  public static LineScheme compose(Case settings, Registry registry) {
    LineProblem problem = (LineProblem) settings.problem();
    Footprint.require(settings, problem.layers().size() - 1);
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
    return compose(settings, Interfaces.cut(mesh, problem), registry);
  }

  /** On a mesh of the caller's choice, which must fit the problem. */
  public static LineScheme compose(Case settings, Mesh mesh, Registry registry) {
    Footprint.require(settings, mesh.cells() - mesh.backgroundCells());
    ButcherPair pair =
        settings.reading(
            () ->
                registry.call(
                    settings.provider(Kind.TABLEAU),
                    part -> consistent(((Tableau) part).pair(settings.settings(Kind.TABLEAU)))));
    FluxChoice flux = flux(settings, registry);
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
                returned(
                    ((Stabilization) part)
                        .stabilize(space, settings.settings(Kind.STABILIZATION)))));
  }

  public static FluxChoice flux(Case settings, Registry registry) {
    return registry.call(
        settings.provider(Kind.FLUX), part -> ((Flux) part).choice(settings.settings(Kind.FLUX)));
  }

  public static Model model(Case settings, Registry registry) {
    return model(settings, ordinates(settings, registry));
  }

  static Model model(Case settings, Optional<Ordinates> ordinates) {
    return Model.named(
        settings.get(CoreSettings.MODEL),
        settings.get(CoreSettings.EPSILON),
        settings.get(CoreSettings.VELOCITY),
        ordinates);
  }

  private static Optional<Ordinates> ordinates(Case settings, Registry registry) {
    return !settings.kinds().contains(Kind.VELOCITIES)
        ? Optional.empty()
        : Optional.of(
            settings.reading(
                () ->
                    registry.call(
                        settings.provider(Kind.VELOCITIES),
                        part -> {
                          Ordinates set =
                              returned(
                                  ((Velocities) part)
                                      .ordinates(settings.settings(Kind.VELOCITIES)));
                          if (settings.values().containsKey("ordinates")
                              && set.size() != settings.ordinates()) {
                            throw new RunException(
                                "its set has "
                                    + set.size()
                                    + " velocities for ordinates="
                                    + settings.ordinates());
                          }
                          return set;
                        })));
  }

  private static <T> T returned(@Nullable T result) {
    if (result == null) {
      throw new RunException("it returned null");
    }
    return result;
  }

  private static Mesh onBackground(Mesh mesh, Mesh background) {
    if (returned(mesh).backgroundCells() != background.backgroundCells()
        || mesh.left() != background.left()
        || mesh.right() != background.right()
        || !mesh.isPeriodic()
        || !mesh.interfaces().isEmpty()) {
      throw new RunException("its mesh is not cut from the background mesh that it was given");
    }
    return mesh;
  }

  private static Quadrature ofDegree(Quadrature rule, int degree) {
    if (returned(rule).size() != degree + 1) {
      throw new RunException(
          "its rule has the wrong shape: " + rule.size() + " nodes for degree " + degree);
    }
    return rule;
  }

  private static ButcherPair consistent(ButcherPair pair) {
    Optional<String> failure = returned(pair).failedCondition(1);
    if (failure.isPresent()) {
      throw new RunException("its pair is not consistent: " + failure.get());
    }
    return pair;
  }
}
