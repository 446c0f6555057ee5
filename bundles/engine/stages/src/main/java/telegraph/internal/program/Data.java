package telegraph.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The data at one time within a step, or a weighted sum of those at several. */
public final class Data {
  /** Shared within a program, so that it evaluates each datum once for each time. */
  private final Map<Datum, Map<Double, Field>> given;

  private final double[] weights;
  private final double[] delays;

  private Data(Map<Datum, Map<Double, Field>> given, double[] weights, double[] delays) {
    this.given = given;
    this.weights = weights;
    this.delays = delays;
  }

  /** At the time that a new program will be run for. */
  public static Data now() {
    return new Data(new IdentityHashMap<>(), new double[] {1}, new double[] {0});
  }

  /** In the same program: Σ weights[i]·data(t + delays[i]), over the weights. */
  public Data mix(double[] newWeights, double[] newDelays) {
    return new Data(given, newWeights, newDelays);
  }

  public Field of(Optional<? extends Datum> datum) {
    if (datum.isEmpty()) {
      return Field.ZERO;
    }
    Map<Double, Field> known = given.computeIfAbsent(datum.get(), first -> new HashMap<>());
    List<Field> values = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      values.add(
          known.computeIfAbsent(
              datum.get().dependsOnTime() ? delays[i] : 0,
              delay -> Field.given(datum.get(), delay)));
    }
    return Field.sum(weights, values);
  }
}
