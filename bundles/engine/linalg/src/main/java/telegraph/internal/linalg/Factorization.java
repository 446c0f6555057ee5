package telegraph.internal.linalg;

/** The factors of a matrix A. Threads may share them. */
public interface Factorization {
  /** The x with A·x = b, as a new array. */
  double[] solve(double[] b);

  /** For the result key {@code kernel}. */
  String name();
}
