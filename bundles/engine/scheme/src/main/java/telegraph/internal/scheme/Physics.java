package telegraph.internal.scheme;

import java.util.Locale;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Core;

/** The equation and its parameter; the parameter that the model does not use is zero. */
public record Physics(Model model, double epsilon, double velocity) {
  /** The equations that the solver knows. */
  public enum Model {
    /** ρₜ + gₓ = 0 and ε²gₜ + ρₓ = −g. */
    TELEGRAPH,
    /** ρₜ = ρₓₓ. */
    HEAT,
    /** ρₜ + νρₓ = 0. */
    ADVECTION
  }

  public static Physics of(Case settings) {
    Model model = Model.valueOf(settings.get(Core.MODEL).toUpperCase(Locale.ROOT));
    return new Physics(
        model,
        model == Model.TELEGRAPH ? settings.get(Core.EPSILON) : 0,
        model == Model.ADVECTION ? settings.get(Core.VELOCITY) : 0);
  }

  public boolean hasG() {
    return model == Model.TELEGRAPH;
  }

  public int fields() {
    return hasG() ? 2 : 1;
  }
}
