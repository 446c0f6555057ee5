package telegraph.internal.saved;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Quantity;

/** How the states and snapshots on one kind of space are saved. The numbers go to binary files. */
interface SavedForm {
  /** Snapshots on one mesh: the length of each component, their count, and how one is made. */
  record Series(int length, int components, BiFunction<Double, List<double[]>, Snapshot> maker) {}

  /** All of a state but its numbers, time and clock, as keys of {@code resume.json}. */
  Row describe(State state);

  default List<double[]> numbers(State state) {
    return List.of(state.values());
  }

  /**
   * @param numbers reads arrays of these lengths
   */
  State state(JsonObject json, double time, Clock clock, Function<long[], List<double[]>> numbers);

  /** Its mesh. */
  Row describe(Snapshot snapshot);

  boolean shareTheirSpace(Snapshot one, Snapshot next);

  Series series(JsonObject json, List<Quantity> fields);

  static List<List<Object>> tuples(List<Quantity> fields) {
    return fields.stream()
        .map(
            field -> List.<Object>of(field.name(), field.symbol(), field.isVector(), field.array()))
        .toList();
  }

  /** Before version 4 they were ρ, and perhaps g. */
  static List<Quantity> fields(JsonObject json) {
    return json.has("has_g")
        ? Kinetics.fields(json.get("has_g").getAsBoolean())
        : json.getAsJsonArray("fields").asList().stream()
            .map(JsonElement::getAsJsonArray)
            .map(
                t ->
                    new Quantity(
                        t.get(0).getAsString(),
                        t.get(1).getAsString(),
                        t.get(2).getAsBoolean(),
                        t.get(3).getAsString()))
            .toList();
  }
}
