package telegraph.internal.stages;

import java.util.Locale;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;

/** Which tables of the pair advance which terms. */
public enum Stepping {
  IMEX,
  EXPLICIT,
  IMPLICIT;

  public static Stepping of(Case settings) {
    return valueOf(settings.get(CoreSettings.STEPPING).toUpperCase(Locale.ROOT));
  }
}
