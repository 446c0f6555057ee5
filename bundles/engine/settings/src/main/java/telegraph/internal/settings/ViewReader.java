package telegraph.internal.settings;

import java.util.List;
import telegraph.api.InputException;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Problem;
import telegraph.internal.text.Words;

/** Reads {@code view}, the part of the plane that pictures show. */
final class ViewReader {
  /** A smaller share of its coordinates would leave the pixels no digits to differ in. */
  private static final double SMALLEST = 1e-11;

  private ViewReader() {}

  /** As x₀, x₁, y₀, y₁, and cut down to the domain. */
  static double[] read(String what, String text, Problem problem) {
    if (!(problem instanceof PlaneProblem plane)) {
      throw new InputException(what + ": shows a part of the plane, but this case is on a line");
    }
    List<Double> ends = NumberList.of(what, text, Integer.MAX_VALUE);
    if (ends.size() != 4) {
      throw new InputException(
          what + ": " + Words.quote(text) + " is not four numbers x0,x1,y0,y1");
    }
    double[] box = ends.stream().mapToDouble(Double::doubleValue).toArray();
    if (!(box[0] < box[1] && box[2] < box[3])) {
      throw new InputException(what + ": the box x0,x1,y0,y1 needs x0 < x1 and y0 < y1");
    }
    double[] domain = plane.grid().bounds();
    for (int low = 0; low < box.length; low += 2) {
      box[low] = Math.max(box[low], domain[low]);
      box[low + 1] = Math.min(box[low + 1], domain[low + 1]);
      if (box[low] >= box[low + 1]) {
        throw new InputException(
            what + ": " + Words.quote(text) + " lies outside the domain " + plane.box());
      }
      if (box[low + 1] - box[low]
          < SMALLEST * Math.max(Math.abs(domain[low]), Math.abs(domain[low + 1]))) {
        throw new InputException(
            what + ": " + Words.quote(text) + " is too small for the digits of the coordinates");
      }
    }
    return box;
  }
}
