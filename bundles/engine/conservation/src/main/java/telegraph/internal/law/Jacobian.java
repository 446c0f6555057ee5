package telegraph.internal.law;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;

/** The exact derivatives of a function of a state and a normal, by the state. */
public final class Jacobian {
  private final List<Recording> columns;

  public Jacobian(int size, BiFunction<Tuple, Normal, Tuple> function) {
    Tuple state = Formulas.unknowns(size);
    Tuple n = Formulas.unknowns(2);
    Tuple formulas = function.apply(state, new Normal(n.get(0), n.get(1)));
    Tuple none = Tuple.of(new double[size]);
    columns =
        IntStream.range(0, size)
            .mapToObj(k -> Formulas.derivative(formulas, state, none.with(k, Real.ONE)))
            .map(column -> new Recording(Formulas.joined(state, n), column))
            .toList();
  }

  /** A row for each entry of the function, and a column for each variable. */
  public double[][] at(Tuple state, Normal n) {
    List<Tuple> values = columns.stream().map(column -> column.at(state, n)).toList();
    return IntStream.range(0, values.get(0).size())
        .mapToObj(row -> values.stream().mapToDouble(column -> column.get(row).value()).toArray())
        .toArray(double[][]::new);
  }
}
