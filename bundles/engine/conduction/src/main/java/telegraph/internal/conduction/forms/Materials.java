package telegraph.internal.conduction.forms;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import telegraph.api.InputException;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.conduction.body.Geometry;
import telegraph.internal.conduction.body.Property;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.forms.Places;
import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.operator.BlockSum;
import telegraph.internal.plane.operator.Blocks;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.plane.space.PieceRule;
import telegraph.internal.plane.space.PlaneSpace;

/** The materials of a body on a space: their forms, and the integrals of data. */
public final class Materials {
  private final Body body;
  private final PlaneSpace space;
  private final PieceMesh mesh;
  private final double[] conductivities;

  Materials(Body body, PlaneSpace space) {
    this.body = body;
    this.space = space;
    mesh = space.mesh();
    conductivities = new double[mesh.pieces()];
    for (int piece = 0; piece < conductivities.length; piece++) {
      if (!body.substances().containsKey(mesh.region(piece))) {
        throw new InputException(
            body.problem().tabulated()
                ? "conductivity: is missing for the background, which no row of materials covers near "
                    + Places.of(mesh, piece)
                    + "; add conductivity, or a row"
                : "conductivity: is missing; give it in W/(m K), as in conductivity=52, or give a table of materials");
      }
      Property resistivity = body.substance(mesh.region(piece)).resistivity();
      conductivities[piece] =
          1 / (resistivity.varies() ? mean(resistivity, piece) : resistivity.at(0, 0));
    }
  }

  /** The harmonic mean of k over a piece. */
  public double conductivity(int piece) {
    return conductivities[piece];
  }

  /** ∫ c·u·w over the body. */
  Coefficient form(Function<Body.Substance, Property> choice) {
    double[] numbers = Vectors.filled(mesh.regions().size(), 1);
    BlockSum blocks = new BlockSum(space.modes());
    for (int piece = 0; piece < mesh.pieces(); piece++) {
      Property property = choice.apply(body.substance(mesh.region(piece)));
      if (!property.varies() && (body.geometry() == Geometry.PLANAR || property.at(0, 0) == 0)) {
        numbers[mesh.region(piece)] = property.at(0, 0);
        continue;
      }
      PieceRule rule = space.rule(piece);
      double[] weights = weighted(piece, rule.rule(), property::at);
      Blocks.addOuters(blocks.block(piece, piece), weights, rule.values(), rule.values());
    }
    return new Coefficient(numbers, BlockMatrix.of(blocks, space.pieces(), space.pieces()));
  }

  /** ∫ f·w over the body, for a function of x and y in each region. */
  public double[] moments(IntFunction<DoubleBinaryOperator> ofRegion) {
    double[] moments = new double[space.pieces().size()];
    for (int piece = 0; piece < mesh.pieces(); piece++) {
      PieceRule rule = space.rule(piece);
      double[] weights = weighted(piece, rule.rule(), ofRegion.apply(mesh.region(piece)));
      for (int q = 0; q < weights.length; q++) {
        for (int mode = 0; mode < space.modes(); mode++) {
          moments[piece * space.modes() + mode] += weights[q] * rule.values()[q][mode];
        }
      }
    }
    return moments;
  }

  /** The terms of ∫ f over the body's part in a piece. */
  public double[] weighted(int piece, Rule rule, DoubleBinaryOperator f) {
    Frame frame = mesh.frame(piece);
    double[] terms = new double[rule.size()];
    for (int q = 0; q < terms.length; q++) {
      double x = frame.x(rule.x()[q]);
      terms[q] =
          rule.weight()[q] * body.geometry().weight(x) * f.applyAsDouble(x, frame.y(rule.y()[q]));
    }
    return terms;
  }

  private double mean(Property property, int piece) {
    Rule rule = mesh.rule(piece, 2 * space.degree() + 2);
    double sum = 0;
    for (int q = 0; q < rule.size(); q++) {
      sum +=
          rule.weight()[q] * property.at(space.x(piece, rule.x()[q]), space.y(piece, rule.y()[q]));
    }
    return sum / mesh.area(piece);
  }
}
