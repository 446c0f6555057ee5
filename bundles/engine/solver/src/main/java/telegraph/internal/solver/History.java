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
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Values;

/**
 * What a simulation has been through.
 *
 * @param samples the first is the initial state
 * @param schemes each scheme that was in force, in order
 * @param effort the work so far
 */
public record History(List<Sample> samples, List<Period> schemes, Effort effort) {
  /**
   * The measures at one time.
   *
   * @param error the L² error of ρ, if it is known
   * @param scheme an index into the list of schemes
   */
  public record Sample(
      double time, double mass, double energy, @Nullable Double error, int scheme) {}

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
  public record Effort(long steps, double seconds, double dt, long leap, String kernel) {
    static final Effort NONE = new Effort(0, 0, 0, 1, "none");

    Effort plusSeconds(double more) {
      return new Effort(steps, seconds + more, dt, leap, kernel);
    }
  }

  static final History EMPTY = new History(List.of(), List.of(), Effort.NONE);

  private static final List<String> NOT_OF_THE_SCHEME =
      List.of("end", "initial", "rho0", "g0", "initial-file", "domain", "leap", "kernel");

  public Sample latest() {
    return samples.get(samples.size() - 1);
  }

  /** The energy when the present scheme took over. */
  double energyAtLastChange() {
    int k = samples.size() - 1;
    while (k > 0 && samples.get(k - 1).scheme() == latest().scheme()) {
      k--;
    }
    return samples.get(k).energy();
  }

  History with(List<Sample> more, Effort newEffort) {
    List<Sample> all = new ArrayList<>(samples);
    all.addAll(more);
    return new History(Collections.unmodifiableList(all), schemes, newEffort);
  }

  History under(Scheme scheme, double since) {
    StringJoiner words = new StringJoiner(" ");
    for (Map.Entry<String, Object> setting : scheme.settings().values().entrySet()) {
      Object value =
          setting.getValue() instanceof Path file
              ? String.valueOf(file.getFileName())
              : setting.getValue();
      if (!NOT_OF_THE_SCHEME.contains(setting.getKey())) {
        words.add(setting.getKey() + "=" + Values.text(value));
      }
    }
    StringJoiner bundles = new StringJoiner(" ");
    for (Kind kind : Kind.values()) {
      Provider provider = scheme.settings().provider(kind);
      bundles.add(provider.bundle() + ":" + provider.version());
    }
    List<Period> all = new ArrayList<>(schemes);
    all.add(new Period(since, words.toString(), bundles.toString()));
    return new History(samples, Collections.unmodifiableList(all), effort);
  }
}
