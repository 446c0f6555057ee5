package telegraph.internal.line.initial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;
import telegraph.api.Space;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.solver.Bench;

class SampledDataTest {
  private static final Space SPACE = Bench.scheme("domain=0,8 cells=16 cuts=3:1e-30").space();

  @TempDir Path folder;

  Profile read(String rows, boolean periodic) throws IOException {
    Path file = Files.writeString(folder.resolve("d.csv"), "x,rho\n" + rows.replace(' ', '\n'));
    return SampledData.read(file, SPACE, periodic);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0 2,0 2,1 4,1 4,0 8,0",
        "8,0 4,0 4,1 2,1 2,0 0,0",
        "0,0 2,0 2,1 4,1 4,0 8,0 6,0",
        "4,1 4,0 6,0 8,0 0,0 1,0 2,0 2,1 3,1",
        "0,1 0,0 2,0 2,1 4,1 4,0 8,0 8,1"
      })
  void aJumpKeepsItsSidesWhicheverWayTheRowsGo(String rows) throws IOException {
    assertArrayEquals(Profile.atNodes(SPACE, x -> x > 2 && x < 4 ? 1 : 0), read(rows, true).rho());
  }

  @Test
  void aRefinementThatWasAppendedIsMerged() throws IOException {
    assertArrayEquals(
        Profile.atNodes(SPACE, x -> x),
        read("0,0 2,2 4,4 6,6 8,8 1,1 3,3 5,5 7,7", false).rho(),
        1e-14);
  }

  @Test
  void theNodesMayDescend() throws IOException {
    double[] x = Nodes.positions(SPACE);
    StringJoiner rows = new StringJoiner(" ");
    double[] values = new double[x.length];
    for (int k = x.length - 1; k >= 0; k--) {
      values[k] = k;
      rows.add(x[k] + "," + k);
    }
    assertArrayEquals(values, read(rows.toString(), true).rho());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,0 4,3 8,0 0,0 4,1 8,0                 | d.csv:6: x = 4 stands again
          0,0 4,3 8,0 8,0 4,1 0,0                 | stands again
          8,0 4,1 4,3 0,0 6,0 2,0 7,0             | stands again
          0,1 0,0 4,3 4,1 8,1 8,0                 | as every x does
          0,0 2,0 4,0 6,0 8,0 1,5 3,5 5,5 7,5     | d.csv:7: x = 1 starts a second profile
          0,0 4,1 4,2 4,3 8,0                     | three times
          3,0 4,1 8,1                             | covers only 3 to 8
          0,0 4,1 5,1                             | covers only 0 to 5
          """)
  void rowsThatMakeNoOneProfileAreRefused(String rows, String cause) {
    String message = assertThrows(InputException.class, () -> read(rows, false)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void betweenWallsTheEndsAreExtendedAndNothingWraps() throws IOException {
    assertArrayEquals(
        Profile.atNodes(SPACE, x -> 2 * x), read("1,2 3,6 5,10 7,14", false).rho(), 1e-14);
    String constant = "0,1 1,1 2,1 3,1 4,1 5,1 6,1 7,1 8,1";
    assertTrue(read(constant, true).exact().isKnown());
    assertFalse(read(constant, false).exact().isKnown());
    assertArrayEquals(
        Profile.atNodes(SPACE, x -> 4 - Math.abs(x - 4)), read("0,0 4,4 8,0", false).rho(), 1e-14);
  }

  @Test
  void aTransformKeepsAnInterruptAndItsResult() {
    double[] ones = new double[1 << 15];
    Arrays.fill(ones, 1);
    Thread.currentThread().interrupt();
    FourierSeries series = new FourierSeries(ones, 0);
    assertTrue(Thread.interrupted());
    assertEquals(1.0, FourierSeries.modes(series, null).get(0).rhoCos());
  }
}
