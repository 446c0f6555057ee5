package telegraph.internal.scheme;

import org.jspecify.annotations.Nullable;
import telegraph.api.ButcherPair;
import telegraph.api.FluxChoice;
import telegraph.api.Space;
import telegraph.internal.parts.Kind;
import telegraph.internal.settings.Case;

/** Everything that the parts made for one case. It holds data alone, and outlives its providers. */
public final class Scheme {
  private final Case settings;
  private final Discretization discretization;
  private final Equations equations;
  private final FluxChoice flux;
  private final ButcherPair pair;
  private volatile @Nullable StableStep stableStep;

  Scheme(
      Case settings,
      Physics physics,
      Discretization discretization,
      FluxChoice flux,
      ButcherPair pair) {
    this.settings = settings;
    this.discretization = discretization;
    this.flux = flux;
    equations = Equations.of(physics, discretization, flux);
    this.pair = pair;
  }

  /** The same parts for the heat equation, the limit ε → 0. */
  public Scheme limit() {
    return new Scheme(settings, new Physics(Physics.Model.HEAT, 0, 0), discretization, flux, pair);
  }

  public FluxChoice flux() {
    return flux;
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
