package telegraph.internal.line.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import telegraph.internal.line.LineScheme;
import telegraph.internal.scheme.Readings;

/** What people read from a state on a line. */
public final class LineReadings {
  private LineReadings() {}

  public static Readings of(LineScheme scheme, LineState state) {
    Map<String, Double> rates = new LinkedHashMap<>();
    if (scheme.problem().goesPastThePaper()) {
      Balance balance = Balance.of(scheme, state);
      if (!balance.currents().isEmpty()) {
        rates.put("current_left", balance.currents().get(0));
        rates.put("current_right", balance.currents().get(1));
      }
      rates.put("absorbed", balance.absorbed());
      rates.put("emitted", balance.emitted());
    }
    List<Double> probes = new ArrayList<>();
    if (!scheme.problem().probes().isEmpty()) {
      double[] rho = state.field(0);
      for (double x : scheme.problem().probes()) {
        probes.add(Probes.at(state.space(), rho, x));
      }
    }
    return new Readings(rates, probes, List.of());
  }
}
