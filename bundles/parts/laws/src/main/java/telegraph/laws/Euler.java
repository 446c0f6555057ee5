package telegraph.laws;

import java.util.List;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Setting;
import telegraph.api.law.Law;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;

/** An ideal gas. The entropy is −ρs/(γ − 1), with s = ln p − γ·ln ρ. */
@Component(property = "name=euler")
public final class Euler implements Law {
  private static final Setting<Double> RATIO =
      Setting.real("gamma", 1.001, 10, "the ratio of the specific heats of a gas").withDefault(1.4);
  private static final Real GAMMA = Real.of(RATIO);
  private static final Real GAMMA_1 = GAMMA.minus(1);

  @Override
  public String description() {
    return "Euler's equations for an ideal gas";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(RATIO);
  }

  @Override
  public List<String> variables() {
    return List.of("rho", "u", "v", "p");
  }

  @Override
  public List<String> positive() {
    return List.of("rho", "p");
  }

  @Override
  public OptionalInt velocity() {
    return OptionalInt.of(1);
  }

  @Override
  public Tuple conserved(Tuple w) {
    Real rho = w.get(0);
    Real energy = w.get(3).over(GAMMA_1).plus(rho.times(kinetic(w)));
    return Tuple.of(rho, rho.times(w.get(1)), rho.times(w.get(2)), energy);
  }

  @Override
  public Tuple primitive(Tuple u) {
    Real rho = u.get(0);
    Real p = GAMMA_1.times(u.get(3).minus(kinetic(u).over(rho)));
    return Tuple.of(rho, u.get(1).over(rho), u.get(2).over(rho), p);
  }

  @Override
  public Tuple flux(Tuple w, Normal n) {
    Tuple pushed = Tuple.of(Real.ZERO, n.x(), n.y(), along(w, n)).times(w.get(3));
    return conserved(w).times(along(w, n)).plus(pushed);
  }

  @Override
  public Real entropy(Tuple w) {
    return w.get(0).times(s(w)).over(GAMMA_1).negated();
  }

  @Override
  public Tuple entropyVariables(Tuple w) {
    Real beta = w.get(0).over(w.get(3));
    return Tuple.of(
        GAMMA.minus(s(w)).over(GAMMA_1).minus(beta.times(kinetic(w))),
        beta.times(w.get(1)),
        beta.times(w.get(2)),
        beta.negated());
  }

  @Override
  public Tuple fromEntropyVariables(Tuple v) {
    Real beta = v.get(3).negated();
    Real rho =
        v.get(0).plus(kinetic(v).over(beta)).minus(GAMMA.plus(beta.log()).over(GAMMA_1)).exp();
    return Tuple.of(rho, v.get(1).over(beta), v.get(2).over(beta), rho.over(beta));
  }

  @Override
  public Real potential(Tuple w, Normal n) {
    return w.get(0).times(along(w, n));
  }

  @Override
  public Real speed(Tuple w, Normal n) {
    return along(w, n).plus(GAMMA.times(w.get(3)).over(w.get(0)).sqrt());
  }

  private static Real s(Tuple w) {
    return w.get(3).log().minus(GAMMA.times(w.get(0).log()));
  }

  /** Half the square of the vector in the places 1 and 2. */
  private static Real kinetic(Tuple w) {
    return w.get(1).squared().plus(w.get(2).squared()).over(2);
  }

  private static Real along(Tuple w, Normal n) {
    return n.dot(w.get(1), w.get(2));
  }
}
