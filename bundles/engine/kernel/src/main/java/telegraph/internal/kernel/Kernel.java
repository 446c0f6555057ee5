package telegraph.internal.kernel;

import java.util.Optional;
import telegraph.internal.linalg.BandMatrix;

/**
 * Computes u + E·u where the block rows of E are all the same. Both kernels add the same terms in
 * the same order, so they agree bit for bit.
 */
public interface Kernel {
  /** The number of cells that a sweep takes at once. */
  int tile();

  /** Fills {@code out} for the places {@code from} to {@code to}, whole tiles, of every lane. */
  void sweep(Stencil stencil, double[] in, double[] out, int from, int to);

  String name();

  /** The kernel that will be done sooner with so many passes. */
  static Kernel fastest(BandMatrix increment, long passes) {
    return KernelChoice.of(increment, passes);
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
