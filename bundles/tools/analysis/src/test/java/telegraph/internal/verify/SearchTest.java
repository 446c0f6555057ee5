package telegraph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import telegraph.api.RunException;
import telegraph.internal.monitor.Monitor;

class SearchTest {
  final List<String> warnings = new ArrayList<>();
  final Monitor monitor = Monitor.of(warnings::add, () -> false);

  @ParameterizedTest
  @CsvSource({
    "0.3,1e-6,1e6",
    "1.2,0,10",
    "37,0.1,100",
    "4e4,0,Infinity",
    "2e-4,0,1",
    "3,2,1e6",
    "-7,-10,10",
    "-7,-10,-1",
    "5,5,5",
    "50,0,50",
    "0,0,1"
  })
  void theWholeRangeIsSearched(double least, double min, double max) {
    Search search = new Search(x -> 1e-9 + Math.abs(x - least), monitor);
    assertEquals(least, search.minimum(min, max), 1e-3 * Math.abs(least));
    assertTrue(search.values().firstKey() >= min && search.values().lastKey() <= max);
  }

  @Test
  void aSingularEndIsLeftOutWithAWord() {
    Search search =
        new Search(
            x -> {
              if (x > 1e4) {
                throw new RunException("singular");
              }
              return x + 400 / x;
            },
            monitor);
    assertEquals(20, search.minimum(1e-6, 1e6), 0.02);
    assertEquals(List.of("4 values of lambda were left out: singular"), warnings);
  }
}
