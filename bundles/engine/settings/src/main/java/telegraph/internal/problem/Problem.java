package telegraph.internal.problem;

import java.util.Optional;
import telegraph.internal.formula.Formula;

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

  /** The extent along x. */
  double length();

  /** The length of the line, or the area of the box. */
  double size();
}
