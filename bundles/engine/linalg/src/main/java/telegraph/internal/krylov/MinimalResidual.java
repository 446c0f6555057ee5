package telegraph.internal.krylov;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import telegraph.internal.linalg.Vectors;

/** Solves A·x = b for an A near the identity, by generalized conjugate residuals. */
public final class MinimalResidual {
  /** It holds two vectors for each iteration, and starts afresh after so many. */
  public static final int KEPT = 12;

  private static final int MOST_ITERATIONS = 120;

  private MinimalResidual() {}

  /** To a residual of this share of b; throws an {@link ArithmeticException} if it gets no such. */
  public static double[] solve(UnaryOperator<double[]> a, double[] b, double tolerance) {
    double size = Vectors.maxAbs(b);
    double[] x = new double[b.length];
    double[] residual = Vectors.scaled(size == 0 ? 0 : 1 / size, b);
    List<double[]> directions = new ArrayList<>();
    List<double[]> images = new ArrayList<>();
    for (int iteration = 0; !(Vectors.maxAbs(residual) <= tolerance); iteration++) {
      if (iteration == MOST_ITERATIONS) {
        throw new ArithmeticException("the iteration does not converge");
      }
      if (images.size() == KEPT) {
        images.clear();
        directions.clear();
      }
      double[] direction = residual.clone();
      double[] image = a.apply(direction);
      for (int k = 0; k < images.size(); k++) {
        double overlap = Vectors.dot(image, images.get(k));
        Vectors.addTo(image, -overlap, images.get(k));
        Vectors.addTo(direction, -overlap, directions.get(k));
      }
      double scale = 1 / Math.sqrt(Vectors.dot(image, image));
      images.add(Vectors.scaled(scale, image));
      directions.add(Vectors.scaled(scale, direction));
      double length = scale * scale * Vectors.dot(residual, image);
      Vectors.addTo(x, length * size, direction);
      Vectors.addTo(residual, -length, image);
    }
    return x;
  }
}
