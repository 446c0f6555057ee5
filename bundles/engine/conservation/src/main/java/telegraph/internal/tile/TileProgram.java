package telegraph.internal.tile;

/**
 * Formulas as a list of instructions. A place is a base, shifted left by {@link #BASE}, plus an
 * offset from that base. Base 0 is the program's scratch space, 1 its constants, and the others are
 * the arguments of a call.
 */
public final class TileProgram {
  static final int BASE = 24;
  static final int SCRATCH = 0;
  static final int CONSTANTS = 1;
  static final int FIRST_ARGUMENT = 2;

  final Instruction[] instructions;

  /** For each instruction, those of its result and of three operands. */
  final int[] places;

  TileProgram(Instruction[] instructions, int[] places) {
    this.instructions = instructions;
    this.places = places;
  }

  /** The count of its instructions. */
  public int size() {
    return instructions.length;
  }
}
