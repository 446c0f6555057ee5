package telegraph.internal.conduction;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Setting;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.conduction.body.Geometry;
import telegraph.internal.conduction.body.HeatWalls;
import telegraph.internal.conduction.solve.HeatIntegrator;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.Wall;
import telegraph.internal.scheme.Models;
import telegraph.internal.scheme.Parts;
import telegraph.internal.scheme.Refinable;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.setup.Conventions;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Quantity;
import telegraph.internal.setup.Setup;
import telegraph.internal.stages.Stepping;

/**
 * The model c·Tₜ = ∇·(k∇T) − a·T + q. It also solves {@code heat} on refined meshes, with k = 1/σ.
 */
@Component
public final class Conduction implements Models {
  private static final String NAME = "conduction";

  private static final Descriptor MODEL =
      new Descriptor(
          NAME,
          NAME,
          "heat conduction in an engineer's terms: c T_t = div(k grad T) - a T + q",
          List.of(Quantity.scalar("temperature", "T")),
          List.of(
              Body.CONDUCTIVITY,
              Body.CAPACITY,
              Geometry.SETTING,
              Setting.text(
                  "initial",
                  "the temperature at time 0, as a formula in x (and y); without it the run is steady"),
              Setting.choice(
                  "stepping", List.of("implicit"), "conduction always takes implicit steps")),
          Map.of(
              "epsilon",
              "give conductivity and capacity instead",
              "scattering",
              "give conductivity instead, which is 1/scattering",
              "velocity",
              "it has no flow; model=advection has",
              "rho0",
              "give initial, the temperature at time 0",
              "g0",
              "give initial, the temperature at time 0",
              "initial-file",
              "give initial as a formula",
              "grading",
              "give tolerance instead",
              "mesh",
              "give interfaces or materials to cut the cells",
              "cuts",
              "give interfaces or materials to cut the cells",
              "ordinates",
              "leave it out"),
          EnumSet.of(Kind.FLUX, Kind.STABILIZATION, Kind.TABLEAU),
          new Descriptor.Words(
              HeatWalls.KINDS,
              "heat",
              Optional.empty(),
              List.of(
                  "outflow",
                  "outflow_left",
                  "outflow_right",
                  "outflow_bottom",
                  "outflow_top",
                  "absorbed",
                  "emitted")),
          new Conventions() {
            @Override
            public Wall wall(String what, String text, boolean plane) {
              return HeatWalls.read(what, text, plane);
            }

            @Override
            public Map<String, String> defaults(Function<String, Optional<String>> given) {
              Map<String, String> defaults =
                  new TreeMap<>(Map.of("walls", "insulated", "tableau", "ark436"));
              if (given.apply("initial").isEmpty()) {
                defaults.put("end", "steady");
              }
              // No step is explicit here, so only slivers need help; that halves the work near
              // cuts.
              if (given.apply("stabilization").orElse("dod").equalsIgnoreCase("dod")) {
                defaults.put("lambda", "0.05");
              }
              if (given.apply("cells").isEmpty()) {
                defaults.put("tolerance", "1e-3");
              }
              return defaults;
            }

            @Override
            public boolean cutsPieces() {
              return true;
            }
          });

  @Override
  public List<Descriptor> descriptors(boolean plane) {
    return List.of(MODEL);
  }

  @Override
  public boolean takes(Setup setup) {
    return Models.super.takes(setup)
        || setup.method().tree().isPresent()
            && setup.isPlane()
            && setup.model().equals(Kinetics.HEAT.descriptor())
            && (setup.isSteady() || setup.stepping() == Stepping.IMPLICIT);
  }

  @Override
  public Scheme compose(Setup setup, Registry registry) {
    return ConductionScheme.of(setup, registry);
  }

  @Override
  public Optional<Refinable> refinable(Setup setup, Registry registry, Monitor monitor) {
    boolean suits =
        Models.super.takes(setup)
            || setup.isSteady()
            || HeatIntegrator.suits(Parts.pair(setup, registry).implicit());
    return suits ? Optional.of(ConductionScheme.first(setup, registry, monitor)) : Optional.empty();
  }

  @Override
  public double bytes(Setup setup) {
    return ConductionScheme.bytes(setup);
  }
}
