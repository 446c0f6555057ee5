package telegraph.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import telegraph.internal.text.Remarks;

class NumberTableTest {
  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();

  NumberTable read(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("data.csv"), bytes);
    return Remarks.heardBy(
        warnings::add, () -> NumberTable.read(file, ColumnName.X, ColumnName.RHO, ColumnName.G));
  }

  NumberTable read(String text) throws IOException {
    return read(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# x [m]  g [1]  rho [kg / m^3]",
        "% x g0 rho0",
        "%% Made by hand~% x, g, rho~% second try~%-----",
        "# x vs rho~# x g rho",
        "# x g rho~# x sampled rho",
        "# columns: x g rho",
        "# Columns are x g rho",
        "# t = 0.5: x; g; rho",
        "# 1:x 2:g 3:rho",
        "# (x, g, rho)",
        "# x/m g/1 rho/kg",
        "# x in m, g in 1, rho in kg",
        "# x g(x) rho(x) at t=0",
        "# column 1: x~# column 2: g~# column 3: rho (density)",
        "! x | g | ρ₀",
        "# x rho g~x g rho~[m] [1] [kg]",
        "x\t\tg\trho"
      })
  void aHeaderIsFoundAmongUnitsTitlesAndComments(String header) throws IOException {
    NumberTable table = read(header + "~1 2 3~4 5 0.1234-108");
    assertArrayEquals(new double[] {1, 4}, table.column("x"));
    assertArrayEquals(new double[] {2, 5}, table.column("g"));
    assertArrayEquals(new double[] {3, 0.1234e-108}, table.column("rho"));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2~3 4                         | by position as x, rho
          ' # x u~1 2~3 4'                | by position as x, rho
          ' # x T~1 2~3 4'                | by position
          ' # rho vs x~1 2~3 4'           | by position
          ' # rho(x), x in [0,5]~1 2~3 4' | by position
          ' # density profile~1 2~3 4'    | by position
          ' # my first try~1 2 0~3 4 0'   | by position as x, rho, g
          ' # x density flux~1 2 0~3 4 0' | by position
          0,1~3.0,4.0~1.0,2.0             | only numbers the columns
          x rho~1 1 2~2 3 4               | taken to number the rows
          x,rho,g_init~1,2,0~3,4,0        | 'g_init' is ignored; if it holds g
          x,rho,flux~1,2,0~3,4,0          | 'flux' is ignored
          x,rho0,rho~1,0,2~3,0,4          | 'rho0' is ignored
          """)
  void whatIsAssumedOrPassedOverIsSaid(String text, String warning) throws IOException {
    assertArrayEquals(
        new double[] {2, 4}, Arrays.stream(read(text).column("rho")).sorted().toArray());
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(warning), warnings.toString());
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
        "x,rho,note\n-0.5,0.001,a # so, \"wide\n2,3,b # and \"\n",
        "\"x\" \"rho\"\n\"7\" -0.5 0.001\n\"b\" 2 3\n",
        "\"\",\"x\",\"rho\"\n\"1\",-0.5,0.001\n\"2\",2,3\n",
        "note,x,rho\na,-0.5,0.001\n% then\n!b,2,3\n#c,4,5\n",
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
          x,rho,note~1,2,"a~3,4,b" | quote
          x,rho~1,5,0~2,5,0     | 3 values for 2 columns
          x,density~1,2         | if 'density' is rho
          ' # x t density~1 2 3' | 'x, t, density' leaves in doubt
          ' # x flux density~1 2 3' | in doubt
          ' # u x~1 2'          | in doubt
          ' # t rho~1 2'        | in doubt
          ' # x g~1 2'          | in doubt
          ' # x vs rho~1 2 3'   | in doubt
          ' # x rho~1 2 3'      | in doubt
          ' # saved in x g rho order~1 2 3' | in doubt
          ' # x rho~# rho x~1 2' | contradicts
          a,b~1,2               | no header line
          """)
  void refusesWithPlaceAndCause(String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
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
