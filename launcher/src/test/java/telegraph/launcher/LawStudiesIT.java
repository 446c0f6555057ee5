package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The studies and the help, for conservation laws, conduction and explicit tables. */
@Tag("long")
class LawStudiesIT {
  @Test
  void everyFieldHasItsOrders() {
    String wave = "1+0.2*sin(x-t):1:1";
    JsonObject byErrors =
        last("converge model=euler cells=16,32 end=0.5 initial=" + wave + " exact=" + wave);
    for (String key : List.of("order_rho", "order_l1_rho", "order_max_rho", "order_u", "order_p")) {
      assertTrue(byErrors.get(key).getAsDouble() > 2.5, key + " of " + byErrors);
    }
    JsonObject inTime =
        last("converge model=shallow-water initial=1+0.1*sin(x):0 cells=16 steps=20,40,80 end=0.3");
    assertEquals(3, inTime.get("order_h").getAsDouble(), 0.05);
    assertEquals(3, inTime.get("order_u").getAsDouble(), 0.05);
  }

  @Test
  void theRoundOffOfALargeFieldHasNoOrder() {
    JsonObject row =
        last("converge model=euler cells=8,16 cuts=none end=1e-3 initial=1:0:1e8 exact=1:0:1e8");
    assertTrue(row.get("order_p").isJsonNull(), row.toString());
  }

  @Test
  void modelsWithOtherFieldsKeepTheirOwnOrders() {
    List<JsonObject> rows =
        rows(
            "converge model=burgers,euler initial=2+sin(x),2+sin(x):1:1 cuts=none cells=16,32,64 end=0.1");
    assertEquals(3, rows.get(2).get("order_u").getAsDouble(), 0.4);
    assertEquals(
        last("converge model=euler initial=2+sin(x):1:1 cuts=none cells=16,32,64 end=0.1")
            .get("order_rho"),
        rows.get(11).get("order_rho"));
  }

  @Test
  void aListIsSplitBetweenStatesAlone() {
    List<JsonObject> rows =
        rows(
            "compare model=euler initial=max(1,2):0:1,3:0:min(1,2) walls=open,reflecting flux=hll,rusanov limiter=jump,none stabilization=dod,merge domain=0,1 cells=4 end=0.01");
    assertEquals(32, rows.size());
    for (int k = 0; k < rows.size(); k++) {
      assertEquals(2 + k / 16, rows.get(k).get("mass_final").getAsDouble(), 1e-13);
    }
    List<JsonObject> heat =
        rows(
            "compare model=conduction conductivity=1 capacity=1 initial=max(1,2),3 domain=0,1 cells=4 end=0.1");
    assertEquals(
        List.of(2L, 3L),
        heat.stream().map(row -> Math.round(row.get("heat_final").getAsDouble())).toList());
  }

  /** Cockburn and Shu (2001), table 2.2, which cuts off after three decimals. */
  @ParameterizedTest
  @CsvSource({
    "0, ssprk33, 1.256",
    "1, ssprk33, 0.409",
    "2, ssprk33, 0.209",
    "3, ssprk33, 0.130",
    "2, rk4, 0.235"
  })
  void theStableStepIsThePublishedOne(int degree, String tableau, double cellsPerStep) {
    Outcome limit =
        Embedded.run(
            "cfl model=burgers initial=2 domain=0,32 cells=32 cuts=none degree="
                + degree
                + " tableau="
                + tableau);
    assertEquals(cellsPerStep / 2, limit.number("stable_dt"), 0.01 * cellsPerStep / 2);
    assertEquals(
        limit.number("stable_dt") / limit.number("auto_dt") * 0.9,
        limit.number("stable_courant"),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"model=burgers", "model=euler initial=1.2:100:1e5"})
  void aSliverSetsTheStepOnlyWithoutStabilization(String law) {
    double[] dt =
        rows("cfl cells=12 stabilization=dod,none cuts=3:1e-3;3:1e-9 " + law).stream()
            .mapToDouble(row -> row.get("stable_dt").getAsDouble())
            .toArray();
    assertEquals(1, dt[1] / dt[0], 0.02);
    assertEquals(1e-6, dt[3] / dt[2], 5e-8);
    assertTrue(dt[2] < 0.01 * dt[0]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"spectrum", "condition", "asymptotic", "tune", "export out=target/no-operators"})
  void theOtherStudiesSayWhyNot(String command) {
    Embedded.run(command + " model=euler")
        .failed(2, "does not apply to model=euler", "cfl and verify do");
    Embedded.run(command + " model=conduction conductivity=1")
        .failed(2, "does not apply to model=conduction");
  }

  @ParameterizedTest
  @CsvSource({
    "models, 'courant, gamma'",
    "limiter, 'jump, none'",
    "courant, courant=0.9",
    "gamma, with model=euler",
    "initial, rho:u:v:p",
    "initial, the temperature at time 0",
    "flux, 'Riemann solver: hll, rusanov'",
    "tableau, tableau=ssprk33"
  })
  void helpKnowsWhatEachModelReads(String topic, String phrase) {
    assertContains(Embedded.run("help " + topic, "format=text").succeeded().out(), phrase);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ssprk33", "ssprk104", "rk4"})
  void anExplicitTableServesAllTermsOrIsRefused(String tableau) {
    String problem =
        "run cells=16 epsilon=0.1 end=0.2 absorption=3 source=cos(t) left=1 right=vacuum rho0=1 check=off";
    double expected = Embedded.run(problem + " steps=2000").number("mass_final");
    for (String stepping : List.of("imex", "explicit")) {
      Outcome run = Embedded.run(problem + " tableau=" + tableau + " stepping=" + stepping);
      assertEquals(expected, run.number("mass_final"), 1e-5);
      assertFalse(run.err().contains("GSA"), run.err());
    }
    for (String implicit :
        List.of(
            "stepping=implicit",
            "stepping=implicit inside=disc(0,0,1)",
            "model=conduction conductivity=1 capacity=1 initial=x")) {
      Embedded.run("run tableau=" + tableau + " " + implicit)
          .failed(2, tableau + " has no implicit table");
    }
  }

  private static List<JsonObject> rows(String line) {
    return Embedded.run(line).succeeded().rows();
  }

  private static JsonObject last(String line) {
    List<JsonObject> rows = rows(line);
    return rows.get(rows.size() - 1);
  }
}
