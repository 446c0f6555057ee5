package telegraph.internal.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SmoothnessTest {
  private static Smoothness inTime(String text) {
    Interval range = new Interval(0, 10);
    return Formula.of("f", text, "x", "y", "t")
        .smoothness("t", Map.of("x", range, "y", range, "t", range));
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void boundsHoldTheValuesAndTheirDifferences(Operation operation) {
    List<String> operands = List.of("(x*x/2-0.4)", "(1.3-x)", "(x*x*x)");
    String text =
        operation.isFunction() || operation.arity == 1
            ? operation.symbol + "(" + String.join(",", operands.subList(0, operation.arity)) + ")"
            : operands.get(0) + operation.symbol + operands.get(1);
    Formula f = Formula.of("f", text);
    List<Term> terms = FormulaParser.parse("f", text, List.of("x"));
    Random random = new Random(1);
    int smooth = 0;
    for (int trial = 0; trial < 400; trial++) {
      double from = random.nextDouble(-3, 3);
      Interval part = new Interval(from, from + Math.pow(10, random.nextDouble(-3, 0.5)));
      Jet jet = new Enclosure(terms, List.of(part), 0).whole();
      double x = part.at(random.nextDouble(0.2, 0.8));
      double h = part.width() / 5;
      double[] y = {f.valueOrNaN(x - h), f.valueOrNaN(x), f.valueOrNaN(x + h)};
      if (Double.isNaN(y[0] + y[1] + y[2]) || text.matches(".*(\\^|pow).*") && x * x < 1) {
        continue;
      }
      Interval noise = Interval.within(1e-14 * (1 + Math.abs(y[1])));
      assertTrue(jet.value().plus(noise).contains(y[1]), text + " on " + part);
      if (!jet.broken()) {
        smooth++;
        assertTrue(jet.slope().times(h).plus(noise).contains(y[2] - y[1]), text + " on " + part);
        assertTrue(
            jet.curvature().times(h * h).plus(noise).contains(y[2] - 2 * y[1] + y[0]),
            text + " on " + part);
      }
    }
    assertTrue(smooth > 50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (t>1)*(t<1.000000001)      | 1 1.000000001
          sin(x)*sign(t-3)           | 3
          where(abs(t-2)<0.25, x, 0) | 1.75 2.25
          (t>0.5)*(mod(t,4)<1)       | 0.5 1 4 5 8 9
          floor(t/4.5)+max(t,2)      | 4.5 9
          (x<t)*(t<7)                | 7
          (x<5)*tanh(1e6*(t-1))      | ''
          """)
  void findsEveryJump(String text, String places) {
    Smoothness found = inTime(text);
    assertTrue(found.complete());
    assertEquals(
        places,
        found.breaks().stream()
            .filter(each -> each.height() > 1e-9)
            .map(each -> Double.toString(each.at()).replaceAll("\\.0$", ""))
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(-((t-3.71)/1e-7)^2)               | 1e-7 | 200
          sin(x)/x/(1+((t-3.71)/1e-4)^2)        | 1e-4 | 200
          1000+sin(1e5*t)                       | 1e-5 | 1
          (t>1)*cos(t-1)                        | 1    | 4
          exp(-1000*t)                          | 1e-3 | 60
          sin(x*y/50-30*t)                      | 0.03 | 1
          exp(-((x-t)/0.05)^2)                  | 0.05 | 600
          exp(-((x-5-cos(t))^2+(y-5-sin(t))^2)/0.04) | 0.2 | 200
          sqrt((x-t)^2+(y-5)^2)<1               | 0.2  | 200
          """)
  void findsTheScaleOfEveryFeature(String text, double width, int mostSpans) {
    Smoothness found = inTime(text);
    double least =
        found.spans().stream()
            .filter(span -> span.change() > 0.1)
            .mapToDouble(Smoothness.Span::scale)
            .min()
            .orElseThrow();
    String seen = least + " in " + found.spans().size() + " " + found.complete();
    assertTrue(found.complete() && found.spans().size() <= mostSpans, seen);
    assertTrue(width / 8 < least && least < 2 * width, seen);
  }

  @Test
  void saysWhenItsWorkRunsOut() {
    assertFalse(inTime("sin(1e7*t)>0").complete());
  }
}
