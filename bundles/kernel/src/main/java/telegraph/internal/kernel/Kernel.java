package telegraph.internal.kernel;

import java.util.Optional;

/**
 * Computes u + E·u where the block rows of E are all the same. Both kernels add the same terms in
 * the same order, so they agree bit for bit.
 */
public interface Kernel {
  /** Every kernel's tile divides this many cells. */
  int TILE = 32;

  /** Fills {@code out} for the places {@code from} to {@code to}, whole tiles, of every lane. */
  void sweep(Stencil stencil, double[] in, double[] out, int from, int to);

  String name();

  /** The faster of the two at each moment. */
  static Kernel auto() {
    return AutoKernel.INSTANCE;
  }

  static Kernel plain() {
    return new PlainKernel();
  }

  /** The kernel on the Vector API, if that module is present and the processor suits it. */
  static Optional<Kernel> vector() {
    try {
      return Fma.IN_HARDWARE && VectorKernel.pays()
          ? Optional.of(new VectorKernel())
          : Optional.empty();
    } catch (LinkageError moduleAbsent) {
      return Optional.empty();
    }
  }
}
