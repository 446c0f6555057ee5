package telegraph.internal.plane.medium;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.operator.BlockSum;
import telegraph.internal.plane.operator.Blocks;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.plane.space.PieceRule;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Zone;
import telegraph.internal.text.Numbers;

/**
 * Scattering or absorption, as an operator and by its values.
 *
 * @param means the mean over a piece
 * @param leastAt where it is least, in words that start a message
 */
public record Material(
    Coefficient operator, IntToDoubleFunction means, double least, double most, String leastAt) {
  /** The same value everywhere. */
  public static Material constant(Sites pieces, double value) {
    return new Material(Coefficient.constant(pieces, value), piece -> value, value, value, "");
  }

  /** ∫ c·u·w for one formula in each region. A constant stays a number, with no blocks. */
  public static Material of(
      PlaneSpace space, PlaneProblem problem, Function<Zone.Material, Formula> choice) {
    PieceMesh mesh = space.mesh();
    Extremes extremes = new Extremes();
    double[] numbers = new double[mesh.regions().size()];
    Map<Integer, Formula> varying = new HashMap<>();
    for (int region = 0; region < numbers.length; region++) {
      if (!mesh.regions().get(region).solid() && mesh.regionArea(region) > 0) {
        Formula formula = choice.apply(problem.material(region));
        if (formula.uses("x") || formula.uses("y")) {
          varying.put(region, formula);
        } else {
          numbers[region] = extremes.noted(formula, 0, 0);
        }
      }
    }
    BlockSum blocks = new BlockSum(space.modes());
    double[] means = new double[varying.isEmpty() ? 0 : mesh.pieces()];
    for (int piece = 0; piece < means.length; piece++) {
      Formula formula = varying.get(mesh.region(piece));
      means[piece] = numbers[mesh.region(piece)];
      if (formula != null) {
        PieceRule rule = space.rule(piece);
        double[] block = blocks.block(piece, piece);
        for (int q = 0; q < rule.size(); q++) {
          double value =
              extremes.noted(
                  formula, space.x(piece, rule.rule().x()[q]), space.y(piece, rule.rule().y()[q]));
          Blocks.addOuter(block, rule.weight(q) * value, rule.values()[q], rule.values()[q]);
        }
        means[piece] = block[0];
      }
    }
    return new Material(
        new Coefficient(numbers, BlockMatrix.of(blocks, space.pieces(), space.pieces())),
        piece -> means.length == 0 ? numbers[mesh.region(piece)] : means[piece],
        extremes.least,
        extremes.most,
        extremes.leastAt);
  }

  /** M⁻¹N, where the form N takes on the stabilization's mass and commutes with its projection. */
  public Material stabilized(Discretization forms) {
    if (operator.blocks().blocks() == 0) {
      return this;
    }
    Coefficient form = forms.norm().appliedTo(operator);
    return new Material(
        forms.mass().asNumber().isEmpty() ? forms.massInverse().times(form) : form,
        means,
        least,
        most,
        leastAt);
  }

  private static final class Extremes {
    /** As on the line: with ε down to 1e-100, larger values could overflow. */
    private static final double LARGEST = 1e50;

    private double least = Double.POSITIVE_INFINITY;
    private double most;
    private String leastAt = "";

    double noted(Formula formula, double x, double y) {
      double value = formula.at(x, y);
      if (value < 0 || value > LARGEST) {
        throw new InputException(
            place(formula, value, x, y)
                + (value < 0 ? ", but must not be negative" : ", past the limit of 1e50"));
      }
      if (value < least) {
        least = value;
        leastAt = value == 0 ? place(formula, value, x, y) : "";
      }
      most = Math.max(most, value);
      return value;
    }

    private static String place(Formula formula, double value, double x, double y) {
      boolean varies = formula.uses("x") || formula.uses("y");
      return formula.what()
          + ": is "
          + Numbers.brief(value)
          + (varies ? " at " + Numbers.brief(x) + ":" + Numbers.brief(y) : "");
    }
  }
}
