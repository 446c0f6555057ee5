package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector kernels at the widths of other processors, with every index checked. */
class KernelWidthsIT {
  private static final String LINE = "cells=100 walls=vacuum source=1 'rho0=2+sin(x)' ";
  private static final String PLANE =
      "cells=20 'holes=disc(-2,-2,0.5)' 'rho0=2+sin(x)*cos(2*y)' source=1 ";
  private static final List<String> CASES =
      List.of(
          LINE + "model=telegraph degree=1",
          LINE + "model=telegraph degree=4",
          LINE + "model=slab degree=1",
          LINE + "model=slab degree=4",
          PLANE + "model=heat degree=2",
          PLANE + "model=heat degree=3",
          PLANE + "model=transport ordinates=2 degree=2",
          PLANE + "model=transport ordinates=2 degree=3");
  private static final List<String> KERNELS = List.of("vector", "plain");

  @ParameterizedTest
  @ValueSource(ints = {16, 32})
  @Tag("long")
  void theyGiveTheBitsOfThePlainKernels(int bytes, @TempDir Path folder) throws IOException {
    StringBuilder script = new StringBuilder();
    for (int k = 0; k < CASES.size(); k++) {
      for (String kernel : KERNELS) {
        script.append(
            "run %s end=1e-4 steps=3 leap=off check=off kernel=%s out=%s%n"
                .formatted(CASES.get(k), kernel, kernel + k));
      }
    }
    Files.writeString(folder.resolve("kernels.gosh"), script);
    ProcessBuilder process = Installation.telegraph(folder, "script", "kernels.gosh");
    process
        .environment()
        .put(
            "TELEGRAPH_OPTS",
            "-XX:MaxVectorSize=" + bytes + " -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=2");
    Installation.finish(process).succeeded();
    for (int k = 0; k < CASES.size(); k++) {
      for (String kernel : KERNELS) {
        String result = Files.readString(folder.resolve(kernel + k + "/result.json"));
        assertEquals(
            kernel, JsonParser.parseString(result).getAsJsonObject().get("kernel").getAsString());
      }
      double[] plain = state(folder.resolve("plain" + k));
      assertTrue(
          DoubleStream.of(plain).filter(value -> value != 0).count() > plain.length / 2,
          CASES.get(k));
      assertArrayEquals(plain, state(folder.resolve("vector" + k)), CASES.get(k));
    }
  }

  private static double[] state(Path run) throws IOException {
    DoubleBuffer saved =
        ByteBuffer.wrap(Files.readAllBytes(run.resolve("state.bin"))).asDoubleBuffer();
    double[] values = new double[saved.remaining()];
    saved.get(values);
    return values;
  }
}
