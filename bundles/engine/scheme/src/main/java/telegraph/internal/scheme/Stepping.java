package telegraph.internal.scheme;

import java.util.Locale;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Core;

/** Which tables of the pair advance which terms. */
public enum Stepping {
  IMEX,
  EXPLICIT,
  IMPLICIT;

  public static Stepping of(Case settings) {
    return valueOf(settings.get(Core.STEPPING).toUpperCase(Locale.ROOT));
  }
}
