package telegraph.internal.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import telegraph.internal.scheme.Doubt;

/**
 * What is known about the accuracy of a simulation.
 *
 * @param lasting doubts about how it came here, which no later step mends
 * @param present doubts about its state; empty until that is judged
 * @param estimate if it was refined to a tolerance, and has not gone on since
 */
public record Verdict(
    List<Doubt> lasting, Optional<List<Doubt>> present, Optional<Estimate> estimate) {
  /** How the warning starts. */
  public static final String UNRESOLVED = "not resolved: ";

  public static final Verdict NONE = new Verdict(List.of(), Optional.empty(), Optional.empty());

  /**
   * @param error the largest relative error of a reading
   */
  public record Estimate(double tolerance, double error) {
    public boolean isMet() {
      return error <= tolerance;
    }
  }

  /** For a later state, which is yet to be judged. */
  public Verdict after(List<Doubt> more) {
    return new Verdict(
        Stream.concat(lasting.stream(), more.stream()).distinct().toList(),
        Optional.empty(),
        Optional.empty());
  }

  public Verdict judged(List<Doubt> doubts) {
    return new Verdict(lasting, Optional.of(doubts), estimate);
  }

  /** The first is the likeliest cause of the others. */
  public List<Doubt> doubts() {
    return Stream.concat(lasting.stream(), present.orElse(List.of()).stream()).toList();
  }

  /** The one warning, if there is a doubt. */
  public Optional<String> warning() {
    return doubts().stream()
        .findFirst()
        .map(doubt -> UNRESOLVED + doubt.cause() + "; " + doubt.remedy());
  }
}
