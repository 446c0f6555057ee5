package telegraph.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Request;

class LegendTest {
  private static Trial trial(String words, double alpha) {
    return new Trial(Request.of(words), new Row().with("smallest_fraction", alpha));
  }

  private static List<List<String>> traits(List<String> varied, Trial... trials) {
    return List.copyOf(new Study(varied, List.of(trials)).curves("cells").keySet());
  }

  @Test
  void theLongestListComesFirstAndAllAreWords() {
    assertEquals(
        List.of(
            List.of("ε = 1", "central flux, no stabilization"),
            List.of("ε = 10⁻⁸", "central flux, dod"),
            List.of("ε = 2.5·10³", "biased flux, dod")),
        traits(
            List.of("flux", "epsilon", "stabilization"),
            trial("flux=central epsilon=1 stabilization=none", 1),
            trial("flux=central epsilon=1e-8 stabilization=dod", 1),
            trial("flux=biased epsilon=2.5e3 stabilization=dod", 1)));
  }

  @Test
  void shapesAreNamedByTheirFractionsIfThoseDiffer() {
    assertEquals(
        List.of(List.of("α = 0.5"), List.of("least α = 0.01")),
        traits(
            List.of("holes", "cells"),
            trial("holes=a cells=8", 0.5),
            trial("holes=b cells=8", 0.01),
            trial("holes=b cells=16", 0.02)));
    assertEquals(
        List.of(List.of("holes = a"), List.of("holes = b")),
        traits(List.of("holes"), trial("holes=a", 0.5), trial("holes=b", 0.5)));
  }
}
