package telegraph.internal.kernel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.BlockRow;
import telegraph.internal.program.Program;
import telegraph.internal.program.Summand;

/**
 * The sums of a program on a {@link Chunk}, arranged for the kernels. Lane j, counted over all
 * registers and nodes, is Σ weight·input·coefficient over the terms from {@code bounds[2j]}, plus Σ
 * weight·input over those from {@code bounds[2j + 1]}.
 *
 * @param outputs where each lane starts in the work array
 * @param inputs where each term reads, relative to the cell being computed
 * @param coefficients where each term's lane starts among the chunk's coefficients
 */
public record Recipe(
    int[] bounds, int[] outputs, int[] inputs, double[] weights, int[] coefficients) {
  private record Product(int input, double weight, int coefficient) {}

  static Recipe of(Program program, Slots slots, Agenda agenda, Chunk chunk) {
    int nodes = program.nodes();
    int[] outputs = new int[program.registers().size() * nodes];
    int[] bounds = new int[2 * outputs.length + 1];
    List<Product> terms = new ArrayList<>();
    for (int lane = 0; lane < outputs.length; lane++) {
      outputs[lane] = slots.lane(lane / nodes, lane % nodes);
      Map<Integer, Double> plain = new LinkedHashMap<>();
      for (Summand summand :
          agenda.needs(lane / nodes) ? agenda.summands(lane / nodes) : List.<Summand>of()) {
        int operand = program.number(summand.operand());
        BandMatrix operator = summand.operator();
        if (operator == null) {
          add(plain, slots.lane(operand, lane % nodes), summand.weight());
          continue;
        }
        BlockRow row = chunk.row(operator);
        double[] line = row.lines()[lane % nodes];
        for (int j = 0; j < line.length; j++) {
          int input = slots.lane(operand, j % nodes) + row.first() + j / nodes;
          if (line[j] != 0 && chunk.varies(operator)) {
            terms.add(new Product(input, summand.weight(), (int) line[j] - 1));
          } else if (line[j] != 0) {
            add(plain, input, summand.weight() * line[j]);
          }
        }
      }
      bounds[2 * lane + 1] = terms.size();
      for (Map.Entry<Integer, Double> term : plain.entrySet()) {
        if (term.getValue() != 0) {
          terms.add(new Product(term.getKey(), term.getValue(), 0));
        }
      }
      bounds[2 * lane + 2] = terms.size();
    }
    Recipe recipe =
        new Recipe(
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

  private static void add(Map<Integer, Double> weights, int input, double weight) {
    weights.put(input, weights.getOrDefault(input, 0.0) + weight);
  }
}
