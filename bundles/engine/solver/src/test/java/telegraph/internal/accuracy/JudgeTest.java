package telegraph.internal.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;
import telegraph.internal.parts.Kind;
import telegraph.internal.runs.Runs;
import telegraph.internal.solver.Bench;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;
import telegraph.internal.solver.Verdict;

/** A second run finds what is wrong and names the cause, and leaves sound runs alone. */
class JudgeTest {
  private static final String PULSE =
      "model=advection domain=0,1 cuts=none rho0=exp(-((x-0.5)/0.03)^2) end=";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model=slab epsilon=1 scattering=0 absorption=1 end=steady domain=0,0.02 source=1 walls=vacuum probe=0.01|8 ordinates",
        "model=slab epsilon=1 scattering=0 absorption=1 end=steady domain=0,20 left=1 right=vacuum|8 ordinates",
        "model=heat domain=0,1 walls=0 rho0=sin(pi*x) end=1 stepping=implicit steps=4|dt = 0.25",
        "epsilon=1 walls=reflecting domain=0,10 end=2 steps=10 source=(t>1.01)*(t<1.015)|dt = 0.2",
        PULSE + "100|the norm of rho"
      })
  void namesTheCause(String words, String cause) {
    String warning = Bench.judged(words).verdict().warning().orElse("");
    assertTrue(warning.contains(cause), warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PULSE + "1",
        "model=heat end=100",
        "model=heat domain=-1,1 left=1 right=-1 end=steady probe=0",
        "model=heat domain=-1,1,-1,1 cells=8 walls=x*y^2 end=steady probe=0:0.3"
      })
  void zerosAndSoundRunsStayQuiet(String words) {
    Verdict verdict = Bench.judged(words).verdict();
    assertEquals(Optional.of(true), verdict.isResolved(), verdict.warning().orElse(""));
  }

  @Test
  void checkOffLeavesItOpen() {
    assertNull(Summary.of(Bench.judged(PULSE + "100 check=off")).get("resolved"));
  }

  @Test
  void anErrorThatPilesUpOverManyShortAdvancesIsFound() {
    Simulation simulation = Runs.start(Bench.settings(PULSE + "100"), Bench.PARTS, Bench.QUIET);
    for (int time = 1; time <= 40; time++) {
      simulation = Judge.judged(simulation.advance(time, Bench.QUIET), Bench.PARTS, Bench.QUIET);
      assertTrue(time > 1 || simulation.verdict().isResolved().orElseThrow());
    }
    assertEquals(Optional.of(false), simulation.verdict().isResolved());
  }

  @Test
  void aToleranceKeepsWhatWasTypedOrRefuses() {
    String slab =
        "epsilon=1 domain=0,1 absorption=1 left=1 right=vacuum end=steady tolerance=1e-5 stabilization=merge";
    Simulation kept = Bench.judged(slab);
    assertEquals("stabilization=merge", kept.scheme().choice(Kind.STABILIZATION));
    assertTrue(kept.verdict().estimate().orElseThrow().isMet());
    String refusal =
        assertThrows(InputException.class, () -> Bench.judged(slab + " interfaces=0.5,0.501"))
            .getMessage();
    assertTrue(refusal.contains("stabilization=merge"), refusal);
  }

  @Test
  @Tag("long")
  void aToleranceIsNotClaimedBesideAWireThatNoCellSees() {
    Verdict verdict =
        Bench.judged(
                "model=transport ordinates=2 epsilon=1e-6 end=steady inside=disc(0,0,1) walls=0 holes=disc(0,0,1e-4) source=4 cells=6 tolerance=1e-2 effort=0.02")
            .verdict();
    assertFalse(verdict.estimate().orElseThrow().isMet());
    assertTrue(
        verdict.warning().orElseThrow().contains("disc(0,0,1e-4)"),
        verdict.warning().orElseThrow());
  }
}
