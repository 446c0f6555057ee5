package telegraph.laws;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;

class LawsTest {
  private static final Tuple GAS = Tuple.of(2, 3, -1, 4);

  private static double[] values(Tuple tuple) {
    return tuple.entries().stream().mapToDouble(Real::value).toArray();
  }

  @Test
  void theLawsHaveTheirTextbookFluxesAndSpeeds() {
    assertArrayEquals(new double[] {6, 22, -6, 72}, values(new Euler().flux(GAS, Normal.X)), 1e-13);
    assertEquals(-1 + Math.sqrt(2.8), new Euler().speed(GAS, Normal.Y).value(), 1e-15);
    assertArrayEquals(
        new double[] {-2, -6, 2 + 19.62},
        values(new ShallowWater().flux(Tuple.of(2, 3, -1), Normal.Y)),
        1e-13);
    assertArrayEquals(
        new double[] {4.5 * 1.4},
        values(new Burgers().flux(Tuple.of(3), Normal.of(0.6, 0.8))),
        1e-14);
  }

  @Test
  void hllIsUpwindInASupersonicFlowAndRusanovIsNot() {
    Tuple other = Tuple.of(1, 4, 0, 1);
    Euler gas = new Euler();
    assertArrayEquals(
        values(gas.flux(GAS, Normal.X)), values(new Hll().flux(gas, GAS, other, Normal.X)), 1e-13);
    assertEquals(
        (6 + 4 + 4 + Math.sqrt(1.4)) / 2,
        new Rusanov().flux(gas, GAS, other, Normal.X).get(0).value(),
        1e-14);
  }

  @Test
  void nothingPassesAMirrorOrAFaceWhereNoWaveMoves() {
    Normal n = Normal.of(0.6, -0.8);
    double[] flux =
        values(new Hll().flux(new Euler(), GAS, new Euler().mirror(GAS, n).orElseThrow(), n));
    assertArrayEquals(
        new double[3], new double[] {flux[0], flux[3], 0.8 * flux[1] + 0.6 * flux[2]}, 1e-13);
    assertEquals(0, new Hll().flux(new Burgers(), Tuple.of(0), Tuple.of(0), n).get(0).value(), 0);
  }
}
