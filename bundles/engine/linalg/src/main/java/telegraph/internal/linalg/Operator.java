package telegraph.internal.linalg;

import java.util.OptionalDouble;

/** A linear map on one field, whose values lie cell by cell. It is immutable. */
public interface Operator {
  /** A new array. */
  double[] apply(double[] field);

  /** The c of an operator c·I. */
  OptionalDouble asNumber();

  /** The distance, in cells, to the farthest one that a row reads. */
  int reach();
}
