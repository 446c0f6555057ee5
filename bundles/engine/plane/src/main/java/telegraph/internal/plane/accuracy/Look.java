package telegraph.internal.plane.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import telegraph.api.Quadrature;
import telegraph.internal.feature.Border;
import telegraph.internal.feature.Feature;
import telegraph.internal.feature.Features;
import telegraph.internal.feature.Xy;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Grid;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.survey.NarrowData;
import telegraph.internal.text.Numbers;

/**
 * Looks at a problem for what runs of any degree on its grid would miss alike. Geometry offers the
 * features, and this keeps those at which diffusion crowds a flow into far less than a cell.
 */
public final class Look {
  /** A length below this share of a cell is far less than it. */
  private static final double SMALL = 0.25;

  /** One conductor is much better than another from this ratio on. */
  private static final double CONTRAST = 10;

  /**
   * A neck counts if it becomes so many times wider within a cell. Every gap counts: one between
   * two circles that widens by a half within a cell already loses 9 % of its flow.
   */
  private static final double WIDENS = 3;

  /** The share of a reading from which a source or a sink counts. */
  private static final double MATTERS = 0.02;

  private static final int SAMPLES = 16;

  private final Fillings fillings;
  private final HeldWalls held;
  private final double end;

  /** For each region, about the integral of the absolute value of its source. */
  private final double[] sources;

  private Look(Fillings fillings, double end) {
    this.fillings = fillings;
    this.end = end;
    held = new HeldWalls(fillings, end);
    PlaneProblem problem = fillings.problem();
    Grid grid = problem.grid();
    sources = new double[problem.zones().size()];
    for (int k = problem.hasSource() ? 0 : SAMPLES * SAMPLES; k < SAMPLES * SAMPLES; k++) {
      int row = k / SAMPLES;
      Xy place =
          new Xy(
              grid.x(grid.nx() * (k % SAMPLES + 0.5) / SAMPLES),
              grid.y(grid.ny() * (row + 0.5) / SAMPLES));
      int region = fillings.painting().regionAt(place);
      if (!fillings.painting().isSolid(region)) {
        sources[region] += source(region, place) * problem.size() / (SAMPLES * SAMPLES);
      }
    }
  }

  /**
   * The spots that the problem's grid does not resolve.
   *
   * @param epsilon the mean free path times the scattering: 0 for diffusion, infinite for advection
   * @param end the last time at which the data count
   * @param initial the formulas of the initial state, if they count
   */
  public static List<Spot> at(
      PlaneProblem problem, double epsilon, int degree, double end, List<Formula> initial) {
    Fillings fillings = Fillings.of(problem, epsilon);
    List<Spot> spots = ofShapes(fillings, end);
    spots.removeIf(spot -> !spot.kind().isGrave());
    spots.addAll(new NarrowSpots(fillings, Quadrature.gauss(degree + 2), end).all(initial));
    return spots;
  }

  /** For diffusion, all spots of the shapes and the held walls, grave or not. */
  public static List<Spot> atShapes(PlaneProblem problem, double end) {
    return ofShapes(Fillings.of(problem, 0), end);
  }

  private static List<Spot> ofShapes(Fillings fillings, double end) {
    Look look = new Look(fillings, end);
    List<Spot> spots = new ArrayList<>();
    for (Feature feature : Features.of(fillings.painting(), fillings.cell())) {
      if (feature instanceof Feature.Vertex vertex) {
        spots.addAll(look.held.jumpsAt(vertex));
        look.cross(vertex).ifPresent(spots::add);
        if (vertex.isSharp()) {
          spots.add(
              new Spot(vertex.place().x(), vertex.place().y(), 0, Spot.Kind.CORNER, "", List.of()));
        }
      } else if (feature instanceof Feature.Speck speck) {
        spots.add(look.speck(speck));
      } else if (feature instanceof Feature.Gap gap) {
        look.gap(gap).ifPresent(spots::add);
      } else if (feature instanceof Feature.Contact contact) {
        look.contact(contact).ifPresent(spots::add);
      }
    }
    spots.addAll(look.held.jumpsAlong());
    spots.removeIf(spot -> !(spot.length() < SMALL * fillings.cell()));
    return spots;
  }

  /**
   * A small shape matters if it gives or takes. One that only deflects the flow acts by its area.
   */
  private Spot speck(Feature.Speck speck) {
    int region = speck.region();
    Xy place = speck.place();
    List<Integer> around =
        speck.neighbours().stream().filter(other -> !fillings.painting().isSolid(other)).toList();
    boolean matters;
    if (fillings.painting().isSolid(region)) {
      // A bump on a wall of its own value is a part of that wall.
      matters =
          fillings.wall(region).filter(wall -> !wall.terms().isEmpty()).isPresent()
              || fillings.isHeld(region)
                  && speck.neighbours().stream()
                      .noneMatch(
                          other ->
                              fillings.isHeld(other) && !held.differ(region, place, other, place));
    } else {
      matters = around.stream().anyMatch(other -> givesOrTakes(speck, other));
    }
    return small(
        speck, matters ? Spot.Kind.SMALL_SHAPE : Spot.Kind.SPECK, fillings.name(region), around);
  }

  private boolean givesOrTakes(Feature.Speck speck, int around) {
    Xy place = speck.place();
    double conductivity = fillings.conductivity(around, place);
    double otherFlows = conductivity * held.spread();
    for (int region = 0; region < sources.length; region++) {
      otherFlows += region == speck.region() ? 0 : sources[region];
    }
    double absorption =
        fillings.problem().material(speck.region()).absorption().valueOrNaN(place.x(), place.y());
    return source(speck.region(), place) * speck.area() > MATTERS * otherFlows
        || absorption * speck.area() > 2 * Math.PI * MATTERS * conductivity;
  }

  private double source(int region, Xy place) {
    return fillings.problem().material(region).source().stream()
        .flatMapToDouble(
            q -> NarrowData.times(q, end).map(t -> Math.abs(q.valueOrNaN(place.x(), place.y(), t))))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** The flow crowds across a passage between good conductors, and along one between poor ones. */
  private Optional<Spot> gap(Feature.Gap gap) {
    Xy place = gap.place();
    double own = fillings.conductivity(gap.region(), place);
    double one = fillings.conductivity(gap.flank(), place);
    double other = fillings.conductivity(gap.otherFlank(), place);
    boolean heldAlike =
        fillings.isHeld(gap.flank())
            && fillings.isHeld(gap.otherFlank())
            && !held.differ(gap.flank(), place, gap.otherFlank(), place);
    boolean across = Math.min(one, other) >= CONTRAST * own && !heldAlike;
    boolean along = CONTRAST * Math.max(one, other) <= own;
    if (!(across || along && gap.opening() >= WIDENS * gap.size())) {
      return Optional.empty();
    }
    String what =
        (across ? "the gap " : "the neck ")
            + (gap.flank() == gap.otherFlank()
                ? "in " + fillings.name(across ? gap.flank() : gap.region())
                : "between "
                    + fillings.name(gap.flank())
                    + " and "
                    + fillings.name(gap.otherFlank()));
    return Optional.of(
        small(gap, across ? Spot.Kind.GAP : Spot.Kind.NECK, what, List.of(gap.region())));
  }

  /** A neck that has an interface across it. */
  private Optional<Spot> contact(Feature.Contact contact) {
    List<Integer> both = List.of(contact.region(), contact.otherRegion());
    Xy place = contact.place();
    double poorer =
        Math.min(
            fillings.conductivity(both.get(0), place), fillings.conductivity(both.get(1), place));
    // The joint of two foils, or of a layer with itself, has no room into which the flow spreads.
    if (!contact.widens()
        || !contact.flanks().stream()
            .allMatch(flank -> CONTRAST * fillings.conductivity(flank, place) <= poorer)) {
      return Optional.empty();
    }
    String what =
        "the contact of " + fillings.name(both.get(0)) + " with " + fillings.name(both.get(1));
    return Optional.of(small(contact, Spot.Kind.NECK, what, both));
  }

  /** Two good conductors that touch in a point, with poor ones between them on both hands. */
  private Optional<Spot> cross(Feature.Vertex vertex) {
    List<Integer> round = new ArrayList<>();
    for (Border ray : vertex.rays()) {
      round.addAll(List.of(ray.right(), ray.left()));
    }
    Xy place = vertex.place();
    double[] k =
        round.stream().mapToDouble(region -> fillings.conductivity(region, place)).toArray();
    for (int a = 0; a < k.length; a++) {
      for (int b = a + 2; b < k.length; b++) {
        double limit = Math.min(k[a], k[b]) / CONTRAST;
        double inner = Double.POSITIVE_INFINITY;
        double outer = Double.POSITIVE_INFINITY;
        for (int c = 0; c < k.length; c++) {
          inner = c > a && c < b ? Math.min(inner, k[c]) : inner;
          outer = c < a || c > b ? Math.min(outer, k[c]) : outer;
        }
        // Nothing passes between two mirrors, and two held walls are a jump or nothing.
        double leak = Math.max(inner, outer);
        if (leak > 0 && leak <= limit && Double.isFinite(limit)) {
          return Optional.of(
              new Spot(
                  place.x(),
                  place.y(),
                  freePath(List.of(round.get(a), round.get(b)), place),
                  Spot.Kind.CROSS,
                  "good and poor conductors meet in a cross"
                      + fillings.at(place)
                      + ", where the flow crowds into a point",
                  List.of()));
        }
      }
    }
    return Optional.empty();
  }

  private Spot small(Feature feature, Spot.Kind kind, String what, List<Integer> conductors) {
    Xy place = feature.place();
    return new Spot(
        place.x(),
        place.y(),
        Math.max(feature.size(), freePath(conductors, place)),
        kind,
        what
            + fillings.at(place)
            + " is "
            + Numbers.rounded(feature.size(), 2)
            + " wide, far less than its cell of "
            + Numbers.rounded(fillings.cell(), 2),
        List.of());
  }

  private double freePath(List<Integer> regions, Xy place) {
    return regions.stream().mapToDouble(region -> fillings.freePath(region, place)).max().orElse(0);
  }
}
