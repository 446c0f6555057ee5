package telegraph.internal.line.kernel;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.lanes.SumKernel;
import telegraph.internal.lanes.Sums;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register.Summand;

/**
 * The operators of a program on {@link #CELLS} cells in a row. One that has the same row in all of
 * them gives plain numbers to a {@link Sums}. Any other has a lane of coefficients for each entry.
 */
final class Chunk {
  static final int CELLS = SumKernel.CELLS;

  /** Of a varying operator, the entries hold 1 + where their lanes start, or 0 if there is none. */
  private final Map<BandMatrix, BlockRow> rows = new LinkedHashMap<>();

  private final Set<BandMatrix> varying = new HashSet<>();
  private double[] coefficients = {};

  Chunk(List<BandMatrix> operators, int start, boolean alwaysInLanes) {
    for (BandMatrix operator : operators) {
      if (operator.sameFor(start) >= CELLS
          && (!alwaysInLanes || operator.row(start) == operator.common())) {
        rows.put(operator, operator.row(start));
      } else {
        varying.add(operator);
        rows.put(operator, lanes(operator, start));
      }
    }
  }

  /** One for each node of each register. */
  Sums sums(Program program, RegisterLayout layout, ActiveRegisters active) {
    int nodes = program.nodes();
    int[] outputs = new int[program.registers().size() * nodes];
    List<List<Sums.Term>> sums = new ArrayList<>();
    for (int register = 0; register < program.registers().size(); register++) {
      List<Summand> summands = active.needs(register) ? active.summands(register) : List.of();
      for (int node = 0; node < nodes; node++) {
        outputs[sums.size()] = layout.lane(register, node);
        sums.add(terms(summands, node, program, layout));
      }
    }
    return Sums.of(outputs, sums);
  }

  double[] coefficients() {
    return coefficients;
  }

  /** Equal for two chunks that can share their sums. */
  DoubleBuffer signature() {
    int length = 0;
    for (BlockRow row : rows.values()) {
      length += 3 + row.height() * row.lines()[0].length;
    }
    DoubleBuffer signature = DoubleBuffer.allocate(length);
    for (Map.Entry<BandMatrix, BlockRow> entry : rows.entrySet()) {
      signature
          .put(varying.contains(entry.getKey()) ? 1 : 0)
          .put(entry.getValue().first())
          .put(entry.getValue().blocks());
      for (double[] line : entry.getValue().lines()) {
        signature.put(line);
      }
    }
    return signature.flip();
  }

  private List<Sums.Term> terms(
      List<Summand> summands, int node, Program program, RegisterLayout layout) {
    int nodes = program.nodes();
    List<Sums.Term> terms = new ArrayList<>();
    Map<Integer, Double> weights = new LinkedHashMap<>();
    for (Summand summand : summands) {
      int operand = program.number(summand.operand());
      BandMatrix operator = BandOperators.of(summand);
      if (operator == null) {
        weights.merge(layout.lane(operand, node), summand.weight(), Double::sum);
        continue;
      }
      BlockRow row = Objects.requireNonNull(rows.get(operator));
      double[] line = row.lines()[node];
      for (int j = 0; j < line.length; j++) {
        int input = layout.lane(operand, j % nodes) + row.first() + j / nodes;
        if (line[j] != 0 && varying.contains(operator)) {
          terms.add(new Sums.Term(input, summand.weight(), (int) line[j] - 1));
        } else if (line[j] != 0) {
          weights.merge(input, summand.weight() * line[j], Double::sum);
        }
      }
    }
    for (Map.Entry<Integer, Double> term : weights.entrySet()) {
      terms.add(new Sums.Term(term.getKey(), term.getValue(), Sums.NONE));
    }
    return terms;
  }

  private BlockRow lanes(BandMatrix operator, int start) {
    BlockRow[] own = new BlockRow[CELLS];
    int reach = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      own[cell] = operator.row(start + cell);
      reach = Math.max(reach, own[cell].reach());
    }
    int nodes = operator.height();
    BlockRow places = BlockRow.blank(nodes, nodes, -reach, reach);
    double[] lane = new double[CELLS];
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < places.lines()[i].length; j++) {
        for (int cell = 0; cell < CELLS; cell++) {
          lane[cell] = own[cell].get(i, j / nodes - reach, j % nodes);
        }
        if (Vectors.maxAbs(lane) != 0) {
          places.lines()[i][j] = 1 + coefficients.length;
          coefficients = Arrays.copyOf(coefficients, coefficients.length + CELLS);
          System.arraycopy(lane, 0, coefficients, coefficients.length - CELLS, CELLS);
        }
      }
    }
    return places;
  }
}
