package telegraph.internal.plane.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import telegraph.internal.lanes.Sums;
import telegraph.internal.plane.operator.Coefficient;

/**
 * When and where each register's rows are computed, so that all stages of a step run down the grid
 * together, and the state passes through memory once. At the time t a register computes the row t −
 * lag, into the slot base + t of a work array. So the slots in use slide along that array, and
 * every term finds its input at a fixed distance.
 */
final class Wavefront {
  private final RegularProgram program;
  private final int modes;
  private final int pitch;
  private final int[] lags;
  private final int[] bases;
  private final List<Coefficient> coefficients = new ArrayList<>();
  private final Sums sums;

  /**
   * @param pitch the distance between two lanes; a slot has a lane for each mode
   */
  Wavefront(RegularProgram program, int pitch) {
    this.program = program;
    this.pitch = pitch;
    modes = program.program().nodes();
    int count = program.program().registers().size();
    lags = new int[count];
    for (int register : program.registers()) {
      for (RegularProgram.Read read : program.reads(register)) {
        lags[register] = Math.max(lags[register], lags[read.operand()] + read.dj());
      }
    }
    bases = bases(count);
    int[] outputs = new int[count * modes];
    List<List<Sums.Term>> terms = new ArrayList<>(Collections.nCopies(outputs.length, List.of()));
    for (int register : program.registers()) {
      for (int mode = 0; mode < modes; mode++) {
        outputs[register * modes + mode] = lane(register, mode);
        terms.set(register * modes + mode, terms(register, mode));
      }
    }
    sums = Sums.of(outputs, terms);
  }

  /** One for each mode of each register. */
  Sums sums() {
    return sums;
  }

  /** Those that differ between regions. Each needs a lane of its numbers, in this order. */
  List<Coefficient> coefficients() {
    return coefficients;
  }

  int lag(int register) {
    return lags[register];
  }

  int longestLag() {
    return Arrays.stream(lags).max().orElse(0);
  }

  /** Where a lane starts at the time zero. */
  int lane(int register, int mode) {
    return bases[register] * slot() + mode * pitch;
  }

  /** By how much all lanes move from one time to the next. */
  int slot() {
    return modes * pitch;
  }

  /** The slots in use at one time. */
  int slots() {
    return Arrays.stream(bases).max().orElse(0) + 1;
  }

  /**
   * Counted in instructions, each register lives for a stretch of time that starts at its own place
   * in a row's program. Laying those stretches end to end gives slots that never collide.
   */
  private int[] bases(int count) {
    long[] lives = new long[count];
    NavigableSet<Integer> waiting = new TreeSet<>();
    for (int register : program.registers()) {
      waiting.add(register);
      for (RegularProgram.Read read : program.reads(register)) {
        long life = (long) age(register, read) * count + register - read.operand();
        lives[read.operand()] = Math.max(lives[read.operand()], life);
      }
    }
    int[] slots = new int[count];
    long end = 0;
    while (!waiting.isEmpty()) {
      int next = Objects.requireNonNullElse(waiting.ceiling((int) (end % count)), waiting.first());
      waiting.remove(next);
      long start = end + Math.floorMod(next - end, count);
      slots[next] = (int) (start / count);
      end = start + lives[next] + 1;
    }
    int last = (int) (end / count);
    Arrays.setAll(slots, register -> last - slots[register]);
    return slots;
  }

  /** How many times ago the row that is read was computed. */
  private int age(int register, RegularProgram.Read read) {
    return lags[register] - lags[read.operand()] - read.dj();
  }

  private List<Sums.Term> terms(int register, int mode) {
    List<Sums.Term> terms = new ArrayList<>();
    Map<Integer, Double> weights = new LinkedHashMap<>();
    for (RegularProgram.Read read : program.reads(register)) {
      int shift = read.di() - age(register, read) * slot();
      double[] block = read.block();
      Coefficient coefficient = read.coefficient();
      if (coefficient != null) {
        if (!coefficients.contains(coefficient)) {
          coefficients.add(coefficient);
        }
        terms.add(
            new Sums.Term(
                lane(read.operand(), mode) + shift,
                read.weight(),
                coefficients.indexOf(coefficient) * pitch));
        continue;
      }
      for (int j = 0; j < modes; j++) {
        double entry = block == null ? (j == mode ? 1 : 0) : block[mode * modes + j];
        if (entry != 0) {
          weights.merge(lane(read.operand(), j) + shift, read.weight() * entry, Double::sum);
        }
      }
    }
    weights.forEach((input, weight) -> terms.add(new Sums.Term(input, weight, Sums.NONE)));
    return terms;
  }
}
