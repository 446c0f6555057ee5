package telegraph.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.osgi.service.component.annotations.Component;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.MeshGenerator;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.internal.text.Heap;

/** Seeded random cuts whose small cells never touch, so that every stabilization covers them. */
@Component(property = "name=random-cuts")
public final class RandomCuts implements MeshGenerator {
  private static final double SMALLEST = 1e-8;
  private static final Setting<Long> COUNT =
      Setting.integer("cut-count", 0, 10_000_000, "how many background cells are cut")
          .withDefault(5L);
  private static final Setting<Long> SEED =
      Setting.integer("seed", 0, 1L << 48, "the same seed gives the same cuts").withDefault(1L);

  @Override
  public String description() {
    return "small cells at random, log-uniform in size from 1e-8 to 1/2";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(COUNT, SEED);
  }

  @Override
  public Mesh cut(Mesh background, Settings settings) {
    int cells = background.backgroundCells();
    int count = settings.get(COUNT).intValue();
    if (count > cells) {
      throw new InputException("cut-count: " + count + " is more than the " + cells + " cells");
    }
    Heap.require("cut-count=" + count, (double) count * Cuts.BYTES_EACH);
    Random random = new Random(settings.get(SEED)); // its sequence is fixed by the Java standard
    BitSet chosen = new BitSet(cells);
    for (int last = cells - count; last < cells; last++) { // Floyd's sampling
      int cell = random.nextInt(last + 1);
      chosen.set(chosen.get(cell) ? last : cell);
    }
    List<Mesh.Split> splits = new ArrayList<>();
    for (int cell = chosen.nextSetBit(0); cell >= 0; cell = chosen.nextSetBit(cell + 1)) {
      double alpha = 0.5 * StrictMath.pow(2 * SMALLEST, 1 - random.nextDouble());
      // A small piece on the right could meet the next cell's small piece on the left.
      boolean onTheRight = random.nextBoolean() && !chosen.get((cell + 1) % cells);
      splits.add(
          new Mesh.Split(cell, onTheRight ? List.of(1 - alpha, alpha) : List.of(alpha, 1 - alpha)));
    }
    return background.withSplits(splits);
  }
}
