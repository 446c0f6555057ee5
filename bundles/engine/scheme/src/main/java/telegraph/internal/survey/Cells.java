package telegraph.internal.survey;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** ρ cell by cell. Its jumps across faces are as large as its error, as the exact ρ has none. */
public interface Cells {
  int count();

  /** Its length or area. */
  double size(int cell);

  /** The mean of |ρ|. */
  double density(int cell);

  /** The largest jump of ρ across its faces. */
  double jump(int cell);

  /** Its width in lengths of attenuation. */
  double depth(int cell);

  /** The share of the paths through the domain that cross it: 1 on a line. */
  double share(int cell);

  /** Such as {@code x = 5.05, in foil}. */
  String place(int cell);

  /** ∫ weight·|ρ| over some cells. */
  default double integral(IntStream cells, IntToDoubleFunction weight) {
    return cells.mapToDouble(cell -> weight.applyAsDouble(cell) * size(cell) * density(cell)).sum();
  }

  /** Where the integral of weight·ρ over these cells is read. */
  default Reading.Site site(IntStream cells, IntToDoubleFunction weight) {
    double typical = 0;
    double densities = 0;
    double jumps = 0;
    double most = -1;
    int roughest = 0;
    for (var each = cells.iterator(); each.hasNext(); ) {
      int cell = each.nextInt();
      double own = weight.applyAsDouble(cell) * size(cell);
      densities += own * density(cell);
      // The mean by what each cell adds: the dark depth of an absorber adds nothing.
      typical += densities == 0 ? 0 : (density(cell) - typical) * (own * density(cell) / densities);
      jumps += own * jump(cell);
      if (own * jump(cell) > most) {
        most = own * jump(cell);
        roughest = cell;
      }
    }
    return densities == 0
        ? Reading.Site.NONE
        : new Reading.Site(typical, jumps / densities, roughest, false);
  }

  /**
   * What the errors of attenuation in all cells may add up to. A reading is off by up to half their
   * sum.
   */
  default double harmless() {
    return 0.01;
  }
}
