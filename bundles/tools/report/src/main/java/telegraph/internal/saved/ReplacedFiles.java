package telegraph.internal.saved;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.settings.ShapeFiles;
import telegraph.internal.text.TextFile;

/** Settles which files of a folder a new run replaces: those of the run before, and no others. */
final class ReplacedFiles {
  /** Files for people, under names that a user's own files, or a study's, may well have. */
  private static final Pattern COMMON_NAME =
      Pattern.compile(
          "index\\.html|(angular|snapshots|error|energy|entropy|readings|mesh|schlieren|solution-\\w+)\\.(csv|svg|png)");

  private static final String ASIDE = "run-";

  private static final Pattern RUN_FILE =
      Pattern.compile(
          "("
              + ASIDE
              + ")*("
              + COMMON_NAME
              + ")|snapshots\\.(bin|pvd)|(solution|snapshot-\\d+)\\.vtu|"
              + ShapeFiles.COPY
              + "[\\w-]+\\.(csv|txt)");

  private ReplacedFiles() {}

  /** Returns the names under which the new files will stand. */
  static List<String> settle(Path folder, OutputFolder files, Monitor monitor) throws IOException {
    List<String> earlier = earlier(folder).stream().filter(RUN_FILE.asMatchPredicate()).toList();
    for (String name : files.names()) {
      String free = name;
      while (COMMON_NAME.matcher(name).matches()
          && !earlier.contains(free)
          && Files.exists(folder.resolve(free), LinkOption.NOFOLLOW_LINKS)) {
        free = ASIDE + free;
      }
      if (!free.equals(name)) {
        monitor.warn(
            folder.resolve(name) + " is not from a run and stays as it is; this run's is " + free);
        files.rename(name, free);
      }
    }
    List<String> names = files.names();
    for (String name : earlier) {
      if (!names.contains(name) && Files.isRegularFile(folder.resolve(name))) {
        files.drop(name);
      }
    }
    return names;
  }

  /** Version 1 keeps no list, but its case file names its copies. */
  private static List<String> earlier(Path folder) {
    try {
      JsonObject resume = ResumeJson.read(folder.resolve(ResumeJson.FILE));
      return resume.has("files")
          ? resume.getAsJsonArray("files").asList().stream().map(JsonElement::getAsString).toList()
          : TextFile.read(folder.resolve(SavedCase.FILE), TextFile.SMALL_MEGABYTES)
              .lines()
              .map(line -> line.substring(line.indexOf('=') + 1).strip())
              .filter(value -> value.startsWith(ShapeFiles.COPY))
              .toList();
    } catch (RuntimeException noSoundRun) {
      return List.of();
    }
  }
}
