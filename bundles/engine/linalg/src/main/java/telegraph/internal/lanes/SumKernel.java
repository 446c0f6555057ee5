package telegraph.internal.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import telegraph.internal.hardware.KernelChoice;
import telegraph.internal.linalg.Vectors;

/** Computes {@link Sums}, across the cells. */
public sealed interface SumKernel permits PlainSums, VectorSums {
  /** Whole tiles of every kernel. */
  int CELLS = 64;

  KernelChoice<SumKernel> CHOICE =
      new KernelChoice<>(new PlainSums(), () -> new VectorSums(), SumKernel::toy);

  /** The number of cells that it takes at once. */
  int tile();

  /**
   * The sums {@code from} to {@code to} in so many cells, rounded up to whole tiles. The lanes are
   * shifted by {@code at}, and those of the coefficients by {@code coefficientsAt}.
   */
  void sum(Sums sums, int from, int to, double[] work, int at, int coefficientsAt, int cells);

  String name();

  /** With both kinds of term, and sums of several lengths. */
  private static Runnable toy(SumKernel kernel) {
    List<List<Sums.Term>> terms = new ArrayList<>();
    for (int sum = 0; sum < 12; sum++) {
      terms.add(new ArrayList<>(Collections.nCopies(sum, new Sums.Term(0, 0.5, Sums.NONE))));
      terms.get(sum).addAll(Collections.nCopies(sum % 4, new Sums.Term(0, 0.5, 0)));
    }
    int[] outputs = new int[terms.size()];
    Arrays.fill(outputs, CELLS);
    Sums toy = Sums.of(outputs, terms);
    double[] work = Vectors.noise(2 * CELLS);
    return () -> {
      for (int sum = 0; sum < outputs.length; sum += 4) {
        kernel.sum(toy, sum, sum + 4, work, 0, 0, CELLS);
      }
    };
  }
}
