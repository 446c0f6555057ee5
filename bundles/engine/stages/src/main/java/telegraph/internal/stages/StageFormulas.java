package telegraph.internal.stages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.internal.linalg.LocalOperator;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;

/**
 * One explicit or IMEX step, as a program for the change of the state. The transport is linear, so
 * it acts once in each stage, on the mix of the stages before. All data are taken at the explicit
 * abscissae.
 */
public final class StageFormulas {
  private final SplitSystem<?> equations;
  private final ButcherPair pair;
  private final double dt;
  private final List<Field> start;
  private final Data data;
  private final double[] delays;

  /** For each field, its value at each stage so far, and the implicit slopes. */
  private final List<List<Field>> values = new ArrayList<>();

  private final List<List<Field>> slopes = new ArrayList<>();
  private final Map<Double, List<Relaxation>> relaxations = new HashMap<>();

  private StageFormulas(SplitSystem<?> equations, ButcherPair pair, double dt) {
    this.equations = equations;
    this.pair = pair;
    this.dt = dt;
    start = Field.unknowns(equations.fields());
    data = Data.now();
    delays = new double[pair.stages()];
    for (int k = 0; k < delays.length; k++) {
      delays[k] = dt * pair.explicit().c(k);
    }
    for (int field = 0; field < start.size(); field++) {
      values.add(new ArrayList<>());
      slopes.add(new ArrayList<>());
    }
  }

  public static Program change(
      SplitSystem<?> equations, Stepping stepping, ButcherPair pair, double dt) {
    StageFormulas step = new StageFormulas(equations, pair, dt);
    return new Program(
        equations.cells(),
        equations.nodes(),
        step.start,
        stepping == Stepping.IMEX ? step.imex() : step.explicit());
  }

  /** b minus the last row: exactly zero for a stiffly accurate table. */
  public static double[] beyondLastStage(ButcherTable table) {
    double[] weights = row(table, table.stages());
    for (int i = 0; i < weights.length; i++) {
      weights[i] -= table.a(weights.length - 1, i);
    }
    return weights;
  }

  private List<Field> explicit() {
    for (int k = 0; ; k++) {
      double[] weights = row(pair.explicit(), k);
      List<Field> rates = equations.rate(mix(weights), data.mix(weights, delays));
      if (k == pair.stages()) {
        rates.replaceAll(rate -> rate.times(dt));
        return rates;
      }
      for (int field = 0; field < start.size(); field++) {
        values.get(field).add(rates.get(field).times(dt).plus(start.get(field)).kept());
      }
    }
  }

  private List<Field> imex() {
    List<Field> changes = new ArrayList<>();
    for (int k = 0; k < pair.stages(); k++) {
      List<Field> known = increments(row(pair.explicit(), k), row(pair.implicit(), k));
      Data now = data.mix(new double[] {1}, new double[] {delays[k]});
      List<Field> forces = new ArrayList<>(List.of(equations.source(now)));
      for (int field = 0; field < start.size(); field++) {
        Relaxation relaxation = relaxation(field, pair.implicit().a(k, k));
        Field y = known.get(field).plus(start.get(field)).kept();
        Field value = relaxation.value(y, forces.get(field));
        values.get(field).add(field == 0 ? value.kept() : value);
        slopes.get(field).add(relaxation.slope(y, forces.get(field)));
        if (field == 0) {
          forces.addAll(equations.forces(value.kept(), now));
        }
        if (k == pair.stages() - 1) {
          changes.add(relaxation.change(start.get(field), known.get(field), forces.get(field)));
        }
      }
    }
    List<Field> rest =
        increments(beyondLastStage(pair.explicit()), beyondLastStage(pair.implicit()));
    for (int field = 0; field < start.size(); field++) {
      changes.set(field, changes.get(field).plus(rest.get(field)));
    }
    return changes;
  }

  /** Δt·Σ explicit[i]·transport(stage i) + Σ implicit[i]·slope i. */
  private List<Field> increments(double[] explicit, double[] implicit) {
    List<Field> transport = equations.transport(mix(explicit), data.mix(explicit, delays));
    List<Field> sums = new ArrayList<>();
    for (int field = 0; field < start.size(); field++) {
      sums.add(Field.sum(implicit, slopes.get(field)).plus(dt, transport.get(field)));
    }
    return sums;
  }

  private List<Field> mix(double[] weights) {
    List<Field> mixed = new ArrayList<>();
    for (List<Field> stages : values) {
      mixed.add(Field.sum(weights, stages));
    }
    return mixed;
  }

  private Relaxation relaxation(int field, double a) {
    if (!relaxations.containsKey(a)) {
      relaxations.put(a, relaxations(equations, a, dt));
    }
    return Objects.requireNonNull(relaxations.get(a)).get(Math.min(field, 1));
  }

  /** ρₜ = q − A·ρ, and ε²gₜ = force − (S + ε²A)·g. */
  private static <O extends LocalOperator<O>> List<Relaxation> relaxations(
      SplitSystem<O> system, double a, double dt) {
    Relaxation rho = Relaxation.of(1, system.absorption(), a, dt);
    if (!system.relaxes()) {
      return List.of(rho);
    }
    double inertia = system.epsilon() * system.epsilon();
    O loss = system.scattering().plus(system.absorption().scaled(inertia));
    return List.of(rho, Relaxation.of(inertia, loss, a, dt));
  }

  /** Row k left of the diagonal; b is the row after the last. */
  private static double[] row(ButcherTable table, int k) {
    double[] row = new double[k];
    for (int i = 0; i < k; i++) {
      row[i] = k == table.stages() ? table.b(i) : table.a(k, i);
    }
    return row;
  }
}
