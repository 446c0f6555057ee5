package telegraph.internal.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import telegraph.api.Blend;
import telegraph.api.ButcherPair;
import telegraph.api.FluxChoice;
import telegraph.api.Space;
import telegraph.internal.formula.Formula;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.line.forms.WallForm;
import telegraph.internal.line.medium.Coefficients;
import telegraph.internal.line.medium.Layering;
import telegraph.internal.line.medium.SourcesAndInflows;
import telegraph.internal.line.model.Equations;
import telegraph.internal.line.model.Medium;
import telegraph.internal.line.model.Model;
import telegraph.internal.line.model.Terms;
import telegraph.internal.line.model.WallTerms;
import telegraph.internal.line.stability.StableStep;
import telegraph.internal.parts.Kind;
import telegraph.internal.problem.Problem;
import telegraph.internal.problem.Wall;
import telegraph.internal.settings.Case;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.MaterialsTable;

/** Everything that the parts made for one case. It holds data alone, and outlives its providers. */
public final class LineScheme {
  private final Case settings;
  private final Discretization discretization;
  private final Layering layering;
  private final SourcesAndInflows supply;
  private final Equations equations;
  private final FluxChoice flux;
  private final ButcherPair pair;
  private volatile @Nullable StableStep stableStep;

  LineScheme(
      Case settings,
      Model model,
      Discretization discretization,
      FluxChoice flux,
      ButcherPair pair) {
    this.settings = settings;
    this.discretization = discretization;
    this.flux = flux;
    this.pair = pair;
    layering = new Layering(space(), settings.problem());
    supply = new SourcesAndInflows(layering, settings.problem());
    equations = new Equations(model, terms(model.derivatives(flux)));
    model.check(equations.terms());
  }

  /** The same parts for the limit ε → 0. */
  public LineScheme limit() {
    return new LineScheme(settings, model().limit(), discretization, flux, pair);
  }

  public FluxChoice flux() {
    return flux;
  }

  public Case settings() {
    return settings;
  }

  public Problem problem() {
    return settings.problem();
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

  public Model model() {
    return equations.model();
  }

  public Medium medium() {
    return equations.terms().medium();
  }

  public SourcesAndInflows supply() {
    return supply;
  }

  public ButcherPair pair() {
    return pair;
  }

  public Stepping stepping() {
    return settings.stepping();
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

  Layering layering() {
    return layering;
  }

  private Terms terms(List<Blend> blends) {
    List<WallTerms> walls = new ArrayList<>();
    for (WallForm form : discretization.walls()) {
      boolean left = form.normal() < 0;
      Wall wall = problem().walls().get(left ? 0 : 1);
      double scattering =
          Coefficients.at(
              layering,
              MaterialsTable.Layer::scattering,
              left ? 0 : -1,
              left ? 0 : space().degree());
      walls.add(
          new WallTerms(
              form.normal(),
              wall.reflects(),
              discretization.normInverse().times(form.matrix()),
              discretization.normInverse().times(form.spread()),
              scattering * space().mesh().spacing(),
              supply.inflows(wall)));
    }
    Medium medium =
        problem().isPlain()
            ? Medium.uniform(space().mesh().cells(), space().basis().size(), 1, 0)
            : new Medium(
                coefficient(MaterialsTable.Layer::scattering),
                coefficient(MaterialsTable.Layer::absorption),
                supply.source());
    return new Terms(
        discretization.derivative(blends.get(0)),
        discretization.derivative(blends.get(1)),
        discretization.derivative(Blend.MINUS),
        discretization.derivative(Blend.PLUS),
        discretization.projection(),
        medium,
        walls);
  }

  private Medium.Coefficient coefficient(Function<MaterialsTable.Layer, Formula> choice) {
    return Coefficients.of(
        layering,
        choice,
        discretization.norm(),
        discretization.normInverse(),
        discretization.projection());
  }
}
