package telegraph.internal.plane.accuracy;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import telegraph.internal.formula.Formula;
import telegraph.internal.plane.DiscretePlane;
import telegraph.internal.plane.model.Model;
import telegraph.internal.problem.PlacedFormula;
import telegraph.internal.scheme.Doubt;

/** What the cells do not see of a problem in the plane, as one doubt for each kind of spot. */
public final class MissedData {
  private MissedData() {}

  /**
   * @param initial whether the initial data count too
   */
  public static List<Doubt> of(DiscretePlane discrete, boolean initial) {
    Model model = discrete.model();
    List<Formula> start =
        initial
            ? discrete.setup().initialFormulas().stream().map(PlacedFormula::formula).toList()
            : List.of();
    Map<Spot.Kind, Doubt> doubts = new EnumMap<>(Spot.Kind.class);
    for (Spot spot :
        Look.at(
            discrete.problem(),
            model.hasG() || model.diffuses() ? model.epsilon() : Double.POSITIVE_INFINITY,
            discrete.space().degree(),
            discrete.setup().end(),
            start)) {
      doubts.putIfAbsent(spot.kind(), Doubt.ofTheMesh(spot.cause()));
    }
    return List.copyOf(doubts.values());
  }
}
