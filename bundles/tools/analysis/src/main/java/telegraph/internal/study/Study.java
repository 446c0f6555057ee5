package telegraph.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Composer;
import telegraph.internal.text.Heap;

/**
 * One row for each case of a grid; a case that fails is a row that says why.
 *
 * @param varied the keys that have a list
 */
public record Study(List<String> varied, List<Trial> trials) {
  /** The last columns of a table of runs, as far as any case has them. */
  static final List<String> READINGS =
      List.of("current_left", "current_right", "outflow", "force_x", "force_y", "solve_seconds");

  /** What is done for the case at this place in the grid. */
  public interface Work {
    Row on(int index, Request request, Monitor monitor);
  }

  private record Attempt(Trial trial, List<String> warnings, @Nullable InputException refusal) {}

  /** Runs the cases side by side, each with at least so many bytes of heap to itself. */
  public static Study of(
      Grid grid, double leastBytes, Registry registry, Monitor monitor, Work work) {
    List<Attempt> attempts = attempts(grid, leastBytes, registry, monitor, work);
    attempts.stream()
        .flatMap(attempt -> attempt.warnings().stream())
        .distinct()
        .forEach(monitor::warn);
    if (attempts.stream().allMatch(attempt -> attempt.refusal() != null)) {
      throw Objects.requireNonNull(attempts.get(0).refusal());
    }
    List<Trial> trials = attempts.stream().map(Attempt::trial).toList();
    long failed = trials.stream().filter(Trial::failed).count();
    if (failed > 0) {
      monitor.warn(failed + " of " + trials.size() + " cases failed; their rows say why");
    }
    return new Study(grid.varied(), trials);
  }

  /** Further cases, whose warnings and failures are of no interest. */
  static List<Row> quietly(List<Request> cases, Registry registry, Monitor monitor, Work work) {
    return cases.isEmpty()
        ? List.of()
        : attempts(new Grid(List.of(), cases, 1), 0, registry, monitor, work).stream()
            .map(attempt -> attempt.trial().row())
            .toList();
  }

  public List<Row> rows() {
    return trials.stream().map(Trial::row).toList();
  }

  public boolean has(String result) {
    return trials.stream().anyMatch(trial -> trial.row().get(result) != null);
  }

  /** The varied keys, the results that any case has or that show {@code always}, and the errors. */
  public Table table(List<String> results, String... always) {
    Set<String> columns = new LinkedHashSet<>(varied);
    results.stream().filter(key -> has(key) || List.of(always).contains(key)).forEach(columns::add);
    if (has("error")) {
      columns.add("error");
    }
    return new Table(List.copyOf(columns), rows());
  }

  /** The cases that differ in one key alone, under the words of a legend for the other keys. */
  Map<List<String>, List<Trial>> curves(String along) {
    Legend legend = new Legend(varied, along, trials);
    return trials.stream()
        .collect(Collectors.groupingBy(legend::traits, LinkedHashMap::new, Collectors.toList()));
  }

  /** The varied settings of a case, as they were typed. */
  String label(Trial trial) {
    return varied.stream()
        .map(key -> key + "=" + trial.typed(key))
        .collect(Collectors.joining(" "));
  }

  private static List<Attempt> attempts(
      Grid grid, double leastBytes, Registry registry, Monitor monitor, Work work) {
    List<Request> cases = grid.cases();
    // Megabytes of heap, so that cases which fit alone do not fail together.
    Semaphore heap = new Semaphore(megabytes(Heap.budget()), true);
    Work withinHeap =
        (index, request, own) -> {
          double bytes =
              request.has("from") ? 0 : Composer.bytes(Case.resolve(request, registry), registry);
          int share = megabytes(Math.max(leastBytes, bytes));
          heap.acquireUninterruptibly(share);
          try {
            return work.on(index, cases.size() > 1 ? request.with("threads", "1") : request, own);
          } finally {
            heap.release(share);
          }
        };
    return Parallel.map(
        IntStream.range(0, cases.size()).boxed().toList(),
        CoreSettings.threads(cases.get(0)),
        monitor,
        index -> attempt(grid, index, monitor, withinHeap));
  }

  private static Attempt attempt(Grid grid, int index, Monitor monitor, Work work) {
    Request request = grid.cases().get(index);
    Trial trial = new Trial(request, grid.label(request));
    List<String> warnings = new ArrayList<>();
    try {
      Row results = work.on(index, request, monitor.withoutProgress(warnings::add));
      // The table of walls gives way to a varied setting of that name.
      results
          .entrySet()
          .removeIf(
              result ->
                  trial.row().containsKey(result.getKey()) && Row.isNested(result.getValue()));
      trial.row().putAll(results);
      return new Attempt(trial, warnings, null);
    } catch (InputException refusal) {
      trial.row().put("error", refusal.getMessage());
      return new Attempt(trial, List.of(), refusal);
    } catch (RunException | ArithmeticException failure) {
      trial.row().put("error", failure.getMessage());
      return new Attempt(trial, warnings, null);
    }
  }

  private static int megabytes(double bytes) {
    return (int) (Math.min(bytes, Heap.budget()) / 1e6);
  }

  /** The main field of its model. */
  String field() {
    return Trial.field(
        trials.stream().min(Comparator.comparing(Trial::failed)).orElseThrow().row());
  }

  /** The name, if any case has such a number; for a list, the names of its items. */
  List<String> numbers(String name) {
    Set<String> names = new LinkedHashSet<>();
    for (Trial trial : trials) {
      if (trial.row().get(name) instanceof List<?> list) {
        for (int k = 1; k <= list.size(); k++) {
          names.add(name + "_" + k);
        }
      } else if (Double.isFinite(trial.number(name))) {
        names.add(name);
      }
    }
    return List.copyOf(names);
  }

  /** The fields of all its models, each once. */
  List<String> fields() {
    return trials.stream().flatMap(trial -> Trial.fields(trial.row()).stream()).distinct().toList();
  }
}
