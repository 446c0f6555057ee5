package telegraph.internal.plane.excerpt;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import telegraph.internal.linalg.Operator;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.plane.operator.PlaneOperator;
import telegraph.internal.plane.operator.Pointwise;

/** The operators of programs on one excerpt, each packed when it is first needed. */
public final class PackedOperators {
  /** A factor for each number of a field, and then a matrix; either may be missing. */
  record Packed(double @Nullable [] factors, @Nullable Columns matrix) {}

  private final Excerpt excerpt;

  /** Weak, since the coefficients of a stage are new for each length of step. */
  private final Map<Operator, Packed> known = Collections.synchronizedMap(new WeakHashMap<>());

  public PackedOperators(Excerpt excerpt) {
    this.excerpt = excerpt;
  }

  public Excerpt excerpt() {
    return excerpt;
  }

  Packed of(PlaneOperator operator) {
    return known.computeIfAbsent(operator, first -> pack(operator));
  }

  private Packed pack(PlaneOperator operator) {
    int modes = operator.rows().modes();
    int stride = Columns.stride(modes);
    if (operator instanceof Pointwise pointwise) {
      double[] factors = new double[operator.rows().count() * stride];
      for (int k = 0; k < operator.rows().size(); k++) {
        factors[k / modes * stride + k % modes] = pointwise.factor(k);
      }
      return new Packed(factors, null);
    }
    if (operator instanceof Coefficient coefficient) {
      double[] factors = new double[excerpt.size() * stride];
      for (int place = 0; place < excerpt.size(); place++) {
        int piece = excerpt.piece(place);
        double number =
            coefficient.blocks().hasRow(piece)
                ? 0
                : coefficient.number(operator.rows().region(piece));
        Arrays.fill(factors, place * stride, place * stride + modes, number);
      }
      return new Packed(
          factors,
          coefficient.blocks().blocks() == 0 ? null : Columns.of(coefficient.blocks(), excerpt));
    }
    return new Packed(null, Columns.of(operator, excerpt));
  }
}
