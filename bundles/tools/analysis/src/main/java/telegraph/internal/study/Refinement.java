package telegraph.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import telegraph.api.Space;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.state.LineState;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.state.PieceState;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Simulation;

/** Runs a grid whose last list refines one key, and finds the orders along it. */
final class Refinement {

  private final String key;
  private final int length;

  /**
   * Under the index of a case, the solution of that case or of the one before, whichever ended
   * first; empty if there is none. It waits only for the other, so that few are held at a time.
   */
  private final Map<Integer, Optional<Solution>> waiting = new ConcurrentHashMap<>();

  /** Under the index of a case, how each field differs from that of the case before. */
  private final Map<Integer, List<Difference>> differences = new ConcurrentHashMap<>();

  private final Map<Integer, ThinLayers> layers = new ConcurrentHashMap<>();

  private record Solution(Simulation simulation, double resolution) {}

  private Refinement(Grid grid, String key) {
    this.key = key;
    length = grid.innermostLength();
  }

  /** The rows get {@code order_*}, and {@code difference_*} where the orders come from those. */
  static Study of(Grid grid, String key, Registry registry, Monitor monitor) {
    Refinement refinement = new Refinement(grid, key);
    Study study =
        Study.of(
            grid,
            0,
            registry,
            monitor,
            (index, each, own) -> refinement.run(index, each, registry, own));
    for (int first = 0; first < study.trials().size(); first += refinement.length) {
      List<Trial> curve = study.trials().subList(first, first + refinement.length);
      List<String> fields =
          Stream.concat(curve.stream(), study.trials().stream())
              .map(trial -> Trial.fields(trial.row()))
              .filter(own -> !own.isEmpty())
              .findFirst()
              .orElse(List.of());
      for (String name : fields) {
        refinement.addOrders(curve, first, fields.indexOf(name), name);
      }
      for (String name : fields) {
        for (String norm : List.of("l1_", "max_")) {
          refinement.addOrders(curve, norm + name);
        }
      }
    }
    refinement.layers.forEach(
        (index, own) -> {
          ThinLayers before =
              index % refinement.length == 0 ? null : refinement.layers.get(index - 1);
          if (before != null) {
            own.blankIfNotRefined(before, study.trials().get(index).row(), monitor);
          }
        });
    return study;
  }

  /** What grows as the key refines. A step counts as it was taken, not as it was asked for. */
  static double resolution(Trial trial, String key) {
    return key.equals("steps") || key.equals("dt")
        ? 1 / trial.row().number("dt")
        : trial.number(key);
  }

  private Row run(int index, Request request, Registry registry, Monitor monitor) {
    Optional<Solution> solution = Optional.empty();
    try {
      Simulation simulation = Comparison.run(request, registry, monitor);
      Trial trial = new Trial(request, Comparison.row(simulation));
      if (!errorTells(trial)) {

        solution = Optional.of(new Solution(simulation, resolution(trial, key)));
      }
      if (key.equals("cells") && simulation.scheme() instanceof LineScheme line) {
        layers.put(index, ThinLayers.of(line));
      }
      return trial.row().with("cells", trial.settings().get("cells"));
    } finally {
      meet(index, solution);
      meet(index + 1, solution);
    }
  }

  /**
   * Under finer steps or ordinates an error stalls at that of the mesh, which a difference lacks.
   */
  private boolean errorTells(Trial trial) {
    return trial.row().get("error_l2_" + Trial.field(trial.row())) != null
        && (key.equals("cells") || key.equals("ordinates") && trial.request().has("exact"));
  }

  private void meet(int pair, Optional<Solution> own) {
    Optional<Solution> other = pair % length == 0 ? null : waiting.putIfAbsent(pair, own);
    if (other != null) {
      waiting.remove(pair);
      if (own.isPresent() && other.isPresent()) {
        double ratio = own.get().resolution() / other.get().resolution();
        if (ratio > 1) {
          differences.put(pair, between(other.get(), own.get()));
        } else if (ratio < 1) {
          differences.put(pair, between(own.get(), other.get()));
        }
      }
    }
  }

  private List<Difference> between(Solution coarse, Solution fine) {
    if (coarse.simulation().state() instanceof PieceState pieces) {
      PlaneSnapshot plane = pieces.snapshot();
      List<double[]> carried =
          coarse.simulation().scheme().carry(fine.simulation().state()).snapshot().components();
      long scalars =
          coarse.simulation().setup().model().fields().stream()
              .takeWhile(field -> !field.isVector())
              .count();
      List<Difference> fields = new ArrayList<>();
      for (int field = 0; field < scalars; field++) {
        double[] gap = carried.get(field).clone();
        Vectors.addTo(gap, -1, plane.components().get(field));
        fields.add(
            Difference.ofModes(
                coarse.resolution(),
                fine.resolution(),
                gap,
                key.equals("cells") ? plane.space().modes() : 1));
      }
      return fields;
    }
    LineState own = (LineState) coarse.simulation().state();
    LineState finer = (LineState) fine.simulation().state();
    boolean remeshed = key.equals("cells");
    LineState other = remeshed ? finer.carriedTo((LineScheme) coarse.simulation().scheme()) : finer;
    Space space = own.space();
    List<Difference> fields = new ArrayList<>();
    for (int field = 0; field < own.shownFields(); field++) {
      double[] a = own.field(field);
      double[] b = other.field(field);
      fields.add(
          remeshed
              ? Difference.acrossMeshes(coarse.resolution(), fine.resolution(), space, a, b)
              : Difference.onOneMesh(coarse.resolution(), fine.resolution(), space, a, b));
    }
    return fields;
  }

  private void addOrders(List<Trial> curve, int first, int field, String name) {
    boolean byErrors = curve.stream().anyMatch(this::errorTells);
    String measure = (byErrors ? "error_l2_" : "difference_") + name;
    Trial before = null;
    for (int k = 0; k < curve.size(); k++) {
      Trial trial = curve.get(k);
      double order = Double.NaN;
      if (!byErrors) {
        Optional<Difference> own = difference(first + k, field);
        trial.row().put(measure, own.map(Difference::size).orElse(null));
        Optional<Difference> last = difference(first + k - 1, field);
        order = own.isPresent() && last.isPresent() ? last.get().order(own.get()) : order;
      } else if (before != null) {
        order = slope(before, trial, measure);
      }
      boolean meaningful =
          Double.isFinite(order)
              && before != null
              && isAboveRoundOff(trial.row(), measure)
              && isAboveRoundOff(before.row(), measure);
      trial.row().put("order_" + name, meaningful ? order : null);
      before = trial.failed() ? before : trial;
    }
  }

  /** In another norm than L², such as {@code max_rho}, where the errors are known. */
  private void addOrders(List<Trial> curve, String norm) {
    Trial before = null;
    for (Trial trial : curve) {
      if (errorTells(trial) && trial.row().get("error_" + norm) != null) {
        boolean meaningful =
            trial.row().get("order_" + norm.substring(norm.indexOf('_') + 1)) != null;
        trial
            .row()
            .put(
                "order_" + norm,
                before != null && meaningful ? slope(before, trial, "error_" + norm) : null);
        before = trial;
      }
    }
  }

  private double slope(Trial before, Trial trial, String measure) {
    return Math.log(before.number(measure) / trial.number(measure))
        / Math.log(resolution(trial, key) / resolution(before, key));
  }

  private Optional<Difference> difference(int index, int field) {
    return differences.getOrDefault(index, List.of()).stream().skip(field).findFirst();
  }

  /**
   * g is a derivative of ρ, which multiplies its round-off. Any other field has units of its own.
   */
  static boolean isAboveRoundOff(Row row, String measure) {
    double ratio =
        Trial.size(row, measure.replaceFirst("^(error_l2|difference)_", ""))
            / Trial.size(row, Trial.field(row));
    return row.number(measure)
        > row.number("round_off")
            * (measure.endsWith("_g") ? 10 : Double.isFinite(ratio) ? Math.max(1, ratio) : 1);
  }
}
