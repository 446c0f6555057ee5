package telegraph.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferenceTest {
  static Difference between(double a, double b, double order, double withinCells) {
    double coarse = Math.min(a, b);
    return new Difference(
        coarse,
        Math.max(a, b),
        Math.abs(Math.pow(a, -order) - Math.pow(b, -order)),
        withinCells * Math.pow(coarse, -order));
  }

  @ParameterizedTest
  @CsvSource({
    "10,20,40,2,0",
    "10,11,100,3,0",
    "10,100,110,0.5,0",
    "90,30,20,4,0",
    "10,15,40,-1,0",
    "16,24,64,3,1",
    "16,48,50,1,5"
  })
  void theOrderIsFoundAtAnyRatios(double a, double b, double c, double order, double withinCells) {
    assertEquals(
        order, between(a, b, order, withinCells).order(between(b, c, order, withinCells)), 1e-9);
  }
}
