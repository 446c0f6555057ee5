package telegraph.velocities;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.Ordinates;
import telegraph.api.Settings;
import telegraph.api.Velocities;

class VelocitiesTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8, 30, 256})
  void theSetsIntegrateThePowersThatGaussRulesDo(int count) {
    Settings settings = Settings.defaults().with(Velocities.ORDINATES, (long) count);
    Ordinates halves = new DoubleGauss().ordinates(settings);
    Ordinates whole = new Gauss().ordinates(settings);
    assertEquals(count, halves.size());
    for (int n = 0; n < count; n++) {
      assertEquals(1.0 / (n + 1), halves.moment(n), 1e-13);
      assertEquals(1.0 / (2 * n + 1), whole.moment(2 * n), 1e-13);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-1 0.9, 0.5 0.5, velocities are not symmetric",
    "0.5 1, 0.5 0.5, velocities are not symmetric",
    "-1 1, 0.4 0.6, weights are not symmetric",
    "-1 1, 1 1, add up to 2.0",
    "-1 -0.5 0.5 1, -0.5 1 1 -0.5, not positive",
    "-1 1, NaN 0.5, not positive",
    "-1 0 1, 0.25 0.5 0.25, even number",
    "-1 -1 1 1, 0.25 0.25 0.25 0.25, stands twice",
    "-1 1, 1, have 1 weights"
  })
  void aFaultySetIsToldWhatIsWrong(String velocities, String weights, String cause) {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> Ordinates.of(numbers(velocities), numbers(weights)))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static double[] numbers(String words) {
    return Stream.of(words.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
