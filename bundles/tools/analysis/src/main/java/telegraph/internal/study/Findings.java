package telegraph.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;

/**
 * What a command found.
 *
 * @param values its single results
 * @param figures drawn only if the user asks for files
 */
public record Findings(Row values, Optional<Table> table, Supplier<List<Figure>> figures) {
  public static Findings of(Row values) {
    return new Findings(values, Optional.empty(), List::of);
  }

  public static Findings of(Row values, Table table) {
    return new Findings(values, Optional.of(table), List::of);
  }

  public List<Row> rows() {
    return table.isPresent() ? table.get().rows() : List.of();
  }
}
