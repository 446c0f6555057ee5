package telegraph.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;

/** The domain and what drives it, as far as every dimension has them. */
public sealed interface Problem permits LineProblem, PlaneProblem {
  /** Whether there is no wall. */
  boolean isPeriodic();

  /** Whether a source or an inflow puts anything in. */
  boolean isDriven();

  boolean hasSource();

  /** Whether there is any wall, interface or table of materials. */
  boolean hasStructure();

  /** Whether it is periodic, with scattering 1 and nothing else, as the paper's problems are. */
  boolean isPlain();

  /** Whether the materials come from a table. */
  boolean tabulated();

  /** ρ in space and time, if the user knows it. */
  Optional<Formula> exact();

  /** The sources and the inflows. */
  List<PlacedFormula> data();

  /** The scattering and the absorption of each material. */
  List<PlacedFormula> coefficients();

  /** The range of x, and in the plane that of y. */
  Map<String, Interval> ranges();

  /** The extent along x. */
  double length();

  /** The length of the line, or the area of the box. */
  double size();
}
