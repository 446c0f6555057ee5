package telegraph.internal.solver;

import telegraph.api.InputException;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.Models;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Case;
import telegraph.internal.setup.Descriptor;

/** Has the model of a case compose its scheme. */
public final class Composer {
  private Composer() {}

  public static Scheme compose(Case settings, Registry registry) {
    return settings.reading(
        () -> Models.of(settings.setup(), registry).compose(settings.setup(), registry));
  }

  /** For a command that works on the matrices of the equations. */
  public static LinearScheme linear(String command, Case settings, Registry registry) {
    return linear(command, compose(settings, registry));
  }

  public static LinearScheme linear(String command, Scheme scheme) {
    if (scheme instanceof LinearScheme linear) {
      return linear;
    }
    throw notFor(command, scheme.setup().model());
  }

  /** Why such a command refuses a model, and what to take instead. */
  public static InputException notFor(String command, Descriptor model) {
    return new InputException(
        command
            + " studies the matrices of the kinetic models, and does not apply to model="
            + model.name()
            + (model.parts().contains(Kind.LAW)
                ? ", a conservation law; compare, converge, cfl and verify do"
                : "; compare and converge do"));
  }

  /** About the heap that a run will take, before anything is composed. */
  public static double bytes(Case settings, Registry registry) {
    return Models.of(settings.setup(), registry).bytes(settings.setup());
  }
}
