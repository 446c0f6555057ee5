package telegraph.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.scheme.Footprint;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Core;
import telegraph.internal.settings.Entry;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Monitor;
import telegraph.internal.text.Heap;

/** One row for each case of a grid; a case that fails is a row that says why. */
final class Study {
  private final Grid grid;
  private final Registry registry;
  private final Monitor monitor;
  private final int threads;

  /** Megabytes of heap, so that cases which fit alone do not fail together. */
  private final Semaphore heap = new Semaphore((int) (Heap.budget() / 1e6), true);

  private record Attempt(Row row, List<String> warnings, @Nullable InputException refusal) {}

  Study(Request request, String innermost, Registry registry, Monitor monitor) {
    this.registry = registry;
    this.monitor = monitor;
    grid = Grid.of(request, registry, innermost);
    threads = Core.threads(grid.cases().get(0));
  }

  Grid grid() {
    return grid;
  }

  List<Row> rows(BiFunction<Request, Monitor, Map<String, @Nullable Object>> work) {
    List<Attempt> attempts = attempts(grid.cases(), work);
    attempts.stream()
        .flatMap(attempt -> attempt.warnings().stream())
        .distinct()
        .forEach(monitor::warn);
    if (attempts.stream().allMatch(attempt -> attempt.refusal() != null)) {
      throw Objects.requireNonNull(attempts.get(0).refusal());
    }
    long failed = attempts.stream().filter(attempt -> attempt.row().containsKey("error")).count();
    if (failed > 0) {
      monitor.warn(failed + " of " + attempts.size() + " cases failed; their rows say why");
    }
    return attempts.stream().map(Attempt::row).toList();
  }

  /** Further cases, whose warnings and failures are of no interest. */
  List<Row> quietly(
      List<Request> cases, BiFunction<Request, Monitor, Map<String, @Nullable Object>> work) {
    return attempts(cases, work).stream().map(Attempt::row).toList();
  }

  /** The varied keys, the given results, and the error if any case has one. */
  Table table(List<Row> rows, String... results) {
    Set<String> columns = new LinkedHashSet<>(grid.varied());
    columns.addAll(List.of(results));
    if (rows.stream().anyMatch(row -> row.containsKey("error"))) {
      columns.add("error");
    }
    return new Table(List.copyOf(columns), rows);
  }

  /** The rows that differ in the last varied key alone, under a label for the other keys. */
  Map<String, List<Row>> curves(List<Row> rows) {
    Map<String, List<Row>> curves = new LinkedHashMap<>();
    for (int k = 0; k < rows.size(); k++) {
      Map<String, Entry> typed = grid.cases().get(k).entries();
      String label =
          grid.varied().subList(0, Math.max(0, grid.varied().size() - 1)).stream()
              .map(key -> key + "=" + Objects.requireNonNull(typed.get(key)).text().strip())
              .collect(Collectors.joining(" "));
      curves.computeIfAbsent(label, unused -> new ArrayList<>()).add(rows.get(k));
    }
    return curves;
  }

  private List<Attempt> attempts(
      List<Request> cases, BiFunction<Request, Monitor, Map<String, @Nullable Object>> work) {
    boolean shareCores = cases.size() > 1;
    return Parallel.map(
        cases,
        threads,
        monitor,
        request ->
            attempt(
                shareCores ? request.with("threads", "1") : request, grid.label(request), work));
  }

  private Attempt attempt(
      Request request, Row row, BiFunction<Request, Monitor, Map<String, @Nullable Object>> work) {
    List<String> warnings = new ArrayList<>();
    int megabytes = 0;
    try {
      megabytes = megabytes(request);
      heap.acquireUninterruptibly(megabytes);
      return new Attempt(
          row.withAll(work.apply(request, monitor.withoutProgress(warnings::add))), warnings, null);
    } catch (InputException refusal) {
      return new Attempt(row.with("error", refusal.getMessage()), List.of(), refusal);
    } catch (RunException | ArithmeticException failure) {
      return new Attempt(row.with("error", failure.getMessage()), warnings, null);
    } finally {
      heap.release(megabytes);
    }
  }

  private int megabytes(Request request) {
    double bytes = request.has("from") ? 0 : Footprint.bytes(Case.resolve(request, registry), 0);
    return (int) (Math.min(bytes, Heap.budget()) / 1e6);
  }
}
