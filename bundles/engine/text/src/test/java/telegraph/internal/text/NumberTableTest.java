package telegraph.internal.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;

class NumberTableTest {
  @TempDir Path folder;

  NumberTable read(byte[] bytes) throws IOException {
    return NumberTable.read(
        Files.write(folder.resolve("data.csv"), bytes), List.of("x", "rho"), List.of("g"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,rho\n-0.5,0.001\n2,3\n",
        "x,rho\r\n-0.5,1E-3\r\n\r\n,\r\n2,3",
        "Messung für x, rho \"alt\n\n X ; RHO \n-0,5;0,001\n2;3\n",
        "note\trho\tx\t\nrun #1\t1d-3\t-.5\t\n\"a\nb\"\t3\t2\t\n",
        "# x rho\n -0.5   1e-3\n2 3  # last, really\n",
        "x [m],rho (kg),g\n\"-0,5\",\"0,001\",\n# it's \"odd\n2,3,\n",
        "-0.5,0.001\n2,3 # no header\n"
      })
  void everySpellingInEveryEncodingGivesTheSameNumbers(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      String marked = charset.startsWith("UTF") ? "\ufeff" + text.replace("-0", "−0") : text;
      for (String spelling : List.of(text, marked)) {
        NumberTable table = read(spelling.getBytes(charset));
        assertArrayEquals(new double[] {-0.5, 2}, table.column("x"), charset);
        assertArrayEquals(new double[] {0.001, 3}, table.column("rho"), charset);
        assertFalse(table.has("g"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,rho~1,2~0,5,0,25    | data.csv:3: 4 values for 2 columns
          x;rho~0,5;1.234       | ambiguous
          x,rho~1,2~#N/A,3      | data.csv:3: x is '#N/A'
          x,rho,g~1,2,3~2,3,    | data.csv:3: the value of g is missing
          x,rho~1,NaN           | data.csv:2: rho is 'NaN'
          x,rho,x~1,2,3         | two columns
          x,rho,note~1,2,"a~3,4,b~ | quote
          a,b~1,2               | no header line
          """)
  void refusesWithPlaceAndCause(String text, String cause) {
    byte[] bytes = text.replace('~', '\n').getBytes(StandardCharsets.UTF_8);
    String message = assertThrows(InputException.class, () -> read(bytes)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  @Timeout(60)
  void damagedFilesGiveNumbersOrARefusal() throws IOException {
    byte[] sample = "title\nx;rho;g\n0,5;1e-3;\"2\"\n1;2;3 # c\n".getBytes(StandardCharsets.UTF_8);
    byte[] noise = "\"\n\r\t ;,.#e-0\0\u00ff".getBytes(StandardCharsets.ISO_8859_1);
    Random random = new Random(2);
    for (int trial = 0; trial < 2000; trial++) {
      byte[] bytes = Arrays.copyOf(sample, sample.length - random.nextInt(8));
      for (int k = random.nextInt(4); k >= 0; k--) {
        bytes[random.nextInt(bytes.length)] = noise[random.nextInt(noise.length)];
      }
      try {
        assertTrue(Arrays.stream(read(bytes).column("rho")).allMatch(Double::isFinite));
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().contains("data.csv"), refusal.getMessage());
      }
    }
  }
}
