package telegraph.laws;

import java.util.List;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Setting;
import telegraph.api.law.Law;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;

/** Water of depth h on a flat bed. The entropy is the energy. */
@Component(property = "name=shallow-water")
public final class ShallowWater implements Law {
  private static final Setting<Double> GRAVITY =
      Setting.real("gravity", 1e-30, 1e30, "the acceleration g of shallow water").withDefault(9.81);
  private static final Real G = Real.of(GRAVITY);

  @Override
  public String description() {
    return "the shallow-water equations on a flat, wet bed";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(GRAVITY);
  }

  @Override
  public List<String> variables() {
    return List.of("h", "u", "v");
  }

  @Override
  public List<String> positive() {
    return List.of("h");
  }

  @Override
  public OptionalInt velocity() {
    return OptionalInt.of(1);
  }

  @Override
  public Tuple conserved(Tuple w) {
    Real h = w.get(0);
    return Tuple.of(h, h.times(w.get(1)), h.times(w.get(2)));
  }

  @Override
  public Tuple primitive(Tuple u) {
    Real h = u.get(0);
    return Tuple.of(h, u.get(1).over(h), u.get(2).over(h));
  }

  @Override
  public Tuple flux(Tuple w, Normal n) {
    return conserved(w)
        .times(along(w, n))
        .plus(Tuple.of(Real.ZERO, n.x(), n.y()).times(pressure(w)));
  }

  @Override
  public Real entropy(Tuple w) {
    return w.get(0).times(kinetic(w)).plus(pressure(w));
  }

  @Override
  public Tuple entropyVariables(Tuple w) {
    return w.with(0, G.times(w.get(0)).minus(kinetic(w)));
  }

  @Override
  public Tuple fromEntropyVariables(Tuple v) {
    return v.with(0, v.get(0).plus(kinetic(v)).over(G));
  }

  @Override
  public Real potential(Tuple w, Normal n) {
    return pressure(w).times(along(w, n));
  }

  @Override
  public Real speed(Tuple w, Normal n) {
    return along(w, n).plus(G.times(w.get(0)).sqrt());
  }

  /** g·h²/2. */
  private static Real pressure(Tuple w) {
    return G.over(2).times(w.get(0).squared());
  }

  private static Real kinetic(Tuple w) {
    return w.get(1).squared().plus(w.get(2).squared()).over(2);
  }

  private static Real along(Tuple w, Normal n) {
    return n.dot(w.get(1), w.get(2));
  }
}
