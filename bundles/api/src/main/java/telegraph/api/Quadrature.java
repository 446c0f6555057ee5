package telegraph.api;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Nodes and weights on the reference cell [−1, 1], and the Lagrange basis on those nodes. */
public final class Quadrature {
  private final double[] nodes;
  private final double[] weights;

  private Quadrature(double[] nodes, double[] weights) {
    this.nodes = nodes;
    this.weights = weights;
  }

  /** The nodes must ascend within [−1, 1], and the weights be positive with sum 2. */
  public static Quadrature of(double[] nodes, double[] weights) {
    boolean valid = nodes.length == weights.length;
    double sum = 0;
    for (int i = 0; valid && i < nodes.length; i++) {
      valid = Math.abs(nodes[i]) <= 1 && weights[i] > 0 && (i == 0 || nodes[i] > nodes[i - 1]);
      sum += weights[i];
    }
    if (!valid || Math.abs(sum - 2) > 1e-12) {
      throw new IllegalArgumentException(
          "a quadrature needs ascending nodes in [-1, 1], each with a positive weight, in sum 2");
    }
    return new Quadrature(nodes.clone(), weights.clone());
  }

  /** The Gauss-Legendre rule, exact to degree 2·size − 1. */
  public static Quadrature gauss(int size) {
    double[] nodes = new double[size];
    double[] weights = new double[size];
    for (int i = 0; 2 * i < size; i++) {
      double x = 2 * i + 1 == size ? 0 : Math.cos(Math.PI * (i + 0.75) / (size + 0.5));
      double slope = 0;
      for (int newton = 0; newton < 8; newton++) {
        slope = size * (legendre(size - 1, x) - x * legendre(size, x)) / (1 - x * x);
        x -= legendre(size, x) / slope;
      }
      nodes[i] = -x;
      nodes[size - 1 - i] = x;
      weights[i] = 2 / ((1 - x * x) * slope * slope);
      weights[size - 1 - i] = weights[i];
    }
    return of(nodes, weights);
  }

  /** The Legendre polynomial Pₙ(x). */
  public static double legendre(int n, double x) {
    double previous = 0;
    double current = 1;
    for (int k = 0; k < n; k++) {
      double next = ((2 * k + 1) * x * current - k * previous) / (k + 1);
      previous = current;
      current = next;
    }
    return current;
  }

  public int size() {
    return nodes.length;
  }

  public double node(int index) {
    return nodes[index];
  }

  public double weight(int index) {
    return weights[index];
  }

  /** The value of each Lagrange polynomial at ξ, which may lie outside the cell. */
  public double[] lagrange(double xi) {
    double[] values = new double[size()];
    for (int j = 0; j < values.length; j++) {
      values[j] = 1;
      for (int k = 0; k < values.length; k++) {
        values[j] *= k == j ? 1 : (xi - nodes[k]) / (nodes[j] - nodes[k]);
      }
    }
    return values;
  }

  /** Takes the nodal values of a polynomial to those of its derivative by ξ. */
  DMatrixRMaj differentiation() {
    DMatrixRMaj matrix = new DMatrixRMaj(size(), size());
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        if (j != i) {
          double slope = 1 / (nodes[j] - nodes[i]);
          for (int k = 0; k < size(); k++) {
            slope *= k == i || k == j ? 1 : (nodes[i] - nodes[k]) / (nodes[j] - nodes[k]);
          }
          matrix.set(i, j, slope);
          matrix.add(i, i, -slope);
        }
      }
    }
    return matrix;
  }

  @Override
  public String toString() {
    return "Quadrature[nodes="
        + Arrays.toString(nodes)
        + ", weights="
        + Arrays.toString(weights)
        + "]";
  }
}
