package telegraph.api.law;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One number for each variable of a law, such as a state or a flux. */
public record Tuple(List<Real> entries) {
  public Tuple {
    entries = List.copyOf(entries);
  }

  public static Tuple of(Real... entries) {
    return new Tuple(List.of(entries));
  }

  public static Tuple of(double... entries) {
    return new Tuple(Arrays.stream(entries).mapToObj(Real::of).toList());
  }

  public int size() {
    return entries.size();
  }

  public Real get(int index) {
    return entries.get(index);
  }

  /** With one entry replaced. */
  public Tuple with(int index, Real entry) {
    return each(k -> k == index ? entry : get(k));
  }

  public Tuple plus(Tuple other) {
    return each(k -> get(k).plus(other.get(k)));
  }

  public Tuple minus(Tuple other) {
    return each(k -> get(k).minus(other.get(k)));
  }

  public Tuple times(Real factor) {
    return each(k -> get(k).times(factor));
  }

  public Real dot(Tuple other) {
    return each(k -> get(k).times(other.get(k))).entries.stream().reduce(Real.ZERO, Real::plus);
  }

  private Tuple each(IntFunction<Real> entry) {
    return new Tuple(IntStream.range(0, size()).mapToObj(entry).toList());
  }
}
