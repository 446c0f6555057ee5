package telegraph.internal.line.medium;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.formula.Smoothness;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Setup;
import telegraph.internal.survey.Scales;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.text.Numbers;

/**
 * Cuts a mesh until it fits its problem. From each wall, interface and jump of the data the cells
 * start at a small share of a mean free path and double, up to one length of attenuation or the
 * scale of the data. Each level of {@code grading} past the first halves all cells once more.
 */
public final class Grading {
  /**
   * The first cell, in mean free paths, for 16 ordinates; the most grazing of those sets its size.
   */
  private static final double FIRST = 0.02;

  /** Of a background cell. A thinner boundary layer is left to the blend at the wall. */
  private static final double FINEST = 1e-10;

  /** After so many lengths of attenuation ρ has underflowed, or has met a source's level. */
  private static final double DEEPEST = 700;

  private static final double DEEPEST_IN_SOURCE = 40;

  /** A cell spans this many scales of the data. */
  private static final double SCALES = 3;

  private static final int MOST_CELLS = 200_000;

  private final Setup setup;
  private final Scales scales;
  private final MaterialsTable.Layer layer;
  private final double spacing;

  /** Where boundary layers start. */
  private final NavigableSet<Double> origins = new TreeSet<>();

  /** The parts of the data that bend, by their ends. */
  private final List<NavigableMap<Double, Smoothness.Span>> bends = new ArrayList<>();

  private int cells;

  private Grading(Setup setup, MaterialsTable.Layer layer, double spacing) {
    this.setup = setup;
    this.layer = layer;
    this.spacing = spacing;
    scales = Scales.of(setup, setup.parameters().get(Kinetics.VELOCITY));
    origins.addAll(List.of(layer.from(), layer.to()));
    List<Formula> formulas = new ArrayList<>(List.of(layer.scattering(), layer.absorption()));
    layer.source().ifPresent(q -> formulas.addAll(q.factorsOfPlace()));
    setup.initialFormulas().forEach(placed -> formulas.add(placed.formula()));
    for (Formula formula : formulas.stream().filter(each -> each.uses("x")).toList()) {
      Smoothness smoothness =
          formula.smoothness(
              "x",
              Map.of(
                  "x",
                  new Interval(layer.from(), layer.to()),
                  "t",
                  Interval.of(setup.end() / Math.E)));
      smoothness.breaks().forEach(at -> origins.add(at.at()));
      NavigableMap<Double, Smoothness.Span> spans = new TreeMap<>();
      double negligible = 1e-12 * smoothness.size();
      smoothness.spans().stream()
          .filter(span -> span.change() > negligible)
          .forEach(span -> spans.put(span.to(), span));
      bends.add(spans);
    }
  }

  /** For a mesh that {@link Interfaces} has cut. */
  public static Mesh of(Mesh mesh, Setup setup) {
    List<MaterialsTable.Layer> layers = ((LineProblem) setup.problem()).layers();
    Set<Integer> faces = new HashSet<>(mesh.interfaces());
    List<Mesh.Split> splits = new ArrayList<>();
    List<Integer> interfaces = new ArrayList<>();
    List<Double> fractions = new ArrayList<>();
    Grading grading = new Grading(setup, layers.get(0), mesh.spacing());
    for (int cell = 0, layer = 0, done = 0; cell < mesh.cells(); cell++) {
      if (faces.contains(cell)) {
        interfaces.add(done + fractions.size());
        grading = cell == 0 ? grading : new Grading(setup, layers.get(++layer), mesh.spacing());
      }
      grading.divide(mesh.position(cell, -1), mesh.fraction(cell), fractions);
      if (cell + 1 == mesh.cells() || mesh.parent(cell + 1) != mesh.parent(cell)) {
        if (fractions.size() > 1) {
          splits.add(new Mesh.Split(mesh.parent(cell), fractions));
        }
        done += fractions.size();
        fractions.clear();
      }
    }
    return mesh.withSplits(splits).withInterfaces(interfaces);
  }

  private void divide(double from, double fraction, List<Double> fractions) {
    double width = fraction * spacing;
    double near = Interfaces.NEAR * spacing + 64 * Math.ulp(from + width);
    Double jump = origins.higher(from + near);
    if (++cells > MOST_CELLS) {
      throw new InputException(
          "grading: the data near x = "
              + Numbers.brief(from)
              + " would take more than 100000 cells");
    } else if (jump != null && jump < from + width - near) {
      double first = (jump - from) / spacing;
      divide(from, first, fractions);
      divide(jump, fraction - first, fractions);
    } else if (width > 2 * Math.max(near, FINEST * spacing) && width > widest(from, from + width)) {
      divide(from, fraction / 2, fractions);
      divide(from + width / 2, fraction / 2, fractions);
    } else {
      int parts = 1 << (setup.method().grading().orElseThrow() - 1);
      fractions.addAll(Collections.nCopies(parts, fraction / parts));
    }
  }

  /** The widest that a cell may be here. */
  private double widest(double from, double to) {
    Map<String, Interval> range = Map.of("x", new Interval(from, to));
    double middle = (from + to) / 2;
    double scattering = largest(layer.scattering(), range, middle);
    double absorption = largest(layer.absorption(), range, middle);

    double distance =
        Math.min(
            from - Objects.requireNonNullElse(origins.floor(middle), from),
            Objects.requireNonNullElse(origins.ceiling(middle), to) - to);
    double first = Double.POSITIVE_INFINITY;
    if (scales.hasManyDirections()) {
      first =
          FIRST
              * Math.min(1, Math.pow(16.0 / setup.ordinates(), 2))
              / scales.collisions(scattering, absorption);
      first = first < FINEST * spacing ? Double.POSITIVE_INFINITY : first;
    }
    if (!setup.isSteady() && (setup.problem().hasStructure() || origins.size() > 2)) {
      first = Math.min(first, scales.reach(scattering, setup.end()) / 32);
    }
    double widest = Math.max(first, 1.01 * distance);
    double attenuation = absorption == 0 ? 0 : scales.attenuation(scattering, absorption);
    double depth = distance * attenuation;
    boolean flat =
        depth
            > (layer
                    .source()
                    .filter(q -> !q.uses("x") && q.valueOrNaN(0, setup.end()) != 0)
                    .isPresent()
                ? DEEPEST_IN_SOURCE
                : DEEPEST);
    widest = Math.min(widest, flat ? distance : 1 / attenuation);
    for (NavigableMap<Double, Smoothness.Span> spans : bends) {
      for (Smoothness.Span span : spans.tailMap(from, false).values()) {
        if (span.from() >= to) {
          break;
        }
        widest =
            Math.min(
                widest,
                SCALES
                    * span.scale()
                    * Math.pow(Math.max(1, 1e-3 * span.size() / span.change()), 0.2));
      }
    }
    return widest;
  }

  /** Bounds may be far too wide, but they shrink as the cell is halved. */
  private static double largest(Formula coefficient, Map<String, Interval> range, double middle) {
    double bound = coefficient.uses("x") ? coefficient.range(range).magnitude() : Double.NaN;
    return Double.isFinite(bound) ? bound : Math.abs(coefficient.at(middle));
  }
}
