package telegraph.internal.form;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.List;
import java.util.function.BiConsumer;
import telegraph.internal.block.Block;
import telegraph.internal.block.Desk;
import telegraph.internal.block.Layout;
import telegraph.internal.hardware.Workers;
import telegraph.internal.setup.Method;
import telegraph.internal.tile.TileKernel;
import telegraph.internal.tile.TileKernels;

/** The threads of one computation, each with a desk, and the kernel that they use. */
public final class Crew implements AutoCloseable {
  private final Workers workers;
  private final ThreadLocal<Desk> own;
  private final String kernelSetting;
  private final double stageWork;
  private TileKernel kernel;

  public Crew(Layout layout, Terms terms, Method method) {
    workers = new Workers(method.threads());
    own = ThreadLocal.withInitial(() -> new Desk(layout.sizes(), terms.compiler));
    kernelSetting = method.kernel();
    stageWork =
        (double) LANES
            * terms.cost()
            * layout.blocks().stream()
                .mapToDouble(block -> block.stencils().points() * (block.isRegular() ? 1 : 2))
                .sum();
    kernel = TileKernels.choose(kernelSetting, stageWork / 4);
  }

  /** The operations of one stage. */
  public double stageWork() {
    return stageWork;
  }

  /** Takes the kernel that is fastest for so many more stages. */
  public void expect(double stages) {
    kernel = TileKernels.choose(kernelSetting, stages * stageWork);
  }

  public String kernel() {
    return kernel.name();
  }

  /** Works on some blocks side by side. */
  void forEach(List<Block> blocks, BiConsumer<Block, Desk> task) {
    workers.forEachLong(blocks.size(), k -> task.accept(blocks.get(k), desk(blocks.get(k))));
  }

  /** This thread's, made ready for a block. */
  Desk desk(Block block) {
    Desk desk = own.get();
    desk.open(kernel, block.stencils().weights(), block.stencils().rim());
    return desk;
  }

  @Override
  public void close() {
    workers.close();
    own.remove();
  }
}
