package telegraph.internal.drawing;

import java.util.List;
import java.util.Optional;
import telegraph.internal.geometry.Shape;

/** What a file holds, in its own numbers. */
public interface Drawing {
  /** The most vertices of all shapes in a case. */
  int MOST_VERTICES = 1_000_000;

  /**
   * The shape of one of the {@link #layers}, or of all that is drawn if the name is empty.
   *
   * @param gap the share of its size by which the ends of lines may miss each other
   */
  Shape shape(String layer, double gap);

  /** The names of the parts that can be taken by themselves. */
  default List<String> layers() {
    return List.of();
  }

  /** The size of its unit in metres, if it has one. */
  default Optional<Double> unit() {
    return Optional.empty();
  }

  /** Why its numbers may not be the metres that they are taken for, if it has no unit. */
  default Optional<String> doubt() {
    return Optional.empty();
  }

  /** Whether its layers are all that it has. */
  default boolean isAllInLayers() {
    return false;
  }
}
