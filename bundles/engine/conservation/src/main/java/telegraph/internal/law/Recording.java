package telegraph.internal.law;

import java.util.function.BiFunction;
import telegraph.api.RunException;
import telegraph.api.Settings;
import telegraph.api.law.Law;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.RiemannSolver;
import telegraph.api.law.Tuple;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.Parts;
import telegraph.internal.setup.Setup;

/** A function of some states and a normal, as the formulas that a part returned for unknowns. */
public record Recording(Tuple unknowns, Tuple formulas) {
  /**
   * @param what the method, for the refusal of a result of another size
   * @param function takes the states one after the other
   */
  static Recording of(
      String what,
      int inputs,
      int outputs,
      Settings settings,
      BiFunction<Tuple, Normal, Tuple> function) {
    Tuple states = Formulas.unknowns(inputs);
    Tuple n = Formulas.unknowns(2);
    Tuple result = Parts.returned(function.apply(states, new Normal(n.get(0), n.get(1))));
    if (result.size() != outputs) {
      throw new RunException("its " + what + " has " + result.size() + " entries, not " + outputs);
    }
    Recording recording =
        new Recording(Formulas.joined(states, n), Formulas.substituted(result, n, n, settings));
    // With numbers for its arguments, a formula is a number.
    if (recording.at(Tuple.of(Vectors.noise(inputs)), Normal.of(0.6, 0.8)).entries().stream()
        .anyMatch(entry -> entry.operator() != Real.Operator.CONSTANT)) {
      throw new RunException(
          "its " + what + " depends on an unknown of its own, or on one of an earlier call");
    }
    return recording;
  }

  /**
   * The flux of the chosen Riemann solver for a law. It takes the inner state and then the outer.
   */
  public static Recording ofSolver(Law law, Setup setup, Registry registry) {
    int size = law.variables().size();
    return registry.call(
        setup.provider(Kind.RIEMANN),
        part ->
            of(
                "flux",
                2 * size,
                size,
                setup.settings(Kind.RIEMANN),
                (both, n) ->
                    ((RiemannSolver) part)
                        .flux(
                            law,
                            new Tuple(both.entries().subList(0, size)),
                            new Tuple(both.entries().subList(size, 2 * size)),
                            n)));
  }

  public Tuple at(Tuple states, Normal n) {
    return Formulas.substituted(
        formulas, unknowns, Formulas.joined(states, Tuple.of(n.x(), n.y())), Settings.defaults());
  }
}
