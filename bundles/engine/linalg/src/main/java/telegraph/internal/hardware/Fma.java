package telegraph.internal.hardware;

/** Fused multiply-add where the JVM has an instruction for it; its emulation is far slower. */
public final class Fma {
  public static final boolean IN_HARDWARE = keepsTheBitsOfANaN();

  private Fma() {}

  public static double of(double a, double b, double sum) {
    return IN_HARDWARE ? Math.fma(a, b, sum) : a * b + sum;
  }

  /**
   * The instruction hands on a NaN as it is, while the emulation returns the standard one. Reading
   * the JVM's flag UseFMA would load its management classes, and so slow every start.
   */
  private static boolean keepsTheBitsOfANaN() {
    long marked = Double.doubleToRawLongBits(Double.NaN) | 1;
    return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
  }
}
