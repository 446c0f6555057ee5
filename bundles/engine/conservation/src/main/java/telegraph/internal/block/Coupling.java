package telegraph.internal.block;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.List;

/** A sparse map from the modes of pieces anywhere to rows of tuples in one block. */
public record Coupling(int modes, int tuple, List<Link> links) {
  /**
   * @param to where the first mode lies that it adds to
   * @param slot of the piece that it reads: its block times the lanes, plus its lane
   */
  public record Link(int to, int slot, double[] matrix) {}

  /** to += C·field. */
  public void gather(double[][] field, double[] to) {
    for (Link link : links) {
      add(link.matrix, modes, 1, field[link.slot / LANES], link.slot % LANES, to, link.to);
    }
  }

  /** field += Cᵀ·from. */
  public void scatter(double[] from, double[][] field) {
    for (Link link : links) {
      add(link.matrix, 1, modes, from, link.to, field[link.slot / LANES], link.slot % LANES);
    }
  }

  private void add(
      double[] matrix, int rowStride, int columnStride, double[] x, int from, double[] y, int to) {
    for (int c = 0; c < tuple; c += LANES) {
      for (int i = 0; i < modes; i++) {
        double sum = 0;
        for (int j = 0; j < modes; j++) {
          sum += matrix[i * rowStride + j * columnStride] * x[from + j * tuple + c];
        }
        y[to + i * tuple + c] += sum;
      }
    }
  }
}
