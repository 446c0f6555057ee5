package telegraph.internal.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;

class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x^2                    | -4
          2^-x*3                  | 0.75
          2^x^3                   | 256
          8/x/2 - 1 - 1           | 0
          x**3 − 1D-1             | 7.9
          SIN(pi/x)^2             | 1
          max(min(x,-1),-3)       | -1
          (x>-1)*(x<=2) + step(-x) | 1
          1+x<4                   | 1
          ln(e^x) + log10(1e3)    | 5
          -x%3 + 10*mod(-x, 3)    | 8
          mod(x, -3) + mod(-4, x) | -1
          - - x                   | 2
          exp(-1/(x-2)) + 1/(1/0) | 0
          atan(1/(x-2))*2/pi      | 1
          np.sin(np.pi/x) + math.e^0 | 2
          x.^3./x.*2              | 8
          heaviside(x) + heaviside(x-2) | 1.5
          np.heaviside(x-2, 1) + heaviside(-x) | 1
          np.where(x<1, sqrt(-x), -x) | -2
          np.maximum(x, 3)*sech(0) | 3
          """)
  void meansWhatAMathematicianMeans(String formula, double atTwo) {
    assertEquals(atTwo, Formula.of("rho0", formula).at(2), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2x                  | operator such as *
          2 3 +               | operator such as *
          max(1)+min(1,2,3)   | two values
          0,5*x               | comma
          0<x<1               | do not chain
          sinn(x)             | did you mean 'sin'
          sin x               | parentheses
          (x                  | is missing
          1/(x-2)             | no finite value at x = 2
          sqrt(-x)>0          | no finite value
          sin(t)              | a formula in x
          erf(x)              | may use pi, e, sin
          (x>0)&(x<1)         | (a<x)*(x<b)
          where(x,1)          | three values
          0/(x-2)             | no finite value
          System.exit(0)      | unknown name
          """)
  void refusesWithTheCause(String formula, String cause) {
    String message =
        assertThrows(InputException.class, () -> Formula.of("rho0", formula).at(2)).getMessage();
    assertTrue(message.startsWith("rho0: ") && message.contains(cause), message);
  }

  @Test
  void variablesTakeTheirValuesInOrder() {
    Formula inflow = Formula.of("left", "1/(t - 2*v)", "t", "v");
    assertEquals(0.25, inflow.at(6, 1));
    assertTrue(inflow.uses("v") && !inflow.uses("x") && !Formula.of("q", "x", "x", "t").uses("t"));
    assertEquals(
        "left: the formula has no finite value at t = 2, v = 1",
        assertThrows(InputException.class, () -> inflow.at(2, 1)).getMessage());
    assertEquals(
        "left: unknown name 'x'; this is a formula in t and v",
        assertThrows(InputException.class, () -> Formula.of("left", "x", "t", "v")).getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2",
        "x",
        "t",
        "x*t",
        "sin(x)^2",
        "exp(-t)*cos(3*x) - x/(1+t) + 2",
        "-(x-t)^2 + sin(x*t)",
        "where(x<t, x^3, max(t, 1))"
      })
  void alongGivesTheBitsOfAtOnEveryThread(String text) {
    Formula source = Formula.of("source", text, "x", "t");
    for (int size : new int[] {0, 3, 512, 1300}) {
      double[] x = new Random(size).doubles(size, -2, 2).toArray();
      DoubleFunction<double[]> along = source.along(x);
      IntStream.range(0, 20)
          .parallel()
          .mapToDouble(k -> k / 7.0)
          .forEach(
              t ->
                  assertArrayEquals(
                      Arrays.stream(x).map(at -> source.at(at, t)).toArray(), along.apply(t)));
    }
  }

  @Test
  void alongNamesThePointWithoutAValue() {
    DoubleFunction<double[]> along =
        Formula.of("source", "1/(x-t)", "x", "t").along(new double[] {1, 2});
    assertEquals(
        "source: the formula has no finite value at x = 2, t = 2",
        assertThrows(InputException.class, () -> along.apply(2)).getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x*y                           | 1
          t                             | 1
          exp(-x^2-y^2)*(t<1)*3         | 1
          (x+t)*(y-cos(t))/(1+t^2)/(3+y) | 4
          -sin(x+y-2*(t+x))*exp(-t)     | 2
          cos(pi*(x-t)/2) + 1           | 3
          sin(x*t)                      | 0
          1/(5+x+t)                     | 0
          """)
  void productsInThePlaneAddUpToTheFormula(String text, int count) {
    Formula source = Formula.of("source", text, "x", "y", "t");
    List<Formula.Product> products = source.separated().orElse(List.of());
    assertEquals(count, products.size());
    double[] x = new Random(1).doubles(600, -2, 2).toArray();
    double[] y = new Random(2).doubles(600, -2, 2).toArray();
    double[] values = source.along(x, y).apply(0.7);
    for (int i = 0; i < x.length; i++) {
      assertEquals(source.at(x[i], y[i], 0.7), values[i]);
      double sum = 0;
      for (Formula.Product product : products) {
        sum += product.ofPlace().at(x[i], y[i], 9) * product.ofTime().at(9, 9, 0.7);
      }
      assertEquals(count == 0 ? 0 : values[i], sum, 1e-13);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"x%2<1|-3|true", "x%2<1|0|false", "mod(x,2)<1|-3|false", "(x>0)*(x%2)|-3|false"})
  void remainderWarnsWhereItsSignShows(String text, double from, boolean warns) {
    Map<String, Interval> ranges = Map.of("x", new Interval(from, 3));
    assertEquals(warns, Formula.of("f", text).remainderWarning(ranges).isPresent());
  }

  @Test
  void limitsAreExact() {
    assertEquals(2, Formula.of("f", "(".repeat(200) + "x" + ")".repeat(200)).at(2));
    assertThrows(
        InputException.class, () -> Formula.of("f", "(".repeat(201) + "x" + ")".repeat(201)));
    assertEquals(10_000, Formula.of("f", "+x".repeat(5000)).at(2));
    assertThrows(InputException.class, () -> Formula.of("f", "x" + "+x".repeat(5000)));
  }

  @Test
  @Timeout(60)
  void randomTokensGiveAValueOrOneLine() {
    String[] tokens =
        "x pi e 1 2. .5 1e 1e999 ( ) ( ) , + - * / ^ % < <= sin max step . ! \n é".split(" ");
    Random random = new Random(1);
    int values = 0;
    for (int trial = 0; trial < 30_000; trial++) {
      String formula =
          random
              .ints(1 + random.nextInt(7), 0, tokens.length)
              .mapToObj(k -> tokens[k])
              .collect(Collectors.joining());
      try {
        assertTrue(Double.isFinite(Formula.of("f", formula).at(0.3)));
        values++;
      } catch (InputException refusal) {
        assertEquals(1, refusal.getMessage().lines().count());
      }
    }
    assertTrue(values > 1000);
  }
}
