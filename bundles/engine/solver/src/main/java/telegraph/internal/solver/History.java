package telegraph.internal.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Values;
import telegraph.internal.stepper.StepMethod;

/**
 * What a simulation has been through.
 *
 * @param samples the first is the initial state
 * @param schemes each scheme that was in force, in order
 * @param snapshots in the order of time
 * @param effort the work so far
 */
public record History(
    List<Sample> samples, List<Period> schemes, List<Snapshot> snapshots, Effort effort) {
  /**
   * The measures at one time.
   *
   * @param energy the model's norm
   * @param error the L² error of the main field, if it is known
   * @param scheme an index into the list of schemes
   * @param readings the rates and the probes, under the names of their columns
   */
  public record Sample(
      double time,
      double mass,
      double energy,
      @Nullable Double error,
      int scheme,
      Map<String, Double> readings) {}

  /**
   * A scheme and when it took over.
   *
   * @param settings as {@code key=value} words
   * @param bundles those that supplied the parts, with their versions
   */
  public record Period(double since, String settings, String bundles) {}

  /**
   * Steps and seconds in all, and how the latest steps were made.
   *
   * @param dt 0 before the first step
   */
  public record Effort(long steps, double seconds, double dt, StepMethod method) {
    static final Effort NONE = new Effort(0, 0, 0, StepMethod.NONE);

    Effort plusSeconds(double more) {
      return new Effort(steps, seconds + more, dt, method);
    }
  }

  static final History EMPTY = new History(List.of(), List.of(), List.of(), Effort.NONE);

  private static final List<String> NOT_OF_THE_SCHEME =
      List.of(
          "end",
          "initial",
          "rho0",
          "g0",
          "initial-file",
          "domain",
          "leap",
          "kernel",
          "exact",
          "probe",
          "snapshots",
          "tree");

  public Sample latest() {
    return samples.get(samples.size() - 1);
  }

  /** The measures when the present scheme took over. */
  Sample atLastChange() {
    int k = samples.size() - 1;
    while (k > 0 && samples.get(k - 1).scheme() == latest().scheme()) {
      k--;
    }
    return samples.get(k);
  }

  History with(List<Sample> more, List<Snapshot> moreSnapshots, Effort newEffort) {
    return new History(joined(samples, more), schemes, joined(snapshots, moreSnapshots), newEffort);
  }

  History under(Case settings, double since) {
    StringJoiner words = new StringJoiner(" ");
    for (Map.Entry<String, Object> setting : settings.values().entrySet()) {
      Object value =
          setting.getValue() instanceof Path file
              ? String.valueOf(file.getFileName())
              : setting.getValue();
      if (!NOT_OF_THE_SCHEME.contains(setting.getKey())) {
        words.add(setting.getKey() + "=" + Values.text(value));
      }
    }
    StringJoiner bundles = new StringJoiner(" ");
    for (Kind kind : settings.setup().kinds()) {
      Provider provider = settings.setup().provider(kind);
      bundles.add(provider.bundle() + ":" + provider.version());
    }
    Period period = new Period(since, words.toString(), bundles.toString());
    return new History(samples, joined(schemes, List.of(period)), snapshots, effort);
  }

  private static <T> List<T> joined(List<T> earlier, List<T> later) {
    List<T> all = new ArrayList<>(earlier);
    all.addAll(later);
    return Collections.unmodifiableList(all);
  }
}
