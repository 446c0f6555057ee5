package telegraph.internal.conduction.refine;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.conduction.body.HeatWalls;
import telegraph.internal.conduction.body.Property;
import telegraph.internal.conduction.forms.Drive;
import telegraph.internal.conduction.forms.HeatEquations;
import telegraph.internal.conduction.forms.Response;
import telegraph.internal.conduction.forms.Seam;
import telegraph.internal.conduction.solve.HeatState;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.FaceRule;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.Wall;
import telegraph.internal.survey.NarrowData;

/**
 * What the quadrature rules miss of formulas that vary in space, by comparison with finer rules. No
 * roughness shows that: a source whose integral is off gives a smooth solution that is off.
 */
final class Sampling {
  /** The finer rules are exact for so many more degrees. */
  private static final int FINER = 6;

  private final HeatState state;
  private final HeatEquations equations;
  private final Body body;
  private final PlaneSpace space;

  /** By piece: the heat flow that is missed, and the missed resistance times the current. */
  private final double[] gains;

  private final double[] drops;

  /** By wall: the same of the heat flow and of the temperature. */
  private final double[] wallGains;

  private final double[] wallDrops;

  /**
   * @param tau the time over which stored heat counts as a source
   */
  Sampling(HeatState state, double tau) {
    this.state = state;
    equations = state.equations();
    body = equations.body();
    space = equations.space();
    gains = new double[space.pieces().count()];
    drops = new double[gains.length];
    double spread = state.way().map(HeatState.Way::spread).orElse(0.0);
    for (int k = 0; k < gains.length; k++) {
      int piece = k;
      Body.Substance substance = body.substance(space.mesh().region(piece));
      gains[piece] =
          substance.source().map(q -> inTime(q, f -> missed(piece, f))).orElse(0.0)
              + missed(piece, substance.absorption()) * size(List.of(state.response().u()), piece);
      drops[piece] =
          missed(piece, substance.resistivity()) * size(state.response().current(), piece);
      if (Double.isFinite(tau)) {
        double initial =
            body.initial()
                .filter(Sampling::varies)
                .map(f -> missed(piece, (x, y) -> substance.capacity().at(x, y) * f.at(x, y)))
                .orElse(0.0);
        gains[piece] += (initial + missed(piece, substance.capacity()) * spread) / tau;
      }
    }
    wallGains = new double[equations.walls().size()];
    wallDrops = new double[wallGains.length];
    Map<Wall, Optional<Property>> films = new IdentityHashMap<>();
    for (int k = 0; k < wallGains.length && body.dimension() == 2; k++) {
      Seam seam = equations.walls().get(k);
      Wall wall = body.problem().wall(seam.face());
      wallDrops[k] =
          HeatWalls.temperature(wall).map(b -> inTime(b, f -> missed(seam, f))).orElse(0.0);
      wallGains[k] =
          HeatWalls.flux(wall).map(q -> inTime(q, f -> missed(seam, f))).orElse(0.0)
              + films
                  .computeIfAbsent(wall, HeatWalls::film)
                  .filter(Property::varies)
                  .map(h -> missed(seam, h::at) * largest(state.response().jumps(), seam))
                  .orElse(0.0);
    }
  }

  /** Adds the square of each piece's share, for the reading whose adjoint is z. */
  void addSquares(Response z, Drive drive, double[] outflow, double[] squares) {
    double[] shares = new double[squares.length];
    for (int piece = 0; piece < shares.length; piece++) {
      if (gains[piece] + drops[piece] > 0) {
        shares[piece] =
            gains[piece] * size(List.of(z.u()), piece) + drops[piece] * size(z.current(), piece);
      }
    }
    for (int k = 0; k < wallGains.length; k++) {
      Seam seam = equations.walls().get(k);
      shares[seam.face().piece()] +=
          wallGains[k] * (largest(z.jumps(), seam) + largest(drive.wall(), seam))
              + wallDrops[k] * (largest(outflow, seam) + largest(drive.flux(), seam));
    }
    Arrays.setAll(squares, piece -> squares[piece] + shares[piece] * shares[piece]);
  }

  private double inTime(Formula formula, ToDoubleFunction<DoubleBinaryOperator> miss) {
    return !varies(formula)
        ? 0
        : NarrowData.times(formula, state.time())
            .map(t -> miss.applyAsDouble((x, y) -> formula.at(x, y, t)))
            .max()
            .orElse(0);
  }

  private double missed(int piece, Property property) {
    return property.varies() ? missed(piece, property::at) : 0;
  }

  private double missed(int piece, DoubleBinaryOperator f) {
    int degree = 2 * space.degree() + 2;
    return difference(
        equations.materials().weighted(piece, space.mesh().rule(piece, degree), f),
        equations.materials().weighted(piece, space.mesh().rule(piece, degree + FINER), f));
  }

  private double missed(Seam seam, DoubleBinaryOperator f) {
    Function<FaceRule, double[]> terms =
        rule ->
            equations
                .materials()
                .weighted(seam.face().piece(), new Rule(rule.x(), rule.y(), rule.weight()), f);
    return difference(
        terms.apply(seam.rule()), terms.apply(seam.face().rule(2 * space.degree() + 2 + FINER)));
  }

  /** Less its round-off. */
  private static double difference(double[] coarse, double[] fine) {
    double noise = 1e-14 * Vectors.maxAbs(fine) * fine.length;
    return Math.max(0, Math.abs(Arrays.stream(fine).sum() - Arrays.stream(coarse).sum()) - noise);
  }

  /** The root mean square over a piece. */
  private double size(List<double[]> components, int piece) {
    double sum = 0;
    for (double[] field : components) {
      for (int k = piece * space.modes(); k < (piece + 1) * space.modes(); k++) {
        sum += field[k] * field[k];
      }
    }
    return Math.sqrt(sum) / space.firstMoment(piece);
  }

  private static double largest(double[] values, Seam seam) {
    return Vectors.maxAbs(Arrays.copyOfRange(values, seam.first(), seam.first() + seam.size()));
  }

  static boolean varies(Formula formula) {
    return formula.uses("x") || formula.uses("y");
  }
}
