package telegraph.internal.line.kernel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.program.Program;
import telegraph.internal.program.Summand;

/**
 * The sums of a program on a {@link Chunk}, arranged for the kernels. Lane j, counted over all
 * registers and nodes, has three kinds of term: weight·input from {@code bounds[3j]} and from
 * {@code bounds[3j + 1]}, and weight·input·coefficient from {@code bounds[3j + 2]}.
 *
 * <p>Loads limit the speed. So the lanes of a register come in threes with equally many terms, as
 * far as they go, and the terms of the first kind have the same inputs in all three.
 *
 * @param outputs where each lane starts in the work array
 * @param inputs where each term reads, relative to the cell being computed
 * @param coefficients where each term's lane starts among the chunk's coefficients
 */
public record SumTables(
    int[] bounds, int[] outputs, int[] inputs, double[] weights, int[] coefficients) {
  private record Term(int input, double weight, int coefficient) {}

  /** The terms of one lane; those without a coefficient by their input. */
  private record Lane(List<Term> varying, Map<Integer, Double> plain) {}

  static SumTables of(Program program, RegisterLayout slots, ActiveRegisters agenda, Chunk chunk) {
    int nodes = program.nodes();
    int[] outputs = new int[program.registers().size() * nodes];
    List<List<Term>> kinds = new ArrayList<>();
    for (int register = 0; register < program.registers().size(); register++) {
      List<Summand> summands = agenda.needs(register) ? agenda.summands(register) : List.of();
      List<Lane> lanes = new ArrayList<>();
      for (int node = 0; node < nodes; node++) {
        outputs[register * nodes + node] = slots.lane(register, node);
        lanes.add(lane(summands, node, program, slots, chunk));
      }
      for (int first = 0, size; first < nodes; first += size) {
        size = first + 3 <= nodes ? 3 : 1;
        arrange(lanes.subList(first, first + size), slots.zeros(), kinds);
      }
    }
    List<Term> terms = new ArrayList<>();
    int[] bounds = new int[kinds.size() + 1];
    for (int k = 0; k < kinds.size(); k++) {
      terms.addAll(kinds.get(k));
      bounds[k + 1] = terms.size();
    }
    SumTables recipe =
        new SumTables(
            bounds,
            outputs,
            new int[terms.size()],
            new double[terms.size()],
            new int[terms.size()]);
    for (int k = 0; k < terms.size(); k++) {
      recipe.inputs[k] = terms.get(k).input();
      recipe.weights[k] = terms.get(k).weight();
      recipe.coefficients[k] = terms.get(k).coefficient();
    }
    return recipe;
  }

  private static Lane lane(
      List<Summand> summands, int node, Program program, RegisterLayout slots, Chunk chunk) {
    int nodes = program.nodes();
    Lane lane = new Lane(new ArrayList<>(), new LinkedHashMap<>());
    for (Summand summand : summands) {
      int operand = program.number(summand.operand());
      BandMatrix operator = BandOperators.of(summand);
      if (operator == null) {
        lane.plain.merge(slots.lane(operand, node), summand.weight(), Double::sum);
        continue;
      }
      BlockRow row = chunk.row(operator);
      double[] line = row.lines()[node];
      for (int j = 0; j < line.length; j++) {
        int input = slots.lane(operand, j % nodes) + row.first() + j / nodes;
        if (line[j] != 0 && chunk.varies(operator)) {
          lane.varying.add(new Term(input, summand.weight(), (int) line[j] - 1));
        } else if (line[j] != 0) {
          lane.plain.merge(input, summand.weight() * line[j], Double::sum);
        }
      }
    }
    return lane;
  }

  /** Adds the three kinds of term of each lane, filled up with zeros to equal counts. */
  private static void arrange(List<Lane> lanes, int zeros, List<List<Term>> kinds) {
    Set<Integer> seen = new HashSet<>();
    Set<Integer> shared = new LinkedHashSet<>();
    for (Lane lane : lanes) {
      for (int input : lane.plain.keySet()) {
        if (!seen.add(input)) {
          shared.add(input);
        }
      }
    }
    int first = kinds.size();
    for (Lane lane : lanes) {
      List<Term> common = new ArrayList<>();
      for (int input : shared) {
        common.add(new Term(input, lane.plain.getOrDefault(input, 0.0), 0));
      }
      List<Term> own = new ArrayList<>();
      for (Map.Entry<Integer, Double> term : lane.plain.entrySet()) {
        if (!shared.contains(term.getKey())) {
          own.add(new Term(term.getKey(), term.getValue(), 0));
        }
      }
      kinds.addAll(List.of(common, own, lane.varying));
    }
    for (int k = first; k < kinds.size(); k++) {
      for (int other = first + (k - first) % 3; other < kinds.size(); other += 3) {
        while (kinds.get(k).size() < kinds.get(other).size()) {
          kinds.get(k).add(new Term(zeros, 0, 0));
        }
      }
    }
  }
}
