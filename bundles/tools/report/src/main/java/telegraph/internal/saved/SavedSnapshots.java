package telegraph.internal.saved;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.Snapshot;

/** Snapshots to the last bit: their numbers in {@code snapshots.bin}, their meshes in JSON. */
final class SavedSnapshots {
  static final String FILE = "snapshots.bin";

  private SavedSnapshots() {}

  /** Returns the keys for {@code resume.json}. Successive snapshots share the entry of a mesh. */
  static Row write(OutputFolder files, SavedForm form, List<Snapshot> snapshots, Monitor monitor)
      throws IOException {
    List<Row> series = new ArrayList<>();
    List<double[]> arrays = new ArrayList<>();
    int first = 0;
    for (int k = 0; k < snapshots.size(); k++) {
      Snapshot at = snapshots.get(k);
      arrays.add(new double[] {at.time()});
      arrays.addAll(at.components());
      if (k + 1 == snapshots.size()
          || !form.shareTheirSpace(at, snapshots.get(k + 1))
          || !at.quantities().equals(snapshots.get(k + 1).quantities())) {
        series.add(
            new Row()
                .with("count", k + 1 - first)
                .with("fields", SavedForm.tuples(at.quantities()))
                .withAll(form.describe(at)));
        first = k + 1;
      }
    }
    return new Row()
        .with("snapshots", series)
        .with(
            "snapshots_crc32",
            snapshots.isEmpty() ? 0 : NumberFile.write(files, FILE, arrays, monitor));
  }

  static List<Snapshot> read(Path folder, SavedForm form, JsonObject resume) {
    List<SavedForm.Series> each = new ArrayList<>();
    for (JsonElement element : resume.getAsJsonArray("snapshots")) {
      JsonObject series = element.getAsJsonObject();
      each.addAll(
          Collections.nCopies(
              Objects.checkIndex(series.get("count").getAsInt(), 1_000_000),
              form.series(series, SavedForm.fields(series))));
    }
    long checksum = resume.get("snapshots_crc32").getAsLong();
    if (each.isEmpty() && checksum == 0) {
      return List.of();
    }
    long[] lengths =
        each.stream()
            .flatMap(
                series ->
                    Stream.concat(
                        Stream.of(1),
                        Collections.nCopies(series.components(), series.length()).stream()))
            .mapToLong(length -> length)
            .toArray();
    Iterator<double[]> arrays =
        NumberFile.read(folder.resolve(FILE), lengths, checksum, 1).iterator();
    List<Snapshot> snapshots = new ArrayList<>();
    for (SavedForm.Series series : each) {
      snapshots.add(
          series
              .maker()
              .apply(
                  arrays.next()[0],
                  Stream.generate(arrays::next).limit(series.components()).toList()));
    }
    return snapshots;
  }
}
