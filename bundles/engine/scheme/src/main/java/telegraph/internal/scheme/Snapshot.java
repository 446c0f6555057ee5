package telegraph.internal.scheme;

import java.util.List;
import java.util.OptionalInt;
import telegraph.internal.setup.Quantity;

/** The fields of a solution at one time, as polynomials on a mesh. */
public interface Snapshot {
  double time();

  int dimension();

  /** The main one comes first. Some may be derived, such as a flux. */
  List<Quantity> quantities();

  /** The coefficients of each quantity in turn; a vector has an array for each axis. */
  List<double[]> components();

  /** The greatest value of a component for the sign 1, and the least for −1. */
  Extreme extreme(int component, int sign);

  /** The L² distance of the main field from that of a snapshot on the same domain. */
  double distance(Snapshot other);

  PointValues pointValues();

  /** The first component of a quantity, if it has that. */
  default OptionalInt find(Quantity wanted) {
    int component = 0;
    for (Quantity quantity : quantities()) {
      if (quantity.name().equals(wanted.name())) {
        return OptionalInt.of(component);
      }
      component += quantity.components(dimension());
    }
    return OptionalInt.empty();
  }

  /** How many numbers it holds. */
  default long size() {
    return components().stream().mapToLong(array -> array.length).sum();
  }
}
