package telegraph.internal.scheme;

/**
 * A state of a linear scheme, of which any vector of values is one. They lie cell by cell: ρ, and
 * then the fields of g.
 */
public interface LinearState extends State {
  Clock clock();

  LinearState with(double[] newValues, double newTime);

  LinearState with(Clock newClock);
}
