package telegraph.internal.kernel;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Fused multiply-add where the processor has it; Java's emulation is a thousand times slower. */
final class Fma {
  static final boolean IN_HARDWARE = detect();

  private Fma() {}

  static double of(double a, double b, double sum) {
    return IN_HARDWARE ? Math.fma(a, b, sum) : a * b + sum;
  }

  /** In practice only emulated x86 processors lack it, and those run Linux. */
  private static boolean detect() {
    try (BufferedReader info = Files.newBufferedReader(Path.of("/proc/cpuinfo"))) {
      for (String line = info.readLine(); line != null; line = info.readLine()) {
        if (line.startsWith("flags")) {
          return line.contains(" fma ");
        }
      }
      return true;
    } catch (IOException notLinux) {
      return true;
    }
  }
}
