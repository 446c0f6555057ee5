package telegraph.internal.tile;

/** What a program can do with up to three tiles a, b and c. */
enum Instruction {
  COPY,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  /** a·b + c. */
  MULTIPLY_ADD,
  /** a·b − c. */
  MULTIPLY_SUBTRACT,
  /** c − a·b. */
  SUBTRACT_PRODUCT,
  MAX,
  MIN,
  ABS,
  SQRT,
  LOG,
  EXP,
  SIN,
  COS,
  ATAN,
  /** b where a is positive, and else c. */
  CHOOSE
}
