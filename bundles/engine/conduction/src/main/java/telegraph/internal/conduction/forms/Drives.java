package telegraph.internal.conduction.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import telegraph.api.InputException;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.conduction.body.Geometry;
import telegraph.internal.conduction.body.HeatWalls;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.space.PieceRule;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.Wall;

/**
 * The data of a body at any time. Temperatures count from an offset, so that 300 K costs no digits.
 */
public final class Drives {
  private static final double LARGEST = 1e100;

  /** Adds one formula's part to a drive. */
  private interface Part {
    void addTo(Drive drive, double time);
  }

  private final HeatEquations equations;
  private final List<Part> timed = new ArrayList<>();
  private final Drive constant;
  private final double offset;

  public Drives(HeatEquations equations) {
    this.equations = equations;
    constant = equations.idle();
    Body body = equations.body();
    addWalls(HeatWalls::temperature, Drive::wall);
    addWalls(HeatWalls::flux, Drive::flux);
    PieceMesh mesh = equations.space().mesh();
    Map<Formula, List<Integer>> sources = new LinkedHashMap<>();
    for (int piece = 0; piece < mesh.pieces(); piece++) {
      int own = piece;
      body.substance(mesh.region(piece))
          .source()
          .ifPresent(q -> sources.computeIfAbsent(q, first -> new ArrayList<>()).add(own));
    }
    sources.forEach(this::addSource);
    // Absorption, like a density, gives zero a meaning.
    offset = body.isDensity() || equations.absorbs() ? 0 : tightestWall(at(0).wall());
    for (Seam seam : equations.walls()) {
      for (int q = 0; q < seam.size(); q++) {
        constant.wall()[seam.first() + q] -= seam.penalty()[q] > 0 ? offset : 0;
      }
    }
  }

  public boolean isConstant() {
    return timed.isEmpty();
  }

  public double offset() {
    return offset;
  }

  /** It is not to be changed. */
  public Drive at(double time) {
    if (timed.isEmpty()) {
      return constant;
    }
    Drive drive =
        new Drive(constant.wall().clone(), constant.flux().clone(), constant.load().clone());
    timed.forEach(part -> part.addTo(drive, time));
    return drive;
  }

  /** The temperature of the wall that the body is tied to most firmly. */
  private double tightestWall(double[] temperatures) {
    return equations.walls().stream()
        .filter(seam -> seam.penalty()[0] * seam.weights()[0] > 0)
        .max(
            Comparator.comparingDouble(
                seam ->
                    seam.isHeld() ? equations.materials().conductivity(seam.face().piece()) : 0))
        .map(seam -> temperatures[seam.first()])
        .orElse(0.0);
  }

  private void addWalls(
      Function<Wall, Optional<Formula>> choice, Function<Drive, double[]> target) {
    Map<Formula, List<Seam>> walls = new LinkedHashMap<>();
    for (Seam seam : equations.walls()) {
      choice
          .apply(equations.body().problem().wall(seam.face()))
          .ifPresent(
              formula -> walls.computeIfAbsent(formula, first -> new ArrayList<>()).add(seam));
    }
    walls.forEach(
        (formula, seams) -> {
          int[] places = new int[seams.stream().mapToInt(Seam::size).sum()];
          double[] x = new double[places.length];
          double[] y = new double[places.length];
          int k = 0;
          for (Seam seam : seams) {
            for (int q = 0; q < seam.size(); q++, k++) {
              places[k] = seam.first() + q;
              x[k] = seam.x(q);
              y[k] = seam.y(q);
            }
          }
          add(
              formula,
              x,
              y,
              (drive, values) -> {
                double[] own = target.apply(drive);
                for (int point = 0; point < places.length; point++) {
                  own[places[point]] += values[point];
                }
              });
        });
  }

  private void addSource(Formula source, List<Integer> pieces) {
    PlaneSpace space = equations.space();
    List<PieceRule> rules = pieces.stream().map(space::rule).toList();
    double[] x = new double[rules.stream().mapToInt(PieceRule::size).sum()];
    double[] y = new double[x.length];
    for (int k = 0, at = 0; k < rules.size(); k++) {
      Frame frame = space.mesh().frame(pieces.get(k));
      for (int q = 0; q < rules.get(k).size(); q++, at++) {
        x[at] = frame.x(rules.get(k).rule().x()[q]);
        y[at] = frame.y(rules.get(k).rule().y()[q]);
      }
    }
    Geometry geometry = equations.body().geometry();
    add(
        source,
        x,
        y,
        (drive, values) -> {
          for (int k = 0, at = 0; k < rules.size(); k++) {
            for (int q = 0; q < rules.get(k).size(); q++, at++) {
              rules
                  .get(k)
                  .project(
                      q,
                      values[at] * geometry.weight(x[at]),
                      drive.load(),
                      pieces.get(k) * space.modes());
            }
          }
        });
  }

  /**
   * @param taker adds the values of a formula at these points to a drive
   */
  private void add(Formula formula, double[] x, double[] y, BiConsumer<Drive, double[]> taker) {
    DoubleFunction<double[]> along = formula.along(x, y);
    Part part =
        (drive, time) -> {
          double[] values = along.apply(time);
          if (Vectors.maxAbs(values) > LARGEST) {
            throw new InputException(
                formula.what() + ": exceeds the limit of 1e100; scale the problem down");
          }
          taker.accept(drive, values);
        };
    if (formula.uses("t")) {
      timed.add(part);
    } else {
      part.addTo(constant, 0);
    }
  }
}
