package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector kernels at the widths of other processors, with every index checked. */
class KernelWidthsIT {
  @ParameterizedTest
  @ValueSource(ints = {16, 32})
  void theyGiveTheBitsOfThePlainKernels(int bytes, @TempDir Path folder) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("kernels.gosh"),
            Stream.of(
                    "cells=100 model=telegraph,slab degree=1,4 walls=vacuum source=1",
                    "cells=20 model=heat,transport ordinates=2 degree=2,3 'holes=disc(-2,-2,0.5)'")
                .map(
                    words ->
                        "compare "
                            + words
                            + " end=1e-4 steps=3 leap=off kernel=vector,plain format=csv columns=kernel,energy_final\n")
                .collect(Collectors.joining()));
    ProcessBuilder process =
        Installation.telegraph(script.getParent(), "script", script.toString());
    process
        .environment()
        .put(
            "TELEGRAPH_OPTS",
            "-XX:MaxVectorSize=" + bytes + " -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=2");
    List<String> rows =
        Installation.finish(process)
            .succeeded()
            .out()
            .lines()
            .filter(line -> !line.startsWith("kernel"))
            .toList();
    assertEquals(16, rows.size());
    for (int k = 0; k < rows.size(); k += 2) {
      assertTrue(rows.get(k).matches("vector,[-.\\de]+"), rows.get(k));
      assertEquals(rows.get(k).replace("vector", "plain"), rows.get(k + 1));
    }
  }
}
