package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;

/** What a command printed, and its exit status. */
record Outcome(int status, String out, String err) {
  Outcome succeeded() {
    assertEquals(0, status, out + err);
    return this;
  }

  /** Standard output must be exactly one JSON object. */
  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  double number(String key) {
    return succeeded().json().get(key).getAsDouble();
  }

  List<JsonObject> rows() {
    return json().getAsJsonArray("rows").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** The failure is one line that holds each phrase, and no result is printed. */
  void failed(int expectedStatus, String... phrases) {
    assertEquals(expectedStatus, status, out + err);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    assertContains(err, phrases);
  }

  static void assertContains(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> "'" + phrase + "' is not in: " + text);
    }
  }
}
