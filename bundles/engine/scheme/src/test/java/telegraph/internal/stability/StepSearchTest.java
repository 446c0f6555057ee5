package telegraph.internal.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.stepper.Passes;

class StepSearchTest {
  /** Each number is multiplied by its own factor in a pass. */
  static Passes modes(double... factors) {
    double[] values = Vectors.filled(factors.length, 1);
    return new Passes() {
      @Override
      public void pass() {
        Arrays.setAll(values, k -> values[k] * factors[k]);
      }

      @Override
      public void store(double[] state) {
        System.arraycopy(values, 0, state, 0, values.length);
      }
    };
  }

  @Test
  void noiseSettlesOnlyIfNoModeGrows() {
    assertTrue(StepSearch.settles(modes(1, 0.9995, -0.99), 3, 100_000, () -> {}));
    assertFalse(StepSearch.settles(modes(1 + 1e-9, 0.9995, -0.99), 3, 100_000, () -> {}));
    assertFalse(StepSearch.settles(modes(1, 0.9995, -1), 3, 100_000, () -> {}));
  }

  @Test
  void bisectionFindsTheLimitOfExplicitEuler() {
    assertEquals(
        2,
        StepSearch.largestBelow(50, 1e-3, dt -> StepSearch.staysSmall(modes(1 - dt), 1, 2000)),
        3e-3);
  }
}
