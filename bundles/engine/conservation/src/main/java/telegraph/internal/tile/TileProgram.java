package telegraph.internal.tile;

import org.jspecify.annotations.Nullable;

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

  /** The same as bytecode, once that has proved faster. */
  volatile @Nullable Fused fused;

  /** Counted until it is worth fusing. Threads may lose a count. */
  int calls;

  TileProgram(Instruction[] instructions, int[] places) {
    this.instructions = instructions;
    this.places = places;
  }

  static int address(int place, int[] bases) {
    return bases[place >>> BASE] + offset(place);
  }

  static int offset(int place) {
    return place & (1 << BASE) - 1;
  }

  /** The count of its instructions. */
  public int size() {
    return instructions.length;
  }
}
