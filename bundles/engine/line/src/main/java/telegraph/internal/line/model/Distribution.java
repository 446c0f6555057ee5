package telegraph.internal.line.model;

import java.util.List;
import telegraph.internal.program.Field;

/** f = ρ + ε·g on the ordinates, with ⟨|v|·g⟩ over those that move to the left and to the right. */
record Distribution(Field rho, List<Field> g, Field leftward, Field rightward) {
  /** j = ⟨vg⟩. */
  Field current() {
    return rightward.minus(leftward);
  }
}
