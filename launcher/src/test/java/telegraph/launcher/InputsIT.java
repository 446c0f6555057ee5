package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people's tools save them, each with its right outcome. */
class InputsIT {
  private static final Path INPUTS = Path.of("src/test/resources/inputs").toAbsolutePath();

  @TestFactory
  Stream<DynamicTest> everyFileIsReadRightlyOrRefused() throws IOException {
    return Files.readAllLines(INPUTS.resolve("outcomes.jsonl")).stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .map(right -> dynamicTest(right.get("args").getAsString(), () -> check(right)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run end=0.01", "compare end=0.01 degree=0,1 threads=2", "verify", "condition"})
  void aWarningFromInsideAPartIsPrinted(String command, @TempDir Path folder) throws IOException {
    Path cuts = Files.writeString(folder.resolve("cuts.txt"), "0.01\n");
    Outcome outcome = Embedded.run(command + " cells=16 mesh=file", "cuts-file=" + cuts);
    assertContains(outcome.succeeded().err(), "cuts.txt:1", "by position");
  }

  private static void check(JsonObject right) {
    String[] words =
        Stream.of(right.get("args").getAsString().split(" "))
            .map(word -> word.replace("INPUTS", INPUTS.toString()))
            .toArray(String[]::new);
    Outcome outcome = Embedded.run(words[0], Arrays.copyOfRange(words, 1, words.length));
    String says = right.has("says") ? right.get("says").getAsString() : "";
    if (right.has("status")) {
      outcome.failed(right.get("status").getAsInt(), says);
      return;
    }
    assertContains(outcome.succeeded().err(), says);
    for (Map.Entry<String, JsonElement> entry : right.getAsJsonObject("expect").entrySet()) {
      double expected = entry.getValue().getAsDouble();
      double tolerance =
          right.get("atol").getAsDouble() + right.get("rtol").getAsDouble() * Math.abs(expected);
      assertEquals(expected, outcome.number(entry.getKey()), tolerance, entry.getKey());
    }
  }
}
