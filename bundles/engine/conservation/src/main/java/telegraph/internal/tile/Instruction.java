package telegraph.internal.tile;

/** What a program can do with up to three tiles a, b and c. */
enum Instruction {
  COPY(1),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  /** a·b + c. */
  MULTIPLY_ADD(3),
  /** a·b − c. */
  MULTIPLY_SUBTRACT(3),
  /** c − a·b. */
  SUBTRACT_PRODUCT(3),
  MAX(2),
  MIN(2),
  ABS(1),
  SQRT(1),
  /** b where a is positive, and else c. */
  CHOOSE(3),
  LOG(1),
  EXP(1),
  SIN(1),
  COS(1),
  ATAN(1);

  final int operands;

  Instruction(int operands) {
    this.operands = operands;
  }

  /** Whether the processor has it, and it needs no series. */
  boolean isSimple() {
    return compareTo(LOG) < 0;
  }
}
