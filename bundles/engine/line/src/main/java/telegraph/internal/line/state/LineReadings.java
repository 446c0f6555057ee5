package telegraph.internal.line.state;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.medium.Layering;
import telegraph.internal.scheme.Readings;
import telegraph.internal.table.MaterialsTable;

/** What people read from a state on a line. */
public final class LineReadings {
  private LineReadings() {}

  public static Readings of(DiscreteLine scheme, LineState state) {
    Map<String, Double> rates = new LinkedHashMap<>();
    List<Readings.Region> regions = List.of();
    if (scheme.problem().goesPastThePaper()) {
      Balance balance = Balance.of(scheme, state);
      if (!balance.currents().isEmpty()) {
        rates.put("current_left", balance.currents().get(0));
        rates.put("current_right", balance.currents().get(1));
      }
      rates.put("absorbed", balance.absorbed());
      rates.put("emitted", balance.emitted());
      regions = scheme.problem().hasRegions() ? regions(scheme, state, balance) : regions;
    }
    return new Readings(
        rates,
        IntStream.range(0, state.shownFields())
            .mapToObj(field -> probes(scheme, state, field))
            .toList(),
        regions);
  }

  /** ρ or g at each probe. */
  public static List<Double> probes(DiscreteLine scheme, LineState state, int field) {
    List<Double> probes = new ArrayList<>();
    if (!scheme.problem().probes().isEmpty()) {
      double[] nodal = state.field(field);
      for (double x : scheme.problem().probes()) {
        probes.add(Probes.read(state.space(), scheme.layering(), nodal, x));
      }
    }
    return probes;
  }

  /** In the order of the table's rows, or else from left to right. */
  private static List<Readings.Region> regions(
      DiscreteLine scheme, LineState state, Balance balance) {
    Layering layering = scheme.layering();
    double[] rho = state.field(0);
    Map<Integer, Readings.Region> regions = new TreeMap<>();
    for (int k = 0; k < layering.count(); k++) {
      MaterialsTable.Layer layer = layering.layer(k);
      int from = layering.start(k);
      int to = layering.start(k + 1);
      // In decimal, so that the layer from 5 to 5.1 has the size 0.1.
      double size =
          BigDecimal.valueOf(layer.to()).subtract(BigDecimal.valueOf(layer.from())).doubleValue();
      Map<String, Double> values = new LinkedHashMap<>();
      values.put("mean_rho", balance.integral(rho, from, to) / size);
      values.put("absorbed", balance.integral(balance.absorption(), from, to));
      values.put("emitted", balance.integral(balance.emission(), from, to));
      regions.put(
          scheme.problem().tabulated() ? layer.line() : k,
          new Readings.Region(layer.label(), size, values));
    }
    return List.copyOf(regions.values());
  }
}
