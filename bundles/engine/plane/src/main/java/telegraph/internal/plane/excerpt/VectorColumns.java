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
  public void add(double weight, Columns matrix, double[] work, int x, int y, int rows) {
    int i = 0;
    for (; i + LANES < matrix.modes(); i += 2 * LANES) {
      addTwoVectors(i, weight, matrix, work, x, y, rows);
    }
    if (i < matrix.modes()) {
      addOneVector(i, weight, matrix, work, x, y, rows);
    }
  }

  @Override
  public void addBatch(
      double[] weights, Columns matrix, double[] work, int[] x, int[] y, int rows) {
    for (int i = 0; i < matrix.modes(); i += LANES) {
      addFourFields(i, weights, matrix, work, x, y, rows);
    }
  }

  private static void addFourFields(
      int i, double[] weights, Columns matrix, double[] work, int[] x, int[] y, int rows) {
    int[] starts = matrix.starts();
    int[] inputs = matrix.inputs();
    int[] offsets = matrix.offsets();
    double[] values = matrix.values();
    int stride = Columns.stride(matrix.modes());
    int pitch = Columns.pitch(matrix.modes());
    int x0 = x[0], x1 = x[1], x2 = x[2], x3 = x[3];
    for (int row = 0; row < rows; row++) {
      int term = starts[row];
      int end = starts[row + 1];
      if (term < end) {
        DoubleVector a0 = DoubleVector.zero(SPECIES), b0 = a0, c0 = a0, a1 = a0, b1 = a0, c1 = a0;
        DoubleVector a2 = a0, b2 = a0, c2 = a0, a3 = a0, b3 = a0, c3 = a0;
        do {
          int input = inputs[term];
          int at = offsets[term] + i;
          DoubleVector a = fromArray(SPECIES, values, at);
          DoubleVector b = fromArray(SPECIES, values, at + pitch);
          DoubleVector c = fromArray(SPECIES, values, at + 2 * pitch);
          int in = x0 + input;
          a0 = a.fma(broadcast(SPECIES, work[in]), a0);
          b0 = b.fma(broadcast(SPECIES, work[in + 1]), b0);
          c0 = c.fma(broadcast(SPECIES, work[in + 2]), c0);
          in = x1 + input;
          a1 = a.fma(broadcast(SPECIES, work[in]), a1);
          b1 = b.fma(broadcast(SPECIES, work[in + 1]), b1);
          c1 = c.fma(broadcast(SPECIES, work[in + 2]), c1);
          in = x2 + input;
          a2 = a.fma(broadcast(SPECIES, work[in]), a2);
          b2 = b.fma(broadcast(SPECIES, work[in + 1]), b2);
          c2 = c.fma(broadcast(SPECIES, work[in + 2]), c2);
          in = x3 + input;
          a3 = a.fma(broadcast(SPECIES, work[in]), a3);
          b3 = b.fma(broadcast(SPECIES, work[in + 1]), b3);
          c3 = c.fma(broadcast(SPECIES, work[in + 2]), c3);
        } while (++term != end);
        int out = y[0] + row * stride + i;
        a0.add(b0)
            .add(c0)
            .fma(broadcast(SPECIES, weights[0]), fromArray(SPECIES, work, out))
            .intoArray(work, out);
        out = y[1] + row * stride + i;
        a1.add(b1)
            .add(c1)
            .fma(broadcast(SPECIES, weights[1]), fromArray(SPECIES, work, out))
            .intoArray(work, out);
        out = y[2] + row * stride + i;
        a2.add(b2)
            .add(c2)
            .fma(broadcast(SPECIES, weights[2]), fromArray(SPECIES, work, out))
            .intoArray(work, out);
        out = y[3] + row * stride + i;
        a3.add(b3)
            .add(c3)
            .fma(broadcast(SPECIES, weights[3]), fromArray(SPECIES, work, out))
            .intoArray(work, out);
      }
    }
  }

  private static void addOneVector(
      int i, double weight, Columns matrix, double[] work, int x, int y, int rows) {
    int[] starts = matrix.starts();
    int[] inputs = matrix.inputs();
    int[] offsets = matrix.offsets();
    double[] values = matrix.values();
    int stride = Columns.stride(matrix.modes());
    int pitch = Columns.pitch(matrix.modes());
    for (int row = 0; row < rows; row++) {
      int term = starts[row];
      int end = starts[row + 1];
      if (term < end) {
        DoubleVector a = DoubleVector.zero(SPECIES), b = a, c = a;
        do {
          int in = x + inputs[term];
          int at = offsets[term] + i;
          a = fromArray(SPECIES, values, at).fma(broadcast(SPECIES, work[in]), a);
          b = fromArray(SPECIES, values, at + pitch).fma(broadcast(SPECIES, work[in + 1]), b);
          c = fromArray(SPECIES, values, at + 2 * pitch).fma(broadcast(SPECIES, work[in + 2]), c);
        } while (++term != end);
        int out = y + row * stride + i;
        a.add(b)
            .add(c)
            .fma(broadcast(SPECIES, weight), fromArray(SPECIES, work, out))
            .intoArray(work, out);
      }
    }
  }

  private static void addTwoVectors(
      int i, double weight, Columns matrix, double[] work, int x, int y, int rows) {
    int[] starts = matrix.starts();
    int[] inputs = matrix.inputs();
    int[] offsets = matrix.offsets();
    double[] values = matrix.values();
    int stride = Columns.stride(matrix.modes());
    int pitch = Columns.pitch(matrix.modes());
    for (int row = 0; row < rows; row++) {
      int term = starts[row];
      int end = starts[row + 1];
      if (term < end) {
        DoubleVector a = DoubleVector.zero(SPECIES), b = a, c = a, d = a, e = a, f = a;
        do {
          int in = x + inputs[term];
          int at = offsets[term] + i;
          DoubleVector factor = broadcast(SPECIES, work[in]);
          a = fromArray(SPECIES, values, at).fma(factor, a);
          d = fromArray(SPECIES, values, at + LANES).fma(factor, d);
          factor = broadcast(SPECIES, work[in + 1]);
          b = fromArray(SPECIES, values, at + pitch).fma(factor, b);
          e = fromArray(SPECIES, values, at + pitch + LANES).fma(factor, e);
          factor = broadcast(SPECIES, work[in + 2]);
          c = fromArray(SPECIES, values, at + 2 * pitch).fma(factor, c);
          f = fromArray(SPECIES, values, at + 2 * pitch + LANES).fma(factor, f);
        } while (++term != end);
        int out = y + row * stride + i;
        DoubleVector weights = broadcast(SPECIES, weight);
        a.add(b).add(c).fma(weights, fromArray(SPECIES, work, out)).intoArray(work, out);
        d.add(e)
            .add(f)
            .fma(weights, fromArray(SPECIES, work, out + LANES))
            .intoArray(work, out + LANES);
      }
    }
  }
}
