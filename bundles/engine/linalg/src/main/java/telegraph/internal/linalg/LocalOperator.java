package telegraph.internal.linalg;

/** An operator that couples cells only in small groups, as a coefficient does. */
public interface LocalOperator<O extends LocalOperator<O>> extends Operator {
  O scaled(double factor);

  O plus(O other);

  O times(O right);

  /** The identity on the same cells. */
  O identity();

  /** Group by group, even if nearly singular: the caller judges the round-off. */
  O inverse();
}
