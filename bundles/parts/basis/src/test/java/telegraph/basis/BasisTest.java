package telegraph.basis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import telegraph.api.InputException;
import telegraph.api.Quadrature;
import telegraph.api.Settings;

class BasisTest {
  static double defect(Quadrature rule, int power) {
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      sum += rule.weight(i) * Math.pow(rule.node(i), power);
    }
    return Math.abs(sum - (power % 2 == 0 ? 2.0 / (power + 1) : 0));
  }

  static void assertExactTo(int highest, Quadrature rule) {
    for (int power = 0; power <= highest; power++) {
      assertEquals(0, defect(rule, power), 2e-15);
    }
    assertTrue(defect(rule, highest + 1) > 1e-8);
  }

  @Test
  void rulesAreExactToTheirDegreeAndNoFurther() {
    for (int p = 0; p <= 10; p++) {
      assertExactTo(2 * p + 1, new GaussLegendre().rule(p, Settings.defaults()));
    }
    for (int p = 1; p <= 10; p++) {
      Quadrature rule = new GaussLobatto().rule(p, Settings.defaults());
      assertExactTo(2 * p - 1, rule);
      assertEquals(-1, rule.node(0));
    }
    assertThrows(InputException.class, () -> new GaussLobatto().rule(0, Settings.defaults()));
  }
}
