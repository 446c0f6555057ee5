package telegraph.internal.line.state;

import org.jspecify.annotations.Nullable;
import telegraph.api.Space;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.line.DiscreteLine;

/** Mass and energy of a state. */
public final class Measures {

  private Measures() {}

  /** With compensated summation, so that a million cells show their conservation. */
  static double integral(Space space, double[] nodal) {
    return integral(space, nodal, 0, space.mesh().cells());
  }

  /** Over the cells from one up to another. */
  static double integral(Space space, double[] nodal, int from, int to) {
    int nodes = space.basis().size();
    double sum = 0;
    double lost = 0;
    for (int cell = from; cell < to; cell++) {
      double mean = 0;
      for (int node = 0; node < nodes; node++) {
        mean += space.basis().weight(node) / 2 * nodal[cell * nodes + node];
      }
      double term = space.mesh().fraction(cell) * mean - lost;
      double total = sum + term;
      lost = (total - sum) - term;
      sum = total;
    }
    return sum * space.mesh().spacing();
  }

  /** (‖ρ‖² + ε²⟨‖g‖²⟩)/2 in the stabilization's norm. */
  public static double energy(DiscreteLine scheme, double[] values) {
    return inner(scheme, values, null) / 2;
  }

  /** The product of the energy's Gram matrix with a state. */
  public static double[] gram(DiscreteLine scheme, double[] values) {
    double[] image = new double[values.length];
    inner(scheme, values, image);
    return image;
  }

  /** uᵀGu for the energy's Gram matrix G; G·u is added to {@code image}, if there is one. */
  private static double inner(DiscreteLine scheme, double[] values, double @Nullable [] image) {
    BandMatrix norm = scheme.discretization().norm();
    int nodes = norm.height();
    int block = scheme.equations().block();
    double[] scales = new double[scheme.model().fields()];
    for (int field = 0; field < scales.length; field++) {
      scales[field] = scheme.model().energyScale(field);
    }
    double sum = 0;
    for (int cell = 0; cell < norm.cells(); cell++) {
      BlockRow row = norm.row(cell);
      for (int i = 0; i < nodes; i++) {
        double[] line = row.lines()[i];
        for (int j = 0; j < line.length; j++) {
          if (line[j] != 0) {
            int other =
                line.length == nodes && row.first() == 0
                    ? cell * block + j
                    : Math.floorMod(cell + row.first() + j / nodes, norm.cells()) * block
                        + j % nodes;
            sum += entry(line[j], scales, values, cell * block + i, other, nodes, image);
          }
        }
      }
    }
    return sum;
  }

  /** One entry of the norm matrix, in every field. */
  private static double entry(
      double weight,
      double[] scales,
      double[] values,
      int own,
      int other,
      int stride,
      double @Nullable [] image) {
    double sum = 0;
    for (int field = 0; field < scales.length; field++) {
      double product = weight * (scales[field] * values[other + field * stride]);
      sum += product * (scales[field] * values[own + field * stride]);
      if (image != null) {
        image[own + field * stride] += scales[field] * product;
      }
    }
    return sum;
  }
}
