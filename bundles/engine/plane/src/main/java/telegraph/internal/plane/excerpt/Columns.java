package telegraph.internal.plane.excerpt;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import telegraph.internal.plane.operator.PlaneOperator;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.plane.operator.Stencil;

/**
 * A block matrix as the kernels read it: each row is a sum of terms, and a term is three columns of
 * a block times three numbers of a field. The numbers of a site are padded to a {@link #stride}.
 *
 * @param starts where the terms of each row start
 * @param inputs for each term, the place of its first number in the field
 * @param offsets for each term, where its first column starts among the values
 */
public record Columns(int modes, int[] starts, int[] inputs, int[] offsets, double[] values) {
  /** The columns of a term. Each has a sum of its own, so that none waits for another. */
  static final int GROUP = 3;

  /**
   * From one column of a term to the next. A lone mode is padded with zeros, as its term reads the
   * padding of a field.
   */
  static int pitch(int modes) {
    return modes < GROUP ? stride(modes) : modes;
  }

  /** Whole vectors of every kernel. */
  static int stride(int modes) {
    return (modes + 7) / 8 * 8;
  }

  /** The rows and columns of an operator that lie in an excerpt. Equal terms mostly stand once. */
  static Columns of(PlaneOperator operator, Excerpt excerpt) {
    int modes = operator.rows().modes();
    boolean toPieces = operator.rows().kind() == Sites.Kind.PIECES;
    boolean fromPieces = operator.columns().kind() == Sites.Kind.PIECES;
    int[] starts = new int[1 + (toPieces ? excerpt.size() : operator.rows().count())];
    Terms terms = new Terms(modes);
    Map<double[], int[]> shared = new IdentityHashMap<>();
    PlaneOperator.BlockVisitor add =
        (column, block, start) -> {
          int site = fromPieces ? excerpt.place(column) : column;
          if (site >= 0) {
            terms.add(
                site,
                operator instanceof Stencil
                    ? shared.computeIfAbsent(block, first -> terms.store(block, 0))
                    : terms.store(block, start));
          }
        };
    for (int row = 0; row < starts.length - 1; row++) {
      operator.forEachBlock(toPieces ? excerpt.piece(row) : row, add);
      starts[row + 1] = terms.count;
    }
    return new Columns(
        modes,
        starts,
        Arrays.copyOf(terms.inputs, terms.count),
        Arrays.copyOf(terms.offsets, terms.count),
        Arrays.copyOf(terms.values, terms.stored + stride(modes)));
  }

  private static final class Terms {
    private final int modes;

    /**
     * By a hash of its numbers, where the latest such term is. Whole cells have few different ones.
     */
    private final int[] latest = new int[8191];

    private int[] inputs = new int[64];
    private int[] offsets = new int[64];
    private double[] values = {};
    private int count;
    private int stored;

    Terms(int modes) {
      this.modes = modes;
    }

    /** Gives where each term of a block is, or −1 if it is zero. */
    int[] store(double[] block, int start) {
      int[] places = new int[(modes + GROUP - 1) / GROUP];
      int size = GROUP * pitch(modes);
      for (int term = 0; term < places.length; term++) {
        values =
            stored + size > values.length
                ? Arrays.copyOf(values, stored + stored / 2 + size)
                : values;
        Arrays.fill(values, stored, stored + size, 0);
        boolean zero = true;
        int hash = 0;
        for (int j = term * GROUP; j < Math.min(modes, (term + 1) * GROUP); j++) {
          for (int i = 0; i < modes; i++) {
            values[stored + (j - first(term)) * pitch(modes) + i] = block[start + i * modes + j];
            zero &= block[start + i * modes + j] == 0;
            hash = 31 * hash + Double.hashCode(block[start + i * modes + j]);
          }
        }
        places[term] = zero ? -1 : keep(size, Math.floorMod(hash, latest.length));
      }
      return places;
    }

    /** Gives where the term after the stored ones is from now on. */
    private int keep(int size, int hash) {
      int twin = latest[hash];
      if (twin == stored
          || !Arrays.equals(values, twin, twin + size, values, stored, stored + size)) {
        latest[hash] = stored;
        stored += size;
      }
      return latest[hash];
    }

    void add(int site, int[] places) {
      if (count + modes > inputs.length) {
        inputs = Arrays.copyOf(inputs, 2 * inputs.length);
        offsets = Arrays.copyOf(offsets, inputs.length);
      }
      for (int term = 0; term < places.length; term++) {
        if (places[term] >= 0) {
          inputs[count] = site * stride(modes) + first(term);
          offsets[count++] = places[term];
        }
      }
    }

    /** The last term of a block reaches back with columns of zeros, and not into the padding. */
    private int first(int term) {
      return Math.max(0, Math.min(term * GROUP, modes - GROUP));
    }
  }
}
