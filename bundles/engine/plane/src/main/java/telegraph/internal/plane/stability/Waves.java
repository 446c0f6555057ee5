package telegraph.internal.plane.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import telegraph.internal.geometry.Grid;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.operator.Blocks;
import telegraph.internal.plane.sweep.RegularProgram;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register;

/** What a step does to the plane waves on an uncut grid, in one material. */
public final class Waves {
  private Waves() {}

  /**
   * Phases per cell, of waves that fit the grid. The shortest mostly set the limit; the long ones
   * do when a tableau is weakly unstable on the imaginary axis.
   */
  static List<double[]> phases(Grid grid, boolean all) {
    double pi = Math.PI;
    List<double[]> phases =
        new ArrayList<>(List.of(new double[][] {{pi, pi}, {0, 0}, {pi, 0}, {0, pi}}));
    if (all) {
      phases.addAll(
          List.of(
              new double[][] {
                {pi / 2, pi / 2}, {pi / 2, -pi / 2}, {pi / 2, 0}, {0.75 * pi, 0.75 * pi}
              }));
      for (double theta = pi / 4; theta * Math.max(grid.nx(), grid.ny()) > pi; theta /= 4) {
        phases.add(new double[] {theta, theta});
      }
    }
    return phases;
  }

  /**
   * The matrix of a program on one wave. A complex one is written as the real [Re −Im; Im Re],
   * which has its eigenvalues and their conjugates. g is rescaled, so that its couplings to and
   * from ρ are of one size.
   */
  public static DMatrixRMaj symbol(RegularProgram regular, double[] phase) {
    Program program = regular.program();
    int modes = program.nodes();
    int block = modes * program.fields();
    boolean real = Math.abs(Math.sin(phase[0])) + Math.abs(Math.sin(phase[1])) < 1e-12;
    // For each register, the real and then the imaginary parts of its modes, in the unknowns.
    double[][][] values = new double[program.registers().size()][][];
    for (int register : regular.registers()) {
      values[register] = new double[2 * modes][block];
      for (int i = 0;
          i < modes && program.registers().get(register) instanceof Register.Unknown u;
          i++) {
        values[register][i][u.field() * modes + i] = 1;
      }
      for (RegularProgram.Read read : regular.reads(register)) {
        add(
            values[register],
            read,
            read.di() * phase[0] + read.dj() * phase[1],
            values[read.operand()]);
      }
    }
    double[] couplings = new double[2];
    DMatrixRMaj symbol = new DMatrixRMaj(real ? block : 2 * block, real ? block : 2 * block);
    for (int i = 0; i < symbol.numRows; i++) {
      double[][] result = values[program.number(program.outputs().get(i % block / modes))];
      for (int j = 0; j < symbol.numCols; j++) {
        int part = i / block == j / block ? 0 : modes;
        symbol.set(i, j, (i / block < j / block ? -1 : 1) * result[part + i % modes][j % block]);
        if (i % block < modes != j % block < modes) {
          int kind = i % block < modes ? 0 : 1;
          couplings[kind] = Math.max(couplings[kind], Math.abs(symbol.get(i, j)));
        }
      }
    }
    double scale = Math.sqrt(couplings[0]) / Math.sqrt(couplings[1]);
    for (int k = 0; scale > 0 && Double.isFinite(scale) && k < symbol.data.length; k++) {
      symbol.data[k] *=
          (k / symbol.numCols % block < modes ? 1 : scale) / (k % block < modes ? 1 : scale);
    }
    return symbol;
  }

  private static void add(
      double[][] sum, RegularProgram.Read read, double angle, double[][] operand) {
    int modes = sum.length / 2;
    double[] block = Objects.requireNonNullElse(read.block(), Blocks.identity(modes, 1));
    double cos = read.weight() * Math.cos(angle);
    double sin = read.weight() * Math.sin(angle);
    for (int k = 0; k < block.length; k++) {
      int i = k / modes;
      int j = k % modes;
      Vectors.addTo(sum[i], cos * block[k], operand[j]);
      Vectors.addTo(sum[i], -sin * block[k], operand[modes + j]);
      Vectors.addTo(sum[modes + i], sin * block[k], operand[j]);
      Vectors.addTo(sum[modes + i], cos * block[k], operand[modes + j]);
    }
  }
}
