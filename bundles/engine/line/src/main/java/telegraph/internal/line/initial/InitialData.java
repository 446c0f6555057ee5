package telegraph.internal.line.initial;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.api.Space;
import telegraph.internal.formula.Formula;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.model.Mode;
import telegraph.internal.line.state.LineState;
import telegraph.internal.setup.Setup;

/** The state at time zero: zero, built in, from formulas, or from a table. */
public final class InitialData {
  /** Squares of larger values, a millionfold, could overflow the energy. */
  private static final double LARGEST = 1e100;

  private InitialData() {}

  public static LineState of(DiscreteLine discrete) {
    Setup setup = discrete.setup();
    if (setup.startsFromZero()) {
      double[] zero = new double[discrete.space().size()];
      return LineState.of(discrete, zero, zero, 0, ExactSolution.of(List.of()));
    }
    Optional<Path> file = setup.start().file();
    Profile profile =
        file.isPresent()
            ? SampledData.read(file.get(), discrete.space(), discrete.space().mesh().isPeriodic())
            : !setup.start().formulas().isEmpty() ? formulas(discrete) : builtIn(discrete);
    double[] g = profile.g();
    if (!(Math.max(Vectors.maxAbs(profile.rho()), g == null ? 0 : Vectors.maxAbs(g)) <= LARGEST)) {
      throw new InputException("the initial data exceed the limit of 1e100; scale them down");
    }
    return LineState.of(discrete, profile.rho(), g, 0, profile.exact());
  }

  private static Profile builtIn(DiscreteLine discrete) {

    String name = discrete.setup().start().builtIn();
    double k = ExactSolution.waveNumber(discrete.space().mesh());

    Mode mode = name.equals("cosine") ? new Mode(1, 1, 0, 0, 0) : discrete.model().sine(k);
    return Profile.of(
        ExactSolution.of(List.of(mode)),
        discrete.space(),
        name.equals("sine") && discrete.model().hasG());
  }

  private static Profile formulas(DiscreteLine discrete) {
    Setup setup = discrete.setup();
    Space space = discrete.space();
    List<Formula> given = setup.start().formulas();
    Formula rho = given.get(0);
    Formula g = given.size() > 1 ? given.get(1) : null;
    double[] rhoValues = Profile.atNodes(space, rho::at);
    double[] gValues = g == null ? null : Profile.atNodes(space, g::at);
    if (!ExactSolution.hasModes(discrete) || discrete.problem().exact().isPresent()) {
      return new Profile(rhoValues, gValues, ExactSolution.unknown("its modes are of no use"));
    }
    Optional<FourierSeries> rhoSeries = FourierSeries.of(rho, space.mesh());
    Optional<FourierSeries> gSeries =
        g == null ? Optional.empty() : FourierSeries.of(g, space.mesh());
    ExactSolution exact =
        rhoSeries.isEmpty() || (g != null && gSeries.isEmpty())
            ? ExactSolution.unknown(
                "the Fourier series of "
                    + (rhoSeries.isEmpty() ? "rho0" : "g0")
                    + " does not converge within 8192 modes: it is not smooth, or not periodic on the domain")
            : ExactSolution.of(FourierSeries.modes(rhoSeries.get(), gSeries.orElse(null)));
    return new Profile(rhoValues, gValues, exact);
  }
}
