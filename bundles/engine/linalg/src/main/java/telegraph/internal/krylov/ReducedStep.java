package telegraph.internal.krylov;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** The step within a Krylov space of (I − γE)⁻¹: Eₘ = (I − H⁻¹)/γ, and its leaps. */
final class ReducedStep {
  /** The increments of 1, 2, 4, … steps. */
  private final List<DMatrixRMaj> leaps = new ArrayList<>();

  /**
   * H⁻¹ can magnify round-off, and the H of one space holds that of the last. So the last bit of
   * each entry is shaken first: then two results that agree do not just share their round-off.
   */
  ReducedStep(DMatrixRMaj hessenberg, double gamma, long mostSteps, Random shaker) {
    int m = hessenberg.numRows;
    DMatrixRMaj h = hessenberg.copy();
    for (int k = 0; k < m * m; k++) {
      h.data[k] *= 1 + Math.ulp(1.0) * (2 * shaker.nextDouble() - 1);
    }
    DMatrixRMaj shifted = h.copy();
    for (int i = 0; i < m; i++) {
      shifted.add(i, i, -1);
    }
    DMatrixRMaj increment = new DMatrixRMaj(m, m);
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(m);
    solver.setA(h); // always true; a singular H shows as infinities, which never converge
    solver.solve(shifted, increment);
    CommonOps_DDRM.divide(increment, gamma);
    leaps.add(increment);
    for (long left = mostSteps; left > 1; left /= 2) {
      DMatrixRMaj doubled = CommonOps_DDRM.mult(increment, increment, null);
      CommonOps_DDRM.addEquals(doubled, 2, increment);
      increment = doubled;
      leaps.add(increment);
    }
  }

  /** (I + Eₘ)ⁿ·e₁. */
  double[] after(long steps) {
    DMatrixRMaj y = new DMatrixRMaj(leaps.get(0).numRows, 1);
    y.set(0, 1);
    for (int bit = 0; bit < leaps.size(); bit++) {
      if ((steps >> bit & 1) == 1) {
        CommonOps_DDRM.addEquals(y, CommonOps_DDRM.mult(leaps.get(bit), y, null));
      }
    }
    return y.data;
  }
}
