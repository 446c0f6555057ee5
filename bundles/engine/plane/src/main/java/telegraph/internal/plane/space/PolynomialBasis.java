package telegraph.internal.plane.space;

import java.util.Arrays;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.operator.Blocks;

/**
 * The polynomials of total degree p, orthonormal on some area and graded by degree, so that the
 * first is constant. They are made from monomials in the area's own principal axes: those of the
 * cell would be numerically dependent on a sliver. Points are given in units of one cell.
 */
public final class PolynomialBasis {
  private final int degree;
  private final int modes;

  /** Whether it is constant along y. */
  private final boolean flat;

  private final double[] centre = new double[2];

  /** Row by row, from (x, y) − centre to the scaled principal coordinates. */
  private final double[] axes = new double[4];

  /** Lower triangular: each polynomial in the monomials. */
  private final double[] coefficients;

  /**
   * Orthonormal under a rule that is exact for degree 2p.
   *
   * @param isCell whether the area is a whole cell, which then has the Legendre products
   */
  PolynomialBasis(int degree, int dimension, Rule rule, boolean isCell) {
    this.degree = degree;
    flat = dimension == 1;
    modes = flat ? degree + 1 : modes(degree);
    coefficients = Blocks.identity(modes, 1);
    if (isCell) {
      Arrays.fill(centre, 0.5);
      axes[0] = 2;
      axes[3] = 2;
    } else {
      findAxes(rule);
    }
    orthonormalize(rule);
    for (int i = 0; isCell && i < coefficients.length; i++) {
      coefficients[i] = Math.abs(coefficients[i]) < 1e-10 * coefficients[0] ? 0 : coefficients[i];
    }
  }

  public static int modes(int degree) {
    return (degree + 1) * (degree + 2) / 2;
  }

  /** The value of each polynomial. */
  public double[] at(double x, double y) {
    return combined(monomials(x, y));
  }

  /** The derivative of each, per cell, along axis 0 or 1. */
  public double[] derivativeAt(int axis, double x, double y) {
    double[] monomials = monomials(x, y);
    double[] slopes = new double[modes];
    for (int n = 1, k = 1; n <= degree; n++) {
      for (int b = 0; b <= (flat ? 0 : n); b++, k++) {
        slopes[k] =
            (b < n ? (n - b) * axes[axis] * monomials[k - (flat ? 1 : n)] : 0)
                + (b > 0 ? b * axes[2 + axis] * monomials[k - n - 1] : 0);
      }
    }
    return combined(slopes);
  }

  /** ξⁿ⁻ᵇ·ηᵇ, by n and then by b. */
  private double[] monomials(double x, double y) {
    double xi = axes[0] * (x - centre[0]) + axes[1] * (y - centre[1]);
    double eta = axes[2] * (x - centre[0]) + axes[3] * (y - centre[1]);
    double[] monomials = new double[modes];
    monomials[0] = 1;
    for (int n = 1, k = 1; n <= degree; n++) {
      for (int b = 0; b <= (flat ? 0 : n); b++, k++) {
        monomials[k] = b < n ? xi * monomials[k - (flat ? 1 : n)] : eta * monomials[k - n - 1];
      }
    }
    return monomials;
  }

  /** In place, from the last row up. */
  private double[] combined(double[] monomials) {
    for (int i = modes - 1; i >= 0; i--) {
      double sum = 0;
      for (int j = 0; j <= i; j++) {
        sum += coefficients[i * modes + j] * monomials[j];
      }
      monomials[i] = sum;
    }
    return monomials;
  }

  private void findAxes(Rule rule) {
    double area = 0;
    for (double weight : rule.weight()) {
      area += weight;
    }
    centre[0] = Vectors.dot(rule.weight(), rule.x()) / area;
    centre[1] = Vectors.dot(rule.weight(), rule.y()) / area;
    double xx = moment(rule, 1, 0, 1, 0);
    double angle =
        flat ? 0 : Math.atan2(2 * moment(rule, 1, 0, 0, 1), xx - moment(rule, 0, 1, 0, 1)) / 2;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    // Summed afresh in the turned axes, or a sliver's thickness would drown in its length.
    double length = Math.max(1e-15, Math.sqrt(3 * moment(rule, cos, sin, cos, sin) / area));
    double width = Math.max(1e-15, Math.sqrt(3 * moment(rule, -sin, cos, -sin, cos) / area));
    axes[0] = cos / length;
    axes[1] = sin / length;
    axes[2] = -sin / width;
    axes[3] = cos / width;
  }

  /** ∫ (a·x + b·y)·(c·x + d·y), about the centre. */
  private double moment(Rule rule, double a, double b, double c, double d) {
    double sum = 0;
    for (int q = 0; q < rule.size(); q++) {
      double x = rule.x()[q] - centre[0];
      double y = rule.y()[q] - centre[1];
      sum += rule.weight()[q] * (a * x + b * y) * (c * x + d * y);
    }
    return sum;
  }

  /** Gram–Schmidt, twice, as once leaves an error of the monomials' condition number. */
  private void orthonormalize(Rule rule) {
    double[][] values = new double[modes][rule.size()];
    for (int round = 0; round < 2; round++) {
      for (int q = 0; q < rule.size(); q++) {
        double[] at = at(rule.x()[q], rule.y()[q]);
        double root = Math.sqrt(rule.weight()[q]);
        for (int i = 0; i < modes; i++) {
          values[i][q] = root * at[i];
        }
      }
      for (int i = 0; i < modes; i++) {
        for (int j = 0; j < i; j++) {
          double overlap = Vectors.dot(values[i], values[j]);
          Vectors.addTo(values[i], -overlap, values[j]);
          for (int k = 0; k <= j; k++) {
            coefficients[i * modes + k] -= overlap * coefficients[j * modes + k];
          }
        }
        double scale = 1 / Math.sqrt(Vectors.dot(values[i], values[i]));
        values[i] = Vectors.scaled(scale, values[i]);
        for (int k = 0; k <= i; k++) {
          coefficients[i * modes + k] *= scale;
        }
      }
    }
  }
}
