package telegraph.internal.drawing;

import java.util.LinkedHashMap;
import java.util.Map;
import telegraph.internal.text.Remarks;

/** Warnings about entities. Each is given once, with the first entity and a count of the others. */
final class Notes {
  static final String TWICE = "an outline is drawn twice, and counts once";

  private final Map<String, Entity> firsts = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  void add(Entity entity, String note) {
    firsts.putIfAbsent(note, entity);
    counts.merge(note, 1, Integer::sum);
  }

  void warn() {
    firsts.forEach((note, entity) -> Remarks.warn(line(note, entity)));
  }

  /** To follow a refusal, which shows no warnings. */
  String first() {
    return firsts.entrySet().stream()
        .findFirst()
        .map(note -> "; " + line(note.getKey(), note.getValue()))
        .orElse("");
  }

  private String line(String note, Entity entity) {
    int others = counts.getOrDefault(note, 1) - 1;
    return entity.label() + (others == 0 ? "" : " and " + others + " more") + ": " + note;
  }
}
