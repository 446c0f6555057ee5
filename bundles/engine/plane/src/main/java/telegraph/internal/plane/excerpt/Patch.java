package telegraph.internal.plane.excerpt;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import telegraph.internal.plane.operator.Sites;

/**
 * Some pieces of an excerpt that lie close together, with all that a program reads to find their
 * results. It needs nothing from other patches, so it runs all stages while it is in the cache.
 *
 * <p>Its sites are numbered as they are met on the way back from the results. So each register is
 * needed on the first so many, and the margin shrinks to nothing from the first stage to the last.
 *
 * @param owned how many of the first pieces are those of the results
 * @param sites for each kind of site, the numbers that they have in the excerpt
 * @param rows for each register, on how many sites it is needed
 * @param matrices by the number of their operator, between the patch's own sites
 */
record Patch(int owned, int[][] sites, int[] rows, Map<Integer, Columns> matrices) {
  int[] sites(Sites.Kind kind) {
    return sites[kind.ordinal()];
  }

  /** One for each group of places. */
  static List<Patch> of(Links links, List<int[]> groups) {
    List<Numbering> numberings =
        Arrays.stream(Sites.Kind.values()).map(kind -> new Numbering(links.count(kind))).toList();
    return groups.stream().map(places -> of(links, places, numberings)).toList();
  }

  private static Patch of(Links links, int[] places, List<Numbering> numberings) {
    Arrays.stream(places).forEach(numberings.get(Sites.Kind.PIECES.ordinal())::number);
    @Nullable Renumbered[] parts = new Renumbered[links.operators()];
    int[] rows = new int[links.registers()];
    int[] order = links.batches().stream().flatMapToInt(Arrays::stream).toArray();
    for (int k = order.length - 1; k >= 0; k--) {
      int register = order[k];
      int needed = links.kind(register) == Sites.Kind.PIECES ? places.length : 0;
      for (Links.Link link : links.readers(register)) {
        needed = Math.max(needed, links.isDiagonal(link) ? rows[link.to()] : 0);
        Columns matrix = links.matrix(link.operator());
        if (matrix != null) {
          Renumbered part = parts[link.operator()];
          if (part == null) {
            part =
                new Renumbered(
                    matrix,
                    numberings.get(links.kind(link.to()).ordinal()),
                    numberings.get(links.kind(register).ordinal()));
            parts[link.operator()] = part;
          }
          needed = Math.max(needed, part.readBy(rows[link.to()]));
        }
      }
      rows[register] = needed;
    }
    Map<Integer, Columns> matrices = new HashMap<>();
    for (int operator = 0; operator < parts.length; operator++) {
      Renumbered part = parts[operator];
      if (part != null) {
        matrices.put(operator, part.matrix());
      }
    }
    return new Patch(
        places.length,
        numberings.stream().map(Numbering::finish).toArray(int[][]::new),
        rows,
        matrices);
  }

  /** Numbers sites in the order in which they are asked for. */
  private static final class Numbering {
    private final int[] numbers;
    private final int[] sites;
    private int count;

    Numbering(int size) {
      numbers = new int[size];
      sites = new int[size];
    }

    int number(int site) {
      if (numbers[site] >= count || sites[numbers[site]] != site) {
        numbers[site] = count;
        sites[count++] = site;
      }
      return numbers[site];
    }

    /** Gives the sites so far, and starts afresh. */
    int[] finish() {
      int[] met = Arrays.copyOf(sites, count);
      count = 0;
      return met;
    }
  }

  /** The first rows of a matrix in a patch's numbers. It shares the entries of the whole. */
  private static final class Renumbered {
    private final Columns whole;
    private final Numbering rows;
    private final Numbering columns;
    private int[] starts = {0};
    private int[] read = {0};
    private int[] inputs = {};
    private int[] offsets = {};

    Renumbered(Columns whole, Numbering rows, Numbering columns) {
      this.whole = whole;
      this.rows = rows;
      this.columns = columns;
    }

    /** Within how many of the first sites the columns of so many rows lie. */
    int readBy(int count) {
      if (count >= starts.length) {
        extend(count);
      }
      return read[count];
    }

    Columns matrix() {
      return new Columns(whole.modes(), starts, inputs, offsets, whole.values());
    }

    private void extend(int count) {
      int done = starts.length - 1;
      starts = Arrays.copyOf(starts, count + 1);
      read = Arrays.copyOf(read, count + 1);
      for (int row = done; row < count; row++) {
        int site = rows.sites[row];
        starts[row + 1] = starts[row] + whole.starts()[site + 1] - whole.starts()[site];
      }
      inputs = Arrays.copyOf(inputs, starts[count]);
      offsets = Arrays.copyOf(offsets, starts[count]);
      for (int row = done; row < count; row++) {
        addRow(row);
      }
    }

    private void addRow(int row) {
      int stride = Columns.stride(whole.modes());
      read[row + 1] = read[row];
      for (int term = starts[row], old = whole.starts()[rows.sites[row]];
          term < starts[row + 1];
          term++, old++) {
        int column = columns.number(whole.inputs()[old] / stride);
        inputs[term] = column * stride + whole.inputs()[old] % stride;
        offsets[term] = whole.offsets()[old];
        read[row + 1] = Math.max(read[row + 1], column + 1);
      }
    }
  }
}
