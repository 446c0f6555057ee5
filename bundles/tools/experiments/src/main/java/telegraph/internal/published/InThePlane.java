package telegraph.internal.published;

import java.util.List;
import java.util.stream.IntStream;
import telegraph.internal.experiment.Section;
import telegraph.internal.plot.PlaneMap;
import telegraph.internal.plot.Scale;
import telegraph.internal.run.plane.PlaneView;
import telegraph.internal.solver.Simulation;

/** The published problems in the plane, each with a picture of its solution. */
final class InThePlane {
  static final String RAYLEIGH_SOURCE =
      "Rayleigh's multipoles, as summed by Perrins, McKenzie and McPhedran (1979).";
  static final String CONDUCTIVITY = "2.41546738";

  private InThePlane() {}

  static Section rayleigh(CaseFiles cases) {
    Simulation conducting = cases.run("rayleigh");
    Simulation insulating = cases.run("rayleigh", "holes=disc(0,0,sqrt(0.7/pi))", "materials");
    return Reading.section(
        "rayleigh",
        "Rayleigh's array of cylinders",
        "Heat flows through a square array of cylinders. One period of it lies between a hot and a cold side, and the flow is the array's conductivity."
            + " The cylinders either fill half the area and conduct ten times better than the rest, or fill 70 % and insulate. The case is rayleigh.properties.",
        RAYLEIGH_SOURCE,
        List.of(),
        List.of(
            new Reading(
                "conductivity, with conducting cylinders",
                CONDUCTIVITY,
                Results.printed(conducting, "outflow_right"),
                1e-7),
            new Reading(
                "conductivity, with insulating ones",
                "0.13454044",
                Results.printed(insulating, "outflow_right"),
                3e-7)),
        List.of(map(conducting, "Conducting cylinders"), map(insulating, "Insulating cylinders")));
  }

  static Section torsion(CaseFiles cases) {
    Simulation run = cases.run("torsion");
    return Reading.section(
        "torsion",
        "The torsion of a square",
        "The stress function of a twisted bar solves Poisson's equation, and its integral gives the bar's stiffness. The square is turned, so that every side and corner cuts the grid. The case is torsion.properties.",
        "Saint-Venant's series for the unit square.",
        List.of(),
        List.of(
            new Reading(
                "torsion constant", "0.140577014955", Results.printed(run, "mass_final"), 5e-8)),
        List.of(map(run, "Twice the stress function")));
  }

  static Section escape(CaseFiles cases) {
    Simulation run = cases.run("cylinder-escape");
    return Reading.section(
        "cylinder-escape",
        "The escape from a cylinder",
        "Particles are born evenly in a pure absorber with a radius of one mean free path. Two mirrors stand for three quarters of it. The case is cylinder-escape.properties.",
        "Case, de Hoffmann and Placzek (1953), from its closed form.",
        List.of("The published value is for all directions, and ours for 256."),
        List.of(
            new Reading(
                "probability of escape",
                "0.40714521",
                Results.printed(run, "outflow") / Results.printed(run, "emitted"),
                2e-4)),
        List.of(map(run, "A quarter of the cylinder")));
  }

  static Section pulse(CaseFiles cases) {
    Simulation run = cases.run("cylinder-pulse");
    List<String> published = List.of("0.26581085", "0.10382951", "0.00042320255");
    return Reading.section(
        "cylinder-pulse",
        "The cylindrical Gaussian pulse",
        "Particles spread from an isotropic pulse exp(−4r²) through an infinite pure scatterer until t = 1. The case is cylinder-pulse.properties.",
        "Bennett and McClarren (2022); the values are from their transport_benchmarks data.",
        List.of("The published values are for all directions, and ours for 256."),
        IntStream.range(0, published.size())
            .mapToObj(
                r ->
                    new Reading(
                        "scalar flux at r = " + r,
                        published.get(r),
                        Results.printed(run, "probe_rho_" + (r + 1)),
                        3e-5))
            .toList(),
        List.of(new PlaneView(run).density("The pulse at t = 1", Scale.LINEAR)));
  }

  static Section lattice(CaseFiles cases) {
    Simulation run = cases.run("lattice");
    double share = 0.006;
    return Reading.section(
        "lattice",
        "The lattice problem",
        "A square source shines for a time of 3.2 into a checkerboard of scatterers and absorbers. The grid fits none of the squares. A mirror stands for the left half. The case is lattice.properties.",
        "Schotthöfer and Hauck (2025), table 1, over 2π, as quoted by the m1pn-solver project.",
        List.of(
            "The corners of the squares keep the order low, and ours is for 64 directions. The faint rays are those directions. Red marks undershoots below zero, in the deepest shadows and ahead of the front."),
        List.of(
            new Reading("mass", "2.0802", 2 * Results.printed(run, "mass_final"), share * 2.0802),
            new Reading(
                "rate of absorption",
                "0.7316",
                2 * Results.printed(run, "absorbed"),
                share * 0.7316)),
        List.of(new PlaneView(run).density("The right half at t = 3.2", Scale.LOG)));
  }

  private static PlaneMap map(Simulation run, String title) {
    return new PlaneView(run).density(title, Scale.LINEAR);
  }
}
