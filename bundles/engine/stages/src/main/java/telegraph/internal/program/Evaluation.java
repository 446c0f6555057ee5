package telegraph.internal.program;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import telegraph.internal.linalg.Operator;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.program.Register.Summand;

/** Runs a program on whole vectors, with no set-up: for results that are needed a few times. */
public final class Evaluation {
  private final Program program;
  private final Map<Datum, DoubleFunction<double[]>> data = new IdentityHashMap<>();

  public Evaluation(Program program) {
    this.program = program;
  }

  /** The results, each at the nodes. */
  public List<double[]> fieldsAt(double[] state, double time) {
    return program.run(new OnVectors(state, time));
  }

  /** The results, laid out like the state: cell by cell, and in a cell field by field. */
  public double[] at(double[] state, double time) {
    return Vectors.interleaved(fieldsAt(state, time), program.nodes());
  }

  /** The part of the results that the data make. */
  public double[] ofData(double time) {
    return at(new double[program.cells() * program.fields() * program.nodes()], time);
  }

  private final class OnVectors implements Program.Meaning<double[]> {
    private final double[] state;
    private final double time;

    OnVectors(double[] state, double time) {
      this.state = state;
      this.time = time;
    }

    @Override
    public double[] unknown(int field) {
      return Vectors.field(state, field, program.fields(), program.nodes());
    }

    @Override
    public double[] given(Register.Given given) {
      int cells = given.datum().cells(program.cells());
      double[] byNode =
          data.computeIfAbsent(
                  given.datum(), datum -> datum.in(IntStream.range(0, cells).toArray()))
              .apply(time + given.delay());
      double[] byCell = new double[byNode.length];
      for (int node = 0; node < program.nodes(); node++) {
        for (int cell = 0; cell < cells; cell++) {
          byCell[cell * program.nodes() + node] = byNode[node * cells + cell];
        }
      }
      return byCell;
    }

    @Override
    public double[] sum(List<Summand> summands, List<double[]> operands) {
      // An operator may lead to a field of another length, so the first term tells that.
      double[] sum = new double[summands.isEmpty() ? program.cells() * program.nodes() : 0];
      for (int k = 0; k < summands.size(); k++) {
        Operator operator = summands.get(k).operator();
        double[] term = operator == null ? operands.get(k) : operator.apply(operands.get(k));
        sum = k == 0 ? new double[term.length] : sum;
        Vectors.addTo(sum, summands.get(k).weight(), term);
      }
      return sum;
    }
  }
}
