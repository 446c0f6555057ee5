package telegraph.internal.conduction.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import telegraph.internal.conduction.forms.Drive;
import telegraph.internal.conduction.forms.HeatEquations;
import telegraph.internal.conduction.forms.Response;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.PieceState;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.scheme.Extreme;
import telegraph.internal.setup.Quantity;

/**
 * The temperature at one time, with its flows.
 *
 * @param response whose temperature counts from the offset of the drives
 * @param way what led here, if it was steps
 * @param bounds between which the true temperature is known to lie
 */
public record HeatState(
    HeatEquations equations,
    Quantity field,
    double offset,
    double time,
    Response response,
    Drive drive,
    Optional<Way> way,
    Interval bounds)
    implements PieceState {
  public static final Quantity HEAT_FLUX = new Quantity("heat_flux", "q", true, "heat_flux");

  /**
   * Some steps, as an estimate of the error needs them.
   *
   * @param mean the temperature averaged over them, as is the drive
   * @param spread the widest range of temperatures on the way
   */
  public record Way(double duration, double[] mean, Drive drive, double spread) {}

  /**
   * Beside a jump of the walls a polynomial overshoots, however fine the mesh; the bounds do not.
   */
  public Extreme bounded(Extreme extreme) {
    return new Extreme(
        Math.max(bounds.low(), Math.min(bounds.high(), extreme.value())), extreme.place());
  }

  /** The temperature from its offset, and then that offset. */
  @Override
  public double[] values() {
    double[] values = Arrays.copyOf(response.u(), response.u().length + 1);
    values[values.length - 1] = offset;
    return values;
  }

  public double[] temperature() {
    double[] temperature = response.u().clone();
    Vectors.addTo(temperature, offset, equations.one());
    return temperature;
  }

  /** ∫ c·T. */
  @Override
  public double mass() {
    return Vectors.dot(equations.capacity().apply(equations.one()), temperature());
  }

  @Override
  public PlaneSnapshot snapshot() {
    List<double[]> components = new ArrayList<>(List.of(temperature()));
    if (equations.body().isDensity()) {
      return new PlaneSnapshot(time, equations.space(), List.of(field), components);
    }
    components.addAll(response.current());
    return new PlaneSnapshot(time, equations.space(), List.of(field, HEAT_FLUX), components);
  }

  @Override
  public List<Formula> exactFields() {
    return equations.body().exact().stream().toList();
  }

  /**
   * The least and the greatest temperature, by the means of the pieces and the values on the walls.
   */
  public static DoubleSummaryStatistics range(HeatEquations equations, double[] u) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    PlaneSpace space = equations.space();
    for (int piece = 0; piece < space.pieces().count(); piece++) {
      if (space.mesh().alpha(piece) > 1e-3 || piece == 0) {
        range.accept(u[piece * space.modes()] / space.firstMoment(piece));
      }
    }
    double[] all = equations.shown().extend(u);
    equations.walls().forEach(seam -> range.accept(seam.jump().at(seam.size() / 2, all)));
    return range;
  }
}
