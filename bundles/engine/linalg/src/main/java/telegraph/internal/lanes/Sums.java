package telegraph.internal.lanes;

import java.util.List;

/**
 * Sums of lanes in one work array. Sum j has the terms weight·input from {@code bounds[2j]}, and
 * the terms (weight·coefficient)·input from {@code bounds[2j + 1]} to {@code bounds[2j + 2]}. They
 * are added in that order, each by one fused multiply-add.
 *
 * @param outputs where the lane of each sum starts
 * @param inputs where the lane that each term reads starts
 * @param coefficients where each term's lane of coefficients starts
 */
public record Sums(
    int[] bounds, int[] outputs, int[] inputs, double[] weights, int[] coefficients) {
  /** In place of the lane of coefficients, for a term that has none. */
  public static final int NONE = -1;

  /** One term of a sum. */
  public record Term(int input, double weight, int coefficient) {}

  /** From the terms of each sum, in any order. It takes the outputs over. */
  public static Sums of(int[] outputs, List<List<Term>> sums) {
    int count = 0;
    for (List<Term> terms : sums) {
      count += terms.size();
    }
    Sums all =
        new Sums(
            new int[2 * sums.size() + 1],
            outputs,
            new int[count],
            new double[count],
            new int[count]);
    int next = 0;
    for (int part = 0; part < 2 * sums.size(); part++) {
      for (Term term : sums.get(part / 2)) {
        if ((term.coefficient() == NONE) == (part % 2 == 0)) {
          all.inputs[next] = term.input();
          all.weights[next] = term.weight();
          all.coefficients[next++] = term.coefficient();
        }
      }
      all.bounds[part + 1] = next;
    }
    return all;
  }
}
