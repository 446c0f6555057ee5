package telegraph.internal.scheme;

import java.util.stream.IntStream;
import telegraph.internal.kernel.Leap;
import telegraph.internal.kernel.Team;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.CellSets;

/**
 * Assembles one step. Where cuts are many it works on one window of the mesh at a time, since the
 * stages together take several times the memory of their result.
 */
public final class StepAssembly {
  private static final int WINDOW = 512;

  private StepAssembly() {}

  public static Leap of(Scheme scheme, double dt, Team team, Runnable checkpoint) {
    Equations equations = scheme.equations();
    int cells = equations.cells();
    int reach =
        Math.max(
            equations.rho().reach(),
            Math.max(equations.g().reach(), equations.dissipation().reach()));
    int margin = 2 * (scheme.pair().stages() + 1) * reach;
    if (equations.rho().exceptions().length < 2 * WINDOW) {
      return whole(scheme, equations, dt);
    }
    BandMatrix[] windows = new BandMatrix[(cells + WINDOW - 1) / WINDOW];
    team.forEach(
        windows.length,
        w -> {
          checkpoint.run();
          int[] range = CellSets.range(w * WINDOW - margin, (w + 1) * WINDOW + margin);
          windows[w] = whole(scheme, equations.map(matrix -> matrix.select(range)), dt).increment();
        });
    IntStream.Builder exceptions = IntStream.builder();
    for (int w = 0; w < windows.length; w++) {
      for (int local : windows[w].exceptions()) {
        int cell = w * WINDOW + local - margin;
        if (local >= margin && local < margin + WINDOW && cell < cells) {
          exceptions.add(cell);
        }
      }
    }
    BandMatrix increment =
        BandMatrix.of(
            cells,
            windows[0].common(),
            exceptions.build().toArray(),
            cell -> windows[cell / WINDOW].row(cell % WINDOW + margin));
    return new Leap(increment, equations.nodes(), 1);
  }

  private static Leap whole(Scheme scheme, Equations equations, double dt) {
    return Leap.of(
        StageFormulas.increment(equations, scheme.stepping(), scheme.pair(), dt),
        equations.nodes());
  }
}
