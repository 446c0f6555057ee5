package telegraph.internal.tile;

import java.util.EnumSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import telegraph.internal.hardware.KernelChoice;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.stepper.KernelSetting;

/** The two kernels, and the choice between them. */
public final class TileKernels {
  public static final KernelChoice<TileKernel> CHOICE =
      new KernelChoice<>(new PlainTiles(), () -> new VectorTiles(), TileKernels::toy);

  /** The operations that outweigh the JIT's work on fused programs. */
  private static final double WORTH_FUSING = 1e10;

  private static @Nullable TileKernel fusing;
  private static double work;

  /** Only its call loads a class of the Vector API. */
  private static final Supplier<TileKernel> FUSING = () -> new FusingTiles();

  private TileKernels() {}

  /** What the setting {@code kernel} comes to for so many further operations. */
  public static synchronized TileKernel choose(String setting, double operations) {
    TileKernel kernel = KernelSetting.choose(setting, CHOICE, () -> operations);
    work += operations;
    if (kernel == CHOICE.plain() || work < WORTH_FUSING) {
      return kernel;
    }
    fusing = fusing == null ? FUSING.get() : fusing;
    return fusing;
  }

  /** Every instruction that has a vector twin, and both sums. */
  private static Runnable toy(TileKernel kernel) {
    int lanes = TileKernel.LANES;
    Instruction[] all =
        EnumSet.complementOf(EnumSet.of(Instruction.SIN, Instruction.COS, Instruction.ATAN))
            .toArray(Instruction[]::new);
    TileProgram program =
        new TileProgram(
            all, IntStream.range(0, 4 * all.length).map(k -> k % 4 == 0 ? 0 : lanes).toArray());
    double[] m = Vectors.filled(2 * lanes, 0.5);
    int[] bases = {0};
    int[] offsets = new int[3];
    double[] factors = Vectors.filled(offsets.length, 1);
    return () -> {
      kernel.run(program, m, bases);
      for (boolean adding : new boolean[] {false, true}) {
        kernel.sum(m, 0, lanes, adding, lanes, offsets, factors);
        kernel.sum(m, 0, adding, lanes, 0, m, lanes, 0, offsets.length);
      }
    };
  }
}
