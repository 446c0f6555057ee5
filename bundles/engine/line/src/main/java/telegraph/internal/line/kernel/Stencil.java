package telegraph.internal.line.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import telegraph.internal.band.BlockRow;

/**
 * The common block row of E, arranged for the kernels.
 *
 * <p>The state is one array of lanes, one for each field and node, each running across the cells.
 * The outputs are taken in groups of two or three lanes, so that a group's sums stay in registers.
 */
public final class Stencil {
  /**
   * The nonzero terms of a few outputs.
   *
   * @param outputs where each output's lane starts
   * @param inputs for each term, where its input lies relative to the place being computed
   * @param weights for each term, its weight in each output
   */
  record Group(int[] outputs, int[] inputs, double[] weights) {}

  private final Group[] groups;

  Stencil(BlockRow row, int laneLength) {
    List<Group> list = new ArrayList<>();
    for (int from = 0; from < row.height(); ) {
      int left = row.height() - from;
      int size = left == 4 || left <= 2 ? 2 : 3;
      list.add(group(row, from, size, laneLength));
      from += size;
    }
    groups = list.toArray(new Group[0]);
  }

  Group[] groups() {
    return groups;
  }

  /** A lone output is listed twice, which spares the kernels a third shape. */
  private static Group group(BlockRow row, int from, int size, int laneLength) {
    int[] lines = new int[size];
    int[] outputs = new int[size];
    for (int i = 0; i < size; i++) {
      lines[i] = Math.min(from + i, row.height() - 1);
      outputs[i] = lines[i] * laneLength;
    }
    int[] inputs = new int[row.blocks() * row.columns()];
    double[] weights = new double[inputs.length * size];
    int terms = 0;
    for (int lane = 0; lane < row.columns(); lane++) {
      for (int offset = row.first(); offset <= row.last(); offset++) {
        boolean used = false;
        for (int i = 0; i < size; i++) {
          weights[terms * size + i] = row.get(lines[i], offset, lane);
          used |= weights[terms * size + i] != 0;
        }
        if (used) {
          inputs[terms++] = lane * laneLength + offset;
        }
      }
    }
    return new Group(outputs, Arrays.copyOf(inputs, terms), Arrays.copyOf(weights, terms * size));
  }
}
