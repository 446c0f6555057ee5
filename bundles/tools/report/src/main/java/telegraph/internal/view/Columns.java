package telegraph.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Quantity;

/**
 * The columns that a table gives to the fields of a model. One that a snapshot lacks stays blank.
 */
public record Columns(List<Quantity> quantities, int dimension) {
  public static Columns of(Descriptor model, Snapshot last) {
    return new Columns(
        Stream.concat(model.fields().stream(), last.quantities().stream()).distinct().toList(),
        last.dimension());
  }

  /** After the columns that say where. */
  public List<String> header(String... place) {
    return Stream.concat(
            Stream.of(place),
            quantities.stream().flatMap(field -> field.columns(dimension).stream()))
        .toList();
  }

  /** For each column, the component of a snapshot that fills it, or −1. */
  public int[] components(Snapshot snapshot) {
    return quantities.stream()
        .flatMapToInt(
            field -> {
              int first = snapshot.find(field).orElse(-1);
              return IntStream.range(0, field.components(dimension))
                  .map(axis -> first < 0 ? -1 : first + axis);
            })
        .toArray();
  }

  public static @Nullable Object[] row(
      int[] components, IntToDoubleFunction value, Object... place) {
    @Nullable Object[] row = Arrays.copyOf(place, place.length + components.length);
    for (int k = 0; k < components.length; k++) {
      row[place.length + k] = components[k] < 0 ? null : value.applyAsDouble(components[k]);
    }
    return row;
  }
}
