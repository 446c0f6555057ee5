package telegraph.imex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.api.InputException;
import telegraph.api.Settings;

class TableauTest {
  private static final String MIDPOINT =
      "order = 2\nexplicit\n0 0\n1/2 0\nb 0 1\nimplicit\n0 0\n0 1/2\nb 0 1\n";

  static String resource(String name) throws IOException {
    try (InputStream in = TableauTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static double value(JsonElement entry) {
    String[] parts = (entry.getAsString() + "/1").split("/");
    return Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
  }

  static void assertTable(JsonObject expected, ButcherTable table) {
    assertEquals(expected.getAsJsonArray("b").size(), table.stages());
    for (int i = 0; i < table.stages(); i++) {
      assertEquals(value(expected.getAsJsonArray("b").get(i)), table.b(i));
      for (int j = 0; j < table.stages(); j++) {
        assertEquals(
            value(expected.getAsJsonArray("A").get(i).getAsJsonArray().get(j)), table.a(i, j));
      }
    }
  }

  static String refusal(String text) {
    return assertThrows(InputException.class, () -> TableauParser.parse("t", text)).getMessage();
  }

  @Test
  void theCatalogueHasTheReferenceCoefficientsOrdersAndClasses() throws IOException {
    JsonObject reference = JsonParser.parseString(resource("/tableaux.json")).getAsJsonObject();
    Map<String, Integer> explicit = Map.of("ssprk33", 3, "ssprk104", 4, "rk4", 4);
    explicit.forEach(
        (name, order) ->
            assertEquals(order, Catalogue.tableau(name).pair(Settings.defaults()).order(), name));
    List<String> pairs =
        Catalogue.NAMES.stream().filter(name -> !explicit.containsKey(name)).toList();
    assertEquals(reference.keySet(), Set.copyOf(pairs));
    for (String name : pairs) {
      JsonObject expected = reference.getAsJsonObject(name);
      ButcherPair pair = Catalogue.tableau(name).pair(Settings.defaults());
      assertTable(expected.getAsJsonObject("explicit"), pair.explicit());
      assertTable(expected.getAsJsonObject("implicit"), pair.implicit());
      assertEquals(expected.get("order").getAsInt(), pair.order(), name);
      assertEquals(expected.get("type").getAsString(), pair.type().name(), name);
      assertEquals(expected.get("gsa").getAsBoolean(), pair.isGloballyStifflyAccurate(), name);
    }
  }

  @Test
  void aSlipThatOnlyACouplingConditionSeesIsRefused() throws IOException {
    String slip = resource("bpr353.tableau").replaceFirst("3/4(.*\nb)", "3/5$1");
    assertTrue(
        refusal(slip)
            .contains("declares order 3, but a condition of order 2 fails: sum(bI*cE) is 0.425"));
    assertEquals(1, TableauParser.parse("t", slip.replace("order = 3", "")).order());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My pair\nORDER: 2\n[Explicit]\n0;0\n0,5;0 # half\n\n;\n0;1\nImplicit;\n0;0\n0;5d-1\n0;1",
        "explicit\n0 | 0 0\n1/2 | 1 / 2 0\n---+---\n | 0 1\nimplicit\n0\t0\n0\t0,5\nb =\t0\t1",
        "order,2\nexplicit,\n0,0\n\"0,5\",0\n0,1\nimplicit\n0, 0\n0, .5\nb, 0, 1",
        "explicit\n0 |\n1/2 | 1/2\n| 0 1\n| 1 0\nimplicit\n0 | 0\n1/2 | 0 1/2\n| 0 1\n| 1 0",
        "% midpoint\nexplicit\n1/2\nbhat 1 0\nb 0 1\nimplicit\n0\n0, 1 - sqrt(1/4)\n0, 1",
        "explicit\n0\n2γ 0\n0 1\nimplicit\n0 0\n0 1 - 2γ\n0 √4/2\nγ = delta/2\ndelta = 0,5"
      })
  void spellingsGiveTheSamePair(String text) {
    ButcherPair pair = TableauParser.parse("t", text);
    assertEquals(
        List.of(0.5, 0.5, 2),
        List.of(pair.explicit().a(1, 0), pair.implicit().a(1, 1), pair.order()));
  }

  @ParameterizedTest
  @CsvSource({
    "1/2 0, 1/2, t:4: explicit row 2 has 1 entries",
    "1/2 0, 1/4 1/4, 'explicit a(2,2) is 0.25'",
    "1/2 0, 1 | 1/2 0, not to its c = 1",
    "1/2 0, 1/0 0, '1/0'",
    "0 0, 0 1, 'a(1,2)'",
    "1/2 0, 1/2gamma 0, 'an operator such as *'",
    "1/2 0, 1/sqr(4) 0, 'did you mean'",
    "order = 2, order = 3, a condition of order 3",
    "order = 2, ordre = 2, t:1",
    "explicit, '', needs a line"
  })
  void misfitsAreNamed(String original, String typed, String cause) {
    String message = refusal(MIDPOINT.replace(original, typed));
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aTriangleWithAnEntryMissingIsRefused() {
    String table = "0\n0 1/2\n0 1\n0 1 0\n";
    assertTrue(
        refusal("explicit\n0\n1/2\n0 1\n0 1 0\nimplicit\n" + table)
            .contains("t:9: implicit row 3 has 2 entries"));
  }

  @Test
  @Timeout(60)
  void damagedFilesGiveAConsistentPairOrOneLine() {
    Random random = new Random(3);
    String noise = "0123456789/|-.,;e\"# \n\tb";
    for (int trial = 0; trial < 10_000; trial++) {
      StringBuilder text = new StringBuilder(MIDPOINT);
      for (int k = random.nextInt(3); k >= 0; k--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(2), "" + noise.charAt(random.nextInt(noise.length())));
      }
      try {
        assertTrue(TableauParser.parse("t", text.toString()).order() >= 1);
      } catch (InputException refusal) {
        assertEquals(1, refusal.getMessage().lines().count());
      }
    }
  }
}
