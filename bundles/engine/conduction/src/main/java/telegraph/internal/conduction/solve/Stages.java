package telegraph.internal.conduction.solve;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import telegraph.api.ButcherTable;
import telegraph.internal.conduction.forms.Drive;
import telegraph.internal.conduction.forms.Drives;
import telegraph.internal.conduction.forms.HeatEquations;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;

/** One step of a stiffly accurate, diagonally implicit Runge-Kutta table for C·uₜ = f − A·u. */
record Stages(
    HeatEquations equations, Drives drives, Systems systems, ButcherTable table, int corrections) {
  /** Past this contrast the assembled matrix has too few digits for one solve. */
  private static final double HIGH_CONTRAST = 1e5;

  static Stages of(HeatEquations equations, Drives drives, Systems systems, ButcherTable table) {
    DoubleSummaryStatistics k =
        IntStream.range(0, equations.space().pieces().count())
            .mapToDouble(equations.materials()::conductivity)
            .summaryStatistics();
    return new Stages(
        equations,
        drives,
        systems,
        table,
        (int) (Math.log(k.getMax() / k.getMin()) / Math.log(HIGH_CONTRAST)));
  }

  /**
   * @param clock from the time of a stage to that at which its data are taken
   */
  double[] step(
      double[] start, double time, double dt, DoubleUnaryOperator clock, Monitor monitor) {
    double[][] gains = new double[table.stages()][];
    double[] change = new double[start.length];
    double[] u = start.clone();
    for (int i = 0; i < gains.length; i++) {
      Drive drive = drives.at(clock.applyAsDouble(time + table.c(i) * dt));
      if (table.a(i, i) == 0) {
        gains[i] = equations.gain(equations.respond(u, drive.wall()), drive);
        continue;
      }
      // The stage solves gain(U) = C·(U − start)/τ − known.
      double tau = table.a(i, i) * dt;
      double[] known = new double[u.length];
      for (int j = 0; j < i; j++) {
        Vectors.addTo(known, table.a(i, j) / table.a(i, i), gains[j]);
      }
      for (int k = 0; k <= corrections; k++) {
        // Under the same data, the last stage's gain is already known.
        double[] residual =
            i > 0 && corrections == 0 && drives.isConstant()
                ? gains[i - 1].clone()
                : equations.gain(equations.respond(u, drive.wall()), drive);
        Vectors.addTo(residual, -1, gain(change, tau, known));
        double[] correction = systems.solve(tau, residual, monitor);
        Vectors.addTo(change, 1, correction);
        Vectors.addTo(u, 1, correction);
      }
      gains[i] = gain(change, tau, known);
    }
    return u;
  }

  private double[] gain(double[] change, double tau, double[] known) {
    double[] gain = Vectors.scaled(1 / tau, equations.capacity().apply(change));
    Vectors.addTo(gain, -1, known);
    return gain;
  }
}
