package telegraph.internal.line.kernel;

import java.util.Optional;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.hardware.Fma;
import telegraph.internal.hardware.VectorModule;

/**
 * The inner loops, all across cells. Both kernels add the same terms in the same order, so they
 * agree bit for bit.
 */
public interface Kernel {
  /** The number of cells that a sweep takes at once. */
  int tile();

  /** out = in + E·in at the places {@code from} to {@code to}, whole tiles, where E has one row. */
  void sweep(Stencil stencil, double[] in, double[] out, int from, int to);

  /**
   * Computes the lanes {@code from} to {@code to} of a recipe, which are those of one register, for
   * the chunk whose cells and coefficients are at these places.
   */
  void combine(SumTables recipe, int from, int to, double[] work, int at, int coefficientsAt);

  /** Adds so many numbers to those of {@code sum}. */
  default void add(double[] terms, int from, double[] sum, int at, int length) {
    for (int k = 0; k < length; k++) {
      sum[at + k] += terms[from + k];
    }
  }

  String name();

  /** The kernel that will be done sooner with so many passes. */
  static Kernel fastest(BandMatrix increment, long passes) {
    int cells = increment.cells() - increment.exceptions().length;
    if (cells < 16) {
      return plain(); // most of a vector tile would be idle
    }
    double entries = (double) increment.common().lines()[0].length * increment.height();
    return KernelChoice.SWEEPS.forWork(entries * cells * passes);
  }

  /** The kernel that will be done sooner with so many steps. */
  static Kernel fastest(TiledProgram program, long steps) {
    return KernelChoice.SUMS.forWork(program.work() * steps);
  }

  static Kernel plain() {
    return new PlainKernel();
  }

  /** The kernel on the Vector API, if that module is present and the processor suits it. */
  static Optional<Kernel> vector() {
    try {
      return Fma.IN_HARDWARE && VectorModule.PRESENT && VectorKernel.pays()
          ? Optional.of(new VectorKernel())
          : Optional.empty();
    } catch (LinkageError notExportedByTheFramework) {
      return Optional.empty();
    }
  }
}
