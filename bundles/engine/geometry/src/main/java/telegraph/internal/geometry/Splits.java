package telegraph.internal.geometry;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.text.Words;

/**
 * A refinement as short text. Cells are visited from the roots down, each before its parts, and
 * each has one bit that says whether it is split.
 *
 * @param code those bits in hexadecimal
 */
public record Splits(String code) {
  public static final Splits NONE = new Splits("00");

  /** Refuses a text that is no code. */
  public Splits {
    if (code.length() % 2 != 0 || !code.matches("[0-9a-f]++")) {
      throw new InputException(
          "tree: " + Words.quote(code) + " is not the code of a mesh, as a saved run has it");
    }
  }

  static <C> Splits of(
      List<C> roots, int parts, BiFunction<C, Integer, C> part, Predicate<C> isSplit) {
    BitSet bits = new BitSet();
    int[] next = {0};
    visit(
        roots,
        parts,
        part,
        cell -> {
          bits.set(next[0], isSplit.test(cell));
          return bits.get(next[0]++);
        });
    return bits.isEmpty() ? NONE : new Splits(HexFormat.of().formatHex(bits.toByteArray()));
  }

  /** Hands over each cell that is split. */
  <C> void walk(
      List<C> roots,
      int parts,
      BiFunction<C, Integer, C> part,
      ToIntFunction<C> level,
      Consumer<C> split) {
    BitSet bits = BitSet.valueOf(HexFormat.of().parseHex(code));
    int[] next = {0};
    visit(
        roots,
        parts,
        part,
        cell -> {
          boolean isSplit = level.applyAsInt(cell) < 64 && bits.get(next[0]++);
          if (isSplit) {
            split.accept(cell);
          }
          return isSplit;
        });
    if (bits.length() > next[0]) {
      throw new InputException("tree: was made for other cells; leave it out");
    }
  }

  private static <C> void visit(
      List<C> cells, int parts, BiFunction<C, Integer, C> part, Predicate<C> descends) {
    for (C cell : cells) {
      if (descends.test(cell)) {
        visit(
            IntStream.range(0, parts).mapToObj(k -> part.apply(cell, k)).toList(),
            parts,
            part,
            descends);
      }
    }
  }
}
