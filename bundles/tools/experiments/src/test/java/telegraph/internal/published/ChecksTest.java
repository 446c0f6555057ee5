package telegraph.internal.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import telegraph.internal.report.Row;

/** The checks of {@code validate} fail when they should. */
class ChecksTest {
  @ParameterizedTest
  @CsvSource({
    "4.600484e-3, true",
    "4.600476e-3, true",
    "4.600486e-3, false",
    "4.600474e-3, false",
    "NaN, false"
  })
  void oursMustRoundToThePublishedDigits(double ours, boolean passes) {
    assertEquals(passes, Reading.toEveryDigit("flux", "4.60048e-3", ours).shown().passed());
  }

  @Test
  void theStudyFailsWhereCutsGainNoOrder() {
    assertEquals(List.of(true, true, true), verdicts(errors(3.1), errors(1)));
    assertEquals(List.of(false, true, false), verdicts(errors(1.5), errors(1)));
    assertEquals(List.of(true, false, false), verdicts(errors(3.1), errors(3.1)));
  }

  private static List<Boolean> verdicts(double[] cut, double[] uncut) {
    return CutCellStudy.checks(2, cut, uncut).stream().map(Row::passed).toList();
  }

  private static double[] errors(double order) {
    return IntStream.range(0, 6).mapToDouble(k -> Math.pow(2, -order * k)).toArray();
  }
}
