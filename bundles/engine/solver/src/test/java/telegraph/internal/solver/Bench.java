package telegraph.internal.solver;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import telegraph.api.Part;
import telegraph.api.plane.PlaneStabilization;
import telegraph.basis.GaussLegendre;
import telegraph.basis.GaussLobatto;
import telegraph.dod.Dod;
import telegraph.dod.DodClassic;
import telegraph.dod.DodHalf;
import telegraph.dod.DodOneSided;
import telegraph.dod.Unstabilized;
import telegraph.flux.Alternating;
import telegraph.flux.AlternatingReversed;
import telegraph.flux.Biased;
import telegraph.flux.Central;
import telegraph.ghost.GhostPenalty;
import telegraph.imex.Catalogue;
import telegraph.imex.FileTableau;
import telegraph.internal.conduction.Conduction;
import telegraph.internal.conservation.Conservation;
import telegraph.internal.line.LineComposer;
import telegraph.internal.line.LineKinetics;
import telegraph.internal.line.LineScheme;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.PlaneKinetics;
import telegraph.internal.runs.Runs;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.laws.Burgers;
import telegraph.laws.Euler;
import telegraph.laws.Hll;
import telegraph.laws.Rusanov;
import telegraph.laws.ShallowWater;
import telegraph.merge.Merge;
import telegraph.mesh.FileCuts;
import telegraph.mesh.ListedCuts;
import telegraph.mesh.RandomCuts;
import telegraph.redistribution.Redistribution;
import telegraph.velocities.DoubleGauss;
import telegraph.velocities.Gauss;
import telegraph.velocities.TwoStream;

/** The built-in parts without a framework, for tests of the numerics. */
public final class Bench extends Registry {

  public static final Monitor QUIET = Monitor.of(warning -> {}, () -> false);
  public static final List<String> TABLEAUX =
      List.of(
          "ars111",
          "ars222",
          "ars232",
          "ars343",
          "ars443",
          "ssp2-222",
          "ssp2-322",
          "ssp2-332",
          "ssp3-433",
          "bpr353",
          "ark324",
          "ark436",
          "midpoint");
  public static final List<String> SBP = List.of("dod", "merge", "ghost-penalty");
  public static final List<String> FLUXES =
      List.of("alternating", "alternating-reversed", "central", "biased");

  public static final Bench PARTS = new Bench();

  private final Map<Provider, Part> parts = new LinkedHashMap<>();

  private Bench() {
    add(Kind.BASIS, "gauss-legendre", new GaussLegendre());
    add(Kind.BASIS, "gauss-lobatto", new GaussLobatto());
    add(Kind.MESH, "cut-cell", new ListedCuts());
    add(Kind.MESH, "random-cuts", new RandomCuts());
    add(Kind.FLUX, "alternating", new Alternating());
    add(Kind.FLUX, "alternating-reversed", new AlternatingReversed());
    add(Kind.FLUX, "central", new Central());
    add(Kind.FLUX, "biased", new Biased());
    add(Kind.STABILIZATION, "dod", new Dod());
    add(Kind.STABILIZATION, "dod-classic", new DodClassic());
    add(Kind.STABILIZATION, "dod-half", new DodHalf());
    add(Kind.MESH, "file", new FileCuts());
    add(Kind.VELOCITIES, "double-gauss", new DoubleGauss());
    add(Kind.VELOCITIES, "gauss", new Gauss());
    add(Kind.VELOCITIES, "two-stream", new TwoStream());
    add(Kind.STABILIZATION, "dod-one-sided", new DodOneSided());
    add(Kind.STABILIZATION, "none", new Unstabilized());
    add(Kind.STABILIZATION, "merge", new Merge());
    add(Kind.STABILIZATION, "redistribution", new Redistribution());
    add(Kind.STABILIZATION, "ghost-penalty", new GhostPenalty());
    add(Kind.TABLEAU, "file", new FileTableau());
    add(Kind.LAW, "burgers", new Burgers());
    add(Kind.LAW, "shallow-water", new ShallowWater());
    add(Kind.LAW, "euler", new Euler());
    add(Kind.RIEMANN, "hll", new Hll());
    add(Kind.RIEMANN, "rusanov", new Rusanov());
    List.of("ssprk33", "ssprk104", "rk4")
        .forEach(name -> add(Kind.TABLEAU, name, Catalogue.tableau(name)));
    TABLEAUX.forEach(name -> add(Kind.TABLEAU, name, Catalogue.tableau(name)));
  }

  public static Case settings(String words) {
    return Case.resolve(Request.of(words), PARTS);
  }

  public static LineScheme scheme(String words) {
    return LineComposer.compose(settings(words).setup(), PARTS);
  }

  public static Simulation start(String words) {
    return Simulations.start(settings(words), PARTS, QUIET, 0, false);
  }

  public static Simulation run(String words) {
    return Simulations.run(settings(words), PARTS, QUIET, false);
  }

  public static double error(String words) {
    return run(words).state().errors().get(0).l2();
  }

  public static <T> T pick(Random random, List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /**
   * Cuts from 1e-30 up, on either side and at the periodic ends, with no two small cells adjacent.
   */
  public static String randomMesh(Random random, int cells) {
    StringJoiner cuts = new StringJoiner(",").setEmptyValue("none");
    for (int cell = random.nextInt(2), first = cell;
        cell < cells - 1 + first;
        cell += 2 + random.nextInt(4)) {
      BigDecimal alpha =
          BigDecimal.valueOf(1 + random.nextInt(49))
              .scaleByPowerOfTen(random.nextBoolean() ? -2 : -2 - random.nextInt(29));
      cuts.add(cell + ":" + (random.nextBoolean() ? alpha : BigDecimal.ONE.subtract(alpha)));
    }
    return " cells=" + cells + " cuts=" + cuts;
  }

  public static String randomSpace(Random random, int cells, int highestDegree) {
    int degree = random.nextInt(highestDegree + 1);
    return randomMesh(random, cells)
        + " degree="
        + degree
        + (degree > 0 && random.nextBoolean() ? " basis=gauss-lobatto" : "");
  }

  @Override
  public <T> List<T> services(Class<T> type) {
    return Stream.of(new LineKinetics(), new PlaneKinetics(), new Conduction(), new Conservation())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  @Override
  public List<Provider> providers(Kind kind) {
    return parts.keySet().stream().filter(provider -> provider.kind() == kind).toList();
  }

  @Override
  protected <R> R lend(Provider provider, Function<Part, R> use) {
    return use.apply(parts.get(provider));
  }

  private void add(Kind kind, String name, Part part) {
    parts.put(
        new Provider(
            kind,
            name,
            "bench",
            "0",
            0,
            parts.size(),
            true,
            kind != Kind.STABILIZATION || part instanceof PlaneStabilization),
        part);
  }

  /** A run as a user gets it: judged, or refined to its tolerance. */
  public static Simulation judged(String words) {
    return Runs.toEnd(settings(words), PARTS, QUIET, false);
  }
}
