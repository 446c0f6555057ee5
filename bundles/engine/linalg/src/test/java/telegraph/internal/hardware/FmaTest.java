package telegraph.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FmaTest {
  public static void main(String[] arguments) {
    System.out.print(Fma.IN_HARDWARE);
  }

  @Test
  void agreesWithTheFlagOfThisJvm() {
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    assertEquals(jvm.getVMOption("UseFMA").getValue(), String.valueOf(Fma.IN_HARDWARE));
  }

  @Test
  void isNotUsedWhereTheJvmWouldEmulateIt() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process jvm =
        new ProcessBuilder(java, "-XX:-UseFMA", "-cp", classes, FmaTest.class.getName()).start();
    String printed = new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, jvm.waitFor());
    assertTrue(printed.endsWith("false"), printed);
  }
}
