package telegraph.internal.saved;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import telegraph.api.Space;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.line.state.LineSnapshot;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.report.Row;

/** Snapshots to the last bit: their numbers in {@code snapshots.bin}, their meshes in JSON. */
final class SavedSnapshots {
  static final String FILE = "snapshots.bin";

  private SavedSnapshots() {}

  /** Returns the keys for {@code resume.json}. Successive snapshots share the entry of a mesh. */
  static Row write(OutputFolder files, List<LineSnapshot> snapshots, Monitor monitor)
      throws IOException {
    List<Row> series = new ArrayList<>();
    List<double[]> arrays = new ArrayList<>();
    int first = 0;
    for (int k = 0; k < snapshots.size(); k++) {
      LineSnapshot at = snapshots.get(k);
      arrays.addAll(List.of(new double[] {at.time()}, at.rho(), at.g()));
      if (k + 1 == snapshots.size() || !alike(at, snapshots.get(k + 1))) {
        series.add(
            new Row()
                .with("count", k + 1 - first)
                .with("has_g", at.g().length > 0)
                .withAll(ResumeJson.of(at.space())));
        first = k + 1;
      }
    }
    return new Row()
        .with("snapshots", series)
        .with(
            "snapshots_crc32",
            snapshots.isEmpty() ? 0 : NumberFile.write(files, FILE, arrays, monitor));
  }

  static List<LineSnapshot> read(Path folder, JsonObject resume) {
    List<Space> spaces = new ArrayList<>();
    LongStream.Builder lengths = LongStream.builder();
    for (JsonElement element : resume.getAsJsonArray("snapshots")) {
      JsonObject series = element.getAsJsonObject();
      Space space = ResumeJson.space(series);
      int count = Objects.checkIndex(series.get("count").getAsInt(), 1_000_000);
      for (int k = 0; k < count; k++) {
        spaces.add(space);
        lengths.add(1).add(space.size()).add(series.get("has_g").getAsBoolean() ? space.size() : 0);
      }
    }
    long checksum = resume.get("snapshots_crc32").getAsLong();
    if (spaces.isEmpty() && checksum == 0) {
      return List.of();
    }
    Iterator<double[]> arrays =
        NumberFile.read(folder.resolve(FILE), lengths.build().toArray(), checksum, 1).iterator();
    List<LineSnapshot> snapshots = new ArrayList<>();
    for (Space space : spaces) {
      snapshots.add(new LineSnapshot(arrays.next()[0], space, arrays.next(), arrays.next()));
    }
    return snapshots;
  }

  private static boolean alike(LineSnapshot one, LineSnapshot next) {
    return one.space().equals(next.space()) && one.g().length == next.g().length;
  }
}
