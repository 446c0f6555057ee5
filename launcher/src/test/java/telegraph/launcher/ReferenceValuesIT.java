package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/**
 * Values from independent dense implementations, closed forms and the paper's table of condition
 * numbers. All run in one framework.
 */
class ReferenceValuesIT {
  private static final Path FOLDER = Path.of("src/test/resources/reference").toAbsolutePath();

  /** The quick tests take one case in so many, and the long ones the rest. */
  private static final int SAMPLED = 20;

  @TestFactory
  Stream<DynamicTest> someOfEachLinearModel() throws IOException {
    return linearCases(k -> k % SAMPLED == 0);
  }

  @Tag("long")
  @TestFactory
  Stream<DynamicTest> theRestOfThose() throws IOException {
    return linearCases(k -> k % SAMPLED != 0);
  }

  @Tag("long")
  @TestFactory
  Stream<DynamicTest> conservationLaws() throws IOException {
    return cases("laws", k -> true);
  }

  private static Stream<DynamicTest> linearCases(IntPredicate chosen) throws IOException {
    return Stream.of(
            cases("periodic", chosen),
            cases("slab", chosen),
            cases("plane", chosen),
            cases("trust", chosen),
            cases("faults", chosen),
            cases("conduction", chosen),
            cases("drawings", chosen))
        .flatMap(set -> set);
  }

  private static Stream<DynamicTest> cases(String set, IntPredicate chosen) throws IOException {
    List<String> lines = Files.readAllLines(FOLDER.resolve(set + ".jsonl"));
    return IntStream.range(0, lines.size())
        .filter(chosen)
        .mapToObj(k -> JsonParser.parseString(lines.get(k)).getAsJsonObject())
        .map(reference -> dynamicTest(reference.get("args").getAsString(), () -> check(reference)));
  }

  private static void check(JsonObject reference) {
    String typed = reference.get("args").getAsString();
    // The laws' cases ask for no verdict, whose second run would take as long again.
    String line =
        reference.has("group") && reference.get("group").getAsString().startsWith("laws")
            ? typed + " check=off"
            : typed;
    String[] words =
        Pattern.compile("(?:[^ '\"]|'[^']*'|\"[^\"]*\")+")
            .matcher(line)
            .results()
            .map(
                word ->
                    word.group()
                        .replaceAll("['\"]", "")
                        .replace("INPUTS", FOLDER.toString())
                        .replaceFirst(
                            "^config", Matcher.quoteReplacement(Installation.HOME + "/config")))
            .toArray(String[]::new);
    Outcome outcome = Embedded.run(words[0], Arrays.copyOfRange(words, 1, words.length));
    assertEquals(
        reference.has("status") ? reference.get("status").getAsInt() : 0,
        outcome.status(),
        line + outcome.err());
    Outcome.assertContains(
        outcome.err(), reference.has("says") ? reference.get("says").getAsString() : "");
    if (outcome.status() != 0
        || reference.has("or_unresolved") && !outcome.json().get("resolved").getAsBoolean()) {
      return;
    }
    JsonObject values = outcome.json().has("rows") ? outcome.rows().get(0) : outcome.json();
    for (Map.Entry<String, JsonElement> entry : reference.getAsJsonObject("expect").entrySet()) {
      String[] key = entry.getKey().split("\\.");
      List<JsonElement> expected = items(entry.getValue());
      List<JsonElement> actual =
          items(values.get(key[0])).stream()
              .map(item -> key.length == 1 ? item : item.getAsJsonObject().get(key[1]))
              .toList();
      assertEquals(expected.size(), actual.size(), line);
      for (int k = 0; k < expected.size(); k++) {
        // A null in a list stands for any value.
        if (!(entry.getValue().isJsonArray() && expected.get(k).isJsonNull())) {
          assertAgrees(expected.get(k), actual.get(k), reference, line + ": " + entry.getKey());
        }
      }
    }
  }

  private static void assertAgrees(
      JsonElement expected, JsonElement actual, JsonObject reference, String what) {
    if (expected instanceof JsonObject range) {
      double value = actual.getAsDouble();
      assertTrue(
          (!range.has("least") || range.get("least").getAsDouble() <= value)
              && (!range.has("most") || value <= range.get("most").getAsDouble()),
          what + " is " + value + ", outside " + range);
    } else if (expected.isJsonNull() || expected.getAsJsonPrimitive().isBoolean()) {
      assertEquals(expected, actual, what);
    } else {
      double value = expected.getAsDouble();
      double tolerance =
          reference.get("atol").getAsDouble()
              + reference.get("rtol").getAsDouble() * Math.abs(value);
      assertEquals(value, actual.getAsDouble(), tolerance, what);
    }
  }

  private static List<JsonElement> items(JsonElement value) {
    return value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
  }
}
