package telegraph.internal.plane.stepper;

import org.jspecify.annotations.Nullable;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.hardware.Workers;
import telegraph.internal.lanes.SumKernel;
import telegraph.internal.plane.excerpt.ColumnKernel;
import telegraph.internal.plane.excerpt.Excerpt;
import telegraph.internal.plane.excerpt.ExcerptProgram;
import telegraph.internal.plane.excerpt.Excerpts;
import telegraph.internal.plane.excerpt.Kernels;
import telegraph.internal.plane.excerpt.PackedOperators;
import telegraph.internal.plane.sweep.RegularProgram;
import telegraph.internal.plane.sweep.Sweep;
import telegraph.internal.plane.sweep.SweptCells;
import telegraph.internal.program.Program;
import telegraph.internal.stepper.KernelSetting;

/**
 * Holds a state and replaces it by the results of a program: first on an excerpt around the cuts
 * and walls, and then in a sweep over the regular cells. One thread owns it.
 */
public final class ProgramRunner {
  private final CutMesh mesh;
  private final Excerpt excerpt;
  private final ExcerptProgram near;
  private final @Nullable Sweep sweep;
  private final int fields;
  private final int modes;
  private final Workers workers;
  private Kernels kernels = Kernels.PLAIN;

  public ProgramRunner(Program program, Excerpts excerpts, Workers workers) {
    this.workers = workers;
    fields = program.fields();
    modes = program.nodes();
    RegularProgram regular = new RegularProgram(program);
    PackedOperators operators = excerpts.of(program, regular.reach());
    mesh = excerpts.mesh();
    excerpt = operators.excerpt();
    near = new ExcerptProgram(program, operators, excerpt::isCore, workers);
    sweep = excerpt.isAllCore() ? null : new Sweep(regular, new SweptCells(mesh, excerpt));
  }

  /** Takes the kernels that the setting names, for so many runs; gives their name. */
  public String choose(String kernel, double runs) {
    double swept = sweep == null ? 0 : sweep.work();
    kernels =
        new Kernels(
            KernelSetting.choose(kernel, ColumnKernel.CHOICE, () -> near.work() * runs),
            KernelSetting.choose(
                kernel, SumKernel.CHOICE, () -> (swept + near.diagonalWork()) * runs));
    if (sweep == null) {
      return ColumnKernel.CHOICE.plain().equals(kernels.columns()) ? "plain" : "vector";
    }
    return kernels.sums().name();
  }

  /** About the time of a run, in multiply-adds of the sweep. */
  public double cost() {
    return 4 * near.work() + (sweep == null ? 0 : sweep.work());
  }

  public void load(double[] values) {
    near.load(values);
    if (sweep != null) {
      sweep.load(values);
    }
  }

  public void run(double time) {
    Sweep regular = sweep;
    if (regular == null) {
      near.run(time, kernels, ExcerptProgram.Listener.NONE);
      return;
    }
    if (excerpt.size() > 0) {
      near.run(time, kernels, regular);
    }
    regular.run(time, kernels.sums(), workers);
    workers.forEach(excerpt.size() == 0 ? 0 : fields, field -> renewMargin(regular, field));
  }

  public void store(double[] values) {
    near.store(values);
    if (sweep != null) {
      sweep.store(values);
    }
  }

  /** The results for these values at time zero, which replace the state that it holds. */
  public double[] apply(double[] values) {
    double[] results = new double[values.length];
    load(values);
    run(0);
    store(results);
    return results;
  }

  private void renewMargin(Sweep regular, int field) {
    for (int place = 0; place < excerpt.size(); place++) {
      if (!excerpt.isCore(excerpt.piece(place))) {
        regular.copy(
            mesh.cell(excerpt.piece(place)),
            field * modes,
            modes,
            near.state(field),
            place * near.stride());
      }
    }
  }
}
