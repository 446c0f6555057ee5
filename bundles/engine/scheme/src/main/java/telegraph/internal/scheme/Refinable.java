package telegraph.internal.scheme;

import java.util.BitSet;
import java.util.Optional;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.setup.Method;

/** A scheme that knows where its error comes from, and can split its cells there. */
public interface Refinable extends Scheme {
  /**
   * Each piece's share of the relative error of the readings.
   *
   * @param rough from the roughness of the solution; as a rule far too large, by a factor that
   *     depends on the problem
   * @param sampling from reading the data at points; about as large as the error itself
   */
  record Shares(double[] rough, double[] sampling) {}

  /** For a state that this scheme computed. */
  Shares shares(State state, double tolerance, Monitor monitor);

  /** With the cells of these pieces split; empty if they are all as small as a cell can be. */
  Optional<Refinable> splitting(BitSet pieces, Registry registry, Monitor monitor);

  /** On the same mesh, with another degree or other steps. */
  Refinable with(Method method, Registry registry, Monitor monitor);
}
