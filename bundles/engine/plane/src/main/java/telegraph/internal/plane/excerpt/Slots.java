package telegraph.internal.plane.excerpt;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.internal.lanes.SumKernel;
import telegraph.internal.lanes.Sums;
import telegraph.internal.plane.operator.Sites;

/**
 * Where any patch holds its registers and the factors of its operators, all in one work array. A
 * register takes the slot that was given up last, which is still in the cache.
 */
final class Slots {
  /** The kernel of sums reaches no further into an array. */
  private static final int MOST = (1 << 30) - 4 * SumKernel.CELLS;

  /** Keeps slots out of one cache set. */
  private static final int GAP = 8;

  private final int[] sizes = new int[Sites.Kind.values().length];
  private final int[] registers;
  private final int[] factors;
  private final Sums sums;
  private int room;

  Slots(Links links, List<Patch> patches, int stride) {
    for (Patch patch : patches) {
      Arrays.setAll(sizes, kind -> Math.max(sizes[kind], patch.sites()[kind].length * stride));
    }
    factors = new int[links.operators()];
    Arrays.setAll(
        factors,
        k -> links.factors(k) == null ? Sums.NONE : fresh(links.operator(k).rows().kind()));
    registers = new int[links.registers()];
    List<Deque<Integer>> free =
        Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(sizes.length).toList();
    int[] unread = new int[registers.length];
    Arrays.setAll(unread, register -> links.readers(register).size());
    IntConsumer release =
        register -> free.get(links.kind(register).ordinal()).push(registers[register]);
    for (int[] batch : links.batches()) {
      for (int register : batch) {
        Deque<Integer> own = free.get(links.kind(register).ordinal());
        registers[register] = own.isEmpty() ? fresh(links.kind(register)) : own.pop();
      }
      for (int register : batch) {
        for (Links.Link link : links.terms(register)) {
          if (--unread[link.from()] == 0) {
            release.accept(link.from());
          }
        }
        if (unread[register] == 0) {
          release.accept(register);
        }
      }
    }
    sums =
        Sums.of(
            registers,
            IntStream.range(0, registers.length)
                .mapToObj(
                    register ->
                        links.terms(register).stream()
                            .filter(links::isDiagonal)
                            .map(this::term)
                            .toList())
                .toList());
  }

  int room() {
    return room;
  }

  int ofRegister(int register) {
    return registers[register];
  }

  int ofFactors(int operator) {
    return factors[operator];
  }

  /** For each register, its terms without their matrices. */
  Sums sums() {
    return sums;
  }

  private Sums.Term term(Links.Link link) {
    return new Sums.Term(
        registers[link.from()],
        link.weight(),
        link.operator() == Links.IDENTITY ? Sums.NONE : factors[link.operator()]);
  }

  private int fresh(Sites.Kind kind) {
    int start = room;
    room += (sizes[kind.ordinal()] + SumKernel.CELLS - 1) / SumKernel.CELLS * SumKernel.CELLS + GAP;
    if (room > MOST) {
      throw new InputException(
          "the stages near cuts and walls are past the limit of 1e9 numbers; take fewer ordinates or a lower degree");
    }
    return start;
  }
}
