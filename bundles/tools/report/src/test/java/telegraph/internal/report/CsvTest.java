package telegraph.internal.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void numbersThatRecurKeepEveryDigit() {
    Random random = new Random(1);
    double[] pool = random.doubles(20_000).toArray();
    double[] numbers = random.ints(50_000, 0, pool.length).mapToDouble(k -> pool[k]).toArray();
    StringWriter out = new StringWriter();
    try (Csv csv = new Csv(out, List.of("x"))) {
      DoubleStream.of(numbers).forEach(csv::row);
    }
    assertArrayEquals(
        numbers, out.toString().lines().skip(1).mapToDouble(Double::parseDouble).toArray());
  }
}
