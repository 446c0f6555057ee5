package telegraph.internal.plane.excerpt;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The product on the Vector API, down the columns. */
final class VectorColumns implements ColumnKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  @Override
  public void add(double weight, Columns matrix, double[] x, double[] y, int from, int to) {
    for (int i = 0; i < matrix.modes(); i += SPECIES.length()) {
      addFrom(i, weight, matrix, x, y, from, to);
    }
  }

  private static void addFrom(
      int i, double weight, Columns matrix, double[] x, double[] y, int from, int to) {
    int[] starts = matrix.starts();
    int[] inputs = matrix.inputs();
    int[] offsets = matrix.offsets();
    double[] values = matrix.values();
    int stride = Columns.stride(matrix.modes());
    for (int row = from; row < to; row++) {
      int term = starts[row];
      int end = starts[row + 1];
      if (term < end) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        // Not a counted loop, which the JIT would unroll at a cost that rows this short never
        // repay.
        do {
          sum =
              DoubleVector.fromArray(SPECIES, values, offsets[term] + i)
                  .fma(DoubleVector.broadcast(SPECIES, x[inputs[term]]), sum);
        } while (++term != end);
        int at = row * stride + i;
        sum.fma(DoubleVector.broadcast(SPECIES, weight), DoubleVector.fromArray(SPECIES, y, at))
            .intoArray(y, at);
      }
    }
  }
}
