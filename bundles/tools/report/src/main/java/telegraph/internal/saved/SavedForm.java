package telegraph.internal.saved;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import telegraph.internal.plane.state.PlaneState;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;

/** How the states and snapshots of one dimension are saved. The numbers go to binary files. */
interface SavedForm {
  /** Snapshots on one mesh: the lengths of the arrays of each, and how one is made of them. */
  record Series(List<Integer> lengths, BiFunction<Double, List<double[]>, Snapshot> maker) {}

  static SavedForm of(State state) {
    return state instanceof PlaneState ? new PlaneForm() : new LineForm();
  }

  static SavedForm of(JsonObject resume) {
    return resume.has("grid") ? new PlaneForm() : new LineForm();
  }

  /** All of a state but its values, time and clock, as keys of {@code resume.json}. */
  Row describe(State state);

  /**
   * @param values reads so many numbers
   */
  State state(JsonObject json, LongFunction<double[]> values);

  /** Its mesh, and which fields it has. */
  Row describe(Snapshot snapshot);

  /** Whether two have the same description. */
  boolean alike(Snapshot one, Snapshot next);

  List<double[]> arrays(Snapshot snapshot);

  Series series(JsonObject json);
}
