package telegraph.internal.conservation;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The unknowns at one time, and the counts of the way there.
 *
 * @param unknowns piece by piece, variable by variable
 * @param production the largest of any step, or −∞ before the first
 */
record Progress(double time, double[] unknowns, long steps, long retries, double production) {
  private static final int COUNTS = 4;

  /** Its numbers, for a saved run. */
  DoubleStream numbers() {
    return DoubleStream.concat(
        Arrays.stream(unknowns), DoubleStream.of(time, steps, retries, production));
  }

  static int length(int unknowns) {
    return unknowns + COUNTS;
  }

  static Progress of(double[] numbers, int from, int unknowns) {
    int at = from + unknowns;
    return new Progress(
        numbers[at],
        Arrays.copyOfRange(numbers, from, at),
        (long) numbers[at + 1],
        (long) numbers[at + 2],
        numbers[at + 3]);
  }

  Progress with(double[] others) {
    return new Progress(time, others, steps, retries, production);
  }
}
