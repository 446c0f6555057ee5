package telegraph.internal.scheme;

import org.jspecify.annotations.Nullable;
import telegraph.api.ButcherPair;
import telegraph.api.Space;
import telegraph.internal.parts.Kind;
import telegraph.internal.settings.Case;

/** Everything that the parts made for one case. It holds data alone, and outlives its providers. */
public final class Scheme {
  private final Case settings;
  private final Discretization discretization;
  private final Equations equations;
  private final ButcherPair pair;
  private volatile @Nullable StableStep stableStep;

  Scheme(Case settings, Discretization discretization, Equations equations, ButcherPair pair) {
    this.settings = settings;
    this.discretization = discretization;
    this.equations = equations;
    this.pair = pair;
  }

  public Case settings() {
    return settings;
  }

  public Discretization discretization() {
    return discretization;
  }

  public Space space() {
    return discretization.space();
  }

  public Equations equations() {
    return equations;
  }

  public Physics physics() {
    return equations.physics();
  }

  public ButcherPair pair() {
    return pair;
  }

  public Stepping stepping() {
    return Stepping.of(settings);
  }

  public long unknowns() {
    return (long) equations.cells() * equations.block();
  }

  /** For explicit and IMEX stepping; found when it is first needed. */
  public StableStep stableStep() {
    StableStep known = stableStep;
    if (known == null) {
      known = StableStep.of(this);
      stableStep = known;
    }
    return known;
  }

  /** Such as {@code stabilization=dod}. */
  public String choice(Kind kind) {
    return kind.key() + "=" + settings.provider(kind).name();
  }
}
