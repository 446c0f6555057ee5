package telegraph.internal.view;

import telegraph.internal.page.Player;
import telegraph.internal.parts.Kind;
import telegraph.internal.plot.Palette;
import telegraph.internal.plot.Scale;
import telegraph.internal.settings.ModelChoice;
import telegraph.internal.setup.Setup;

/** What the pictures of a run take from the kind of its model. */
public enum Look {
  /** Waves and particles fade as they spread, often over many decades. */
  KINETIC(Scale.AUTO, Palette.VIRIDIS),
  /** The zero of a temperature means nothing, and hot and cold should keep their colours. */
  THERMAL(Scale.LINEAR, Palette.THERMAL),
  /** The variables of a conservation law have shocks, which a schlieren picture shows. */
  FLOW(Scale.LINEAR, Palette.VIRIDIS);

  private final Scale scale;
  private final Palette palette;

  Look(Scale scale, Palette palette) {
    this.scale = scale;
    this.palette = palette;
  }

  public static Look of(Setup setup) {
    return setup.kinds().contains(Kind.LAW)
        ? FLOW
        : ModelChoice.isThermal(setup.model()) ? THERMAL : KINETIC;
  }

  /** Unless the user asks for another. */
  public Scale scale() {
    return scale;
  }

  public Palette palette() {
    return palette;
  }

  /** A flow is best seen when it has formed. */
  public Player opened(Player player) {
    return this == FLOW ? player.atEnd() : player;
  }
}
