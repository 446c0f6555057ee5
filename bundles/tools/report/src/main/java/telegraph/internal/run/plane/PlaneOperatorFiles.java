package telegraph.internal.run.plane;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.PlaneComposer;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.solve.Assembly;
import telegraph.internal.plane.solve.FormMatrices;
import telegraph.internal.plane.space.PieceRule;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.report.Csv;
import telegraph.internal.sparse.SparseMatrix;

/**
 * The operators in the plane in Matrix Market's coordinate format, and the pieces that they act on.
 */
public final class PlaneOperatorFiles {
  private PlaneOperatorFiles() {}

  public static void write(
      OutputFolder files, PlaneScheme scheme, Registry registry, Monitor monitor)
      throws IOException {
    FormMatrices matrices =
        FormMatrices.of(PlaneComposer.stabilization(scheme.setup(), scheme.space(), registry));
    files.text(
        "M.mtx",
        out ->
            matrix(out, matrices.of(u -> u.under(matrices.forms().mass()), monitor::checkpoint)));
    for (Map.Entry<Integer, String> blend : FormMatrices.BLENDS.entrySet()) {
      for (int axis : List.of(0, 1)) {
        files.text(
            "D" + "xy".charAt(axis) + blend.getValue() + ".mtx",
            out ->
                matrix(
                    out,
                    matrices.of(
                        u -> matrices.derivative(FormMatrices.form(axis, blend.getKey()), u),
                        monitor::checkpoint)));
      }
    }
    Equations equations = scheme.homogeneous();
    files.text(
        "L.mtx",
        out ->
            matrix(
                out,
                Assembly.of(
                    equations.program(equations::rate),
                    equations.terms().forms(),
                    monitor::checkpoint)));
    files.text("basis.csv", out -> basis(out, scheme.space()));
  }

  /** Each mode at the points of a rule, by which a user projects a function or draws a vector. */
  private static void basis(Writer out, PlaneSpace space) {
    try (Csv csv =
        new Csv(
            out,
            Stream.concat(
                    Stream.of("piece", "x", "y", "weight"),
                    IntStream.range(0, space.modes()).mapToObj(mode -> "mode_" + mode))
                .toList())) {
      for (int piece = 0; piece < space.pieces().count(); piece++) {
        PieceRule rule = space.rule(piece);
        for (int q = 0; q < rule.size(); q++) {
          csv.row(
              Stream.concat(
                      Stream.of(
                          piece,
                          space.x(piece, rule.rule().x()[q]),
                          space.y(piece, rule.rule().y()[q]),
                          rule.weight(q)),
                      DoubleStream.of(rule.values()[q]).boxed())
                  .toArray());
        }
      }
    }
  }

  private static void matrix(Writer out, SparseMatrix matrix) throws IOException {
    int block = matrix.block();
    long count =
        Stream.of(matrix.entries())
            .flatMapToDouble(DoubleStream::of)
            .filter(entry -> entry != 0)
            .count();
    out.write(
        "%%MatrixMarket matrix coordinate real general\n"
            + matrix.size()
            + " "
            + matrix.size()
            + " "
            + count
            + "\n");
    for (int row = 0; row < matrix.vertices(); row++) {
      double[] entries = matrix.entries()[row];
      for (int at = 0; at < entries.length; at++) {
        if (entries[at] != 0) {
          out.write(
              (row * block + at / block % block + 1)
                  + " "
                  + (matrix.columns()[row][at / (block * block)] * block + at % block + 1)
                  + " "
                  + entries[at]
                  + "\n");
        }
      }
    }
  }
}
