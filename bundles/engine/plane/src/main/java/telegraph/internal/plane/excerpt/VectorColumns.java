package telegraph.internal.plane.excerpt;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The product on the Vector API, down the columns. Its inner loops are not counted ones, which the
 * JIT would unroll at a cost that rows this short never repay.
 */
final class VectorColumns implements ColumnKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void add(double weight, Columns matrix, double[] x, double[] y, int from, int to) {
    int i = 0;
    for (; i + LANES < matrix.modes(); i += 2 * LANES) {
      addTwoVectors(i, weight, matrix, x, y, from, to);
    }
    if (i < matrix.modes()) {
      addOneVector(i, weight, matrix, x, y, from, to);
    }
  }

  private static void addOneVector(
      int i, double weight, Columns matrix, double[] x, double[] y, int from, int to) {
    int[] starts = matrix.starts();
    int[] inputs = matrix.inputs();
    int[] offsets = matrix.offsets();
    double[] values = matrix.values();
    int stride = Columns.stride(matrix.modes());
    int pitch = Columns.pitch(matrix.modes());
    for (int row = from; row < to; row++) {
      int term = starts[row];
      int end = starts[row + 1];
      if (term < end) {
        DoubleVector a = DoubleVector.zero(SPECIES), b = a, c = a;
        do {
          int in = inputs[term];
          int at = offsets[term] + i;
          a = fromArray(SPECIES, values, at).fma(broadcast(SPECIES, x[in]), a);
          b = fromArray(SPECIES, values, at + pitch).fma(broadcast(SPECIES, x[in + 1]), b);
          c = fromArray(SPECIES, values, at + 2 * pitch).fma(broadcast(SPECIES, x[in + 2]), c);
        } while (++term != end);
        int out = row * stride + i;
        a.add(b)
            .add(c)
            .fma(broadcast(SPECIES, weight), fromArray(SPECIES, y, out))
            .intoArray(y, out);
      }
    }
  }

  private static void addTwoVectors(
      int i, double weight, Columns matrix, double[] x, double[] y, int from, int to) {
    int[] starts = matrix.starts();
    int[] inputs = matrix.inputs();
    int[] offsets = matrix.offsets();
    double[] values = matrix.values();
    int stride = Columns.stride(matrix.modes());
    int pitch = Columns.pitch(matrix.modes());
    for (int row = from; row < to; row++) {
      int term = starts[row];
      int end = starts[row + 1];
      if (term < end) {
        DoubleVector a = DoubleVector.zero(SPECIES), b = a, c = a, d = a, e = a, f = a;
        do {
          int in = inputs[term];
          int at = offsets[term] + i;
          DoubleVector factor = broadcast(SPECIES, x[in]);
          a = fromArray(SPECIES, values, at).fma(factor, a);
          d = fromArray(SPECIES, values, at + LANES).fma(factor, d);
          factor = broadcast(SPECIES, x[in + 1]);
          b = fromArray(SPECIES, values, at + pitch).fma(factor, b);
          e = fromArray(SPECIES, values, at + pitch + LANES).fma(factor, e);
          factor = broadcast(SPECIES, x[in + 2]);
          c = fromArray(SPECIES, values, at + 2 * pitch).fma(factor, c);
          f = fromArray(SPECIES, values, at + 2 * pitch + LANES).fma(factor, f);
        } while (++term != end);
        int out = row * stride + i;
        DoubleVector weights = broadcast(SPECIES, weight);
        a.add(b).add(c).fma(weights, fromArray(SPECIES, y, out)).intoArray(y, out);
        d.add(e).add(f).fma(weights, fromArray(SPECIES, y, out + LANES)).intoArray(y, out + LANES);
      }
    }
  }
}
