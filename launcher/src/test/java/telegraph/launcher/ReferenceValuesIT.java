package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Values from an independent dense implementation, and the paper's table of condition numbers. */
class ReferenceValuesIT {
  @TestFactory
  Stream<DynamicTest> everyReferenceValueIsMet() throws IOException {
    return cases("reference-values.jsonl");
  }

  @TestFactory
  Stream<DynamicTest> soAreThoseWithWallsMaterialsAndOrdinates() throws IOException {
    return cases("reference-walls-and-slab.jsonl");
  }

  private static Stream<DynamicTest> cases(String file) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources", file)).stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .map(reference -> dynamicTest(reference.get("args").getAsString(), () -> check(reference)));
  }

  private static void check(JsonObject reference) {
    String line = reference.get("args").getAsString();
    Outcome outcome = Embedded.run(line).succeeded();
    JsonObject values = outcome.json().has("rows") ? outcome.rows().get(0) : outcome.json();
    for (Map.Entry<String, JsonElement> entry : reference.getAsJsonObject("expect").entrySet()) {
      List<JsonElement> expected = numbers(entry.getValue());
      List<JsonElement> actual = numbers(values.get(entry.getKey()));
      assertEquals(expected.size(), actual.size(), line);
      for (int k = 0; k < expected.size(); k++) {
        double value = expected.get(k).getAsDouble();
        double tolerance =
            reference.get("atol").getAsDouble()
                + reference.get("rtol").getAsDouble() * Math.abs(value);
        assertEquals(value, actual.get(k).getAsDouble(), tolerance, line + ": " + entry.getKey());
      }
    }
  }

  private static List<JsonElement> numbers(JsonElement value) {
    return value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
  }
}
