package telegraph.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
          - - x                   | 2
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
          System.exit(0)      | unknown name
          """)
  void refusesWithTheCause(String formula, String cause) {
    String message =
        assertThrows(InputException.class, () -> Formula.of("rho0", formula).at(2)).getMessage();
    assertTrue(message.startsWith("rho0: ") && message.contains(cause), message);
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
