package telegraph.internal.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.State;

/**
 * What is known about the accuracy of a simulation.
 *
 * @param lasting doubts about how it came here, which no later step mends
 * @param present doubts about its state; empty unless that was judged
 * @param estimate if it was refined to a tolerance, and has not gone on since
 * @param leg what a second run has to repeat
 * @param seconds what all the judging took
 */
public record Verdict(
    List<Doubt> lasting,
    Optional<List<Doubt>> present,
    Optional<Estimate> estimate,
    Leg leg,
    double seconds) {
  /** Of a simulation at its initial data. */
  public static final Verdict NONE = startingFrom(Optional.empty());

  /**
   * @param error the largest relative error of a reading
   * @param rounds for each of a local refinement, its size, its error and its readings
   */
  public record Estimate(double tolerance, double error, List<Map<String, Double>> rounds) {
    public boolean isMet() {
      return error <= tolerance;
    }
  }

  /**
   * The way since the present scheme took over.
   *
   * @param origin the state then; empty for the initial data
   * @param work what the way has cost
   * @param second as far as it has come, so that it can go on beside the simulation
   */
  public record Leg(Optional<State> origin, double work, Optional<Second> second) {}

  /** A run of the same problem by another method. */
  public record Second(Scheme scheme, State state) {}

  static Verdict startingFrom(Optional<State> origin) {
    return new Verdict(
        List.of(), Optional.empty(), Optional.empty(), new Leg(origin, 0, Optional.empty()), 0);
  }

  /** For a later state, which is yet to be judged. */
  public Verdict after(List<Doubt> more, double work) {
    return new Verdict(
        Stream.concat(lasting.stream(), more.stream()).distinct().toList(),
        Optional.empty(),
        Optional.empty(),
        new Leg(leg.origin, leg.work + work, leg.second),
        seconds);
  }

  public Verdict judged(List<Doubt> doubts, Optional<Second> second, double moreSeconds) {
    return new Verdict(
        lasting,
        Optional.of(doubts),
        estimate,
        new Leg(leg.origin, leg.work, second),
        seconds + moreSeconds);
  }

  public Verdict estimated(Estimate error, List<Doubt> doubts) {
    return new Verdict(lasting, Optional.of(doubts), Optional.of(error), leg, seconds);
  }

  /** The first is the likeliest cause of the others. */
  public List<Doubt> doubts() {
    return Stream.concat(lasting.stream(), present.orElse(List.of()).stream()).toList();
  }

  /** Empty unless it was judged. */
  public Optional<Boolean> isResolved() {
    return present.map(judged -> doubts().isEmpty());
  }

  /** The one warning, if there is a doubt. */
  public Optional<String> warning() {
    return doubts().stream()
        .findFirst()
        .map(doubt -> "not resolved: " + doubt.cause() + "; " + doubt.remedy());
  }
}
