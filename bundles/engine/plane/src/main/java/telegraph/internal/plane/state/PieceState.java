package telegraph.internal.plane.state;

import java.util.List;
import telegraph.internal.formula.Formula;
import telegraph.internal.scheme.State;

/**
 * A state whose fields are polynomials on pieces. That is all that pictures and saved runs need to
 * know of a model.
 */
public interface PieceState extends State {
  @Override
  PlaneSnapshot snapshot();

  /** The first fields in x, y and t, as far as they are known. */
  List<Formula> exactFields();

  @Override
  default double time() {
    return snapshot().time();
  }

  @Override
  default List<Errors> errors() {
    return snapshot().errors(exactFields());
  }
}
