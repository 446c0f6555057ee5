package telegraph.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import telegraph.api.Blend;
import telegraph.api.Space;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.BlockRow;
import telegraph.internal.scheme.Discretization;
import telegraph.internal.state.Nodes;

/** The operators in Matrix Market's coordinate format, and the nodes that they act on. */
public final class OperatorFiles {
  private OperatorFiles() {}

  public static void write(OutputFolder files, Discretization forms) throws IOException {
    files.text("M.mtx", out -> matrix(out, forms.norm()));
    files.text("Dminus.mtx", out -> matrix(out, forms.derivative(Blend.MINUS)));
    files.text("Dplus.mtx", out -> matrix(out, forms.derivative(Blend.PLUS)));
    files.text("Dcentral.mtx", out -> matrix(out, forms.derivative(Blend.CENTRAL)));
    files.text("nodes.csv", out -> nodes(out, forms.space()));
  }

  private static void nodes(Writer out, Space space) {
    int nodes = space.basis().size();
    double[] x = Nodes.positions(space);
    try (Csv csv = new Csv(out, List.of("cell", "x", "weight"))) {
      for (int k = 0; k < x.length; k++) {
        csv.row(k / nodes, x[k], Nodes.weight(space, k / nodes, k % nodes));
      }
    }
  }

  private static void matrix(Writer out, BandMatrix unfolded) throws IOException {
    BandMatrix matrix = unfolded.folded();
    int nodes = matrix.height();
    int size = matrix.cells() * nodes;
    long entries = 0;
    for (int row = 0; row < size; row++) {
      for (double entry : matrix.row(row / nodes).lines()[row % nodes]) {
        entries += entry == 0 ? 0 : 1;
      }
    }
    out.write(
        "%%MatrixMarket matrix coordinate real general\n"
            + size
            + " "
            + size
            + " "
            + entries
            + "\n");
    for (int row = 0; row < size; row++) {
      BlockRow blocks = matrix.row(row / nodes);
      double[] line = blocks.lines()[row % nodes];
      for (int j = 0; j < line.length; j++) {
        if (line[j] != 0) {
          int column = Math.floorMod((row / nodes + blocks.first()) * nodes + j, size);
          out.write((row + 1) + " " + (column + 1) + " " + line[j] + "\n");
        }
      }
    }
  }
}
