package telegraph.internal.run.line;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import telegraph.api.Blend;
import telegraph.api.Ordinates;
import telegraph.api.Space;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.line.forms.WallForm;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.report.Csv;

/**
 * The operators in Matrix Market's coordinate format, and the nodes and ordinates that they act on.
 */
public final class OperatorFiles {
  private OperatorFiles() {}

  public static void write(OutputFolder files, LineScheme scheme) throws IOException {
    Discretization forms = scheme.discretization();
    files.text("M.mtx", out -> matrix(out, forms.norm()));
    files.text("Dminus.mtx", out -> matrix(out, forms.derivative(Blend.MINUS)));
    files.text("Dplus.mtx", out -> matrix(out, forms.derivative(Blend.PLUS)));
    files.text("Dcentral.mtx", out -> matrix(out, forms.derivative(Blend.CENTRAL)));
    files.text("nodes.csv", out -> nodes(out, forms.space()));
    Map<String, BandMatrix> more = new HashMap<>();
    for (WallForm wall : forms.walls()) {
      more.put(wall.normal() < 0 ? "Wleft.mtx" : "Wright.mtx", wall.matrix());
    }
    if (!scheme.problem().isPlain()) {
      more.put("scattering.mtx", scheme.medium().scattering().operator());
      more.put("absorption.mtx", scheme.medium().absorption().operator());
    }
    for (String name : List.of("Wleft.mtx", "Wright.mtx", "scattering.mtx", "absorption.mtx")) {
      BandMatrix operator = more.get(name);
      if (operator == null) {
        files.drop(name);
      } else {
        files.text(name, out -> matrix(out, operator));
      }
    }
    Optional<Ordinates> set = scheme.model().ordinates();
    if (set.isPresent()) {
      files.text("ordinates.csv", out -> ordinates(out, set.get()));
    }
  }

  private static void ordinates(Writer out, Ordinates set) {
    try (Csv csv = new Csv(out, List.of("v", "weight"))) {
      for (int k = 0; k < set.size(); k++) {
        csv.row(set.velocity(k), set.weight(k));
      }
    }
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
