package outsider;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.framework.FrameworkUtil;
import telegraph.api.law.Law;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;

/** Sound of the speed 1, with the fault that its bundle is named after. */
public final class Acoustics implements Law {
  private final String fault =
      FrameworkUtil.getBundle(Acoustics.class).getHeaders().get("Part-Name");

  @Override
  public List<String> variables() {
    return fault.equals("nameless") ? null : List.of("p", "u", "v");
  }

  @Override
  public OptionalInt velocity() {
    return OptionalInt.of(1);
  }

  @Override
  public Tuple conserved(Tuple w) {
    return w;
  }

  @Override
  public Tuple primitive(Tuple u) {
    return u.times(wrong("primitive", 1.001));
  }

  @Override
  public Tuple flux(Tuple w, Normal n) {
    Tuple flux =
        Tuple.of(
            n.dot(w.get(1), w.get(2)).times(wrong("symmetry", 0.5)),
            w.get(0).times(n.x()),
            w.get(0).times(n.y()));
    return switch (fault) {
      case "throws" -> throw new IllegalStateException("a slip");
      case "null" -> null;
      case "short" -> Tuple.of(flux.get(0));
      case "stray" -> flux.times(Real.unknown());
      default -> flux;
    };
  }

  @Override
  public Real entropy(Tuple w) {
    return w.dot(w)
        .over(2)
        .times(wrong("entropy-variables", 2))
        .times(wrong("convexity", -1))
        .times(wrong("nan", Double.NaN));
  }

  @Override
  public Tuple entropyVariables(Tuple w) {
    return w.times(wrong("convexity", -1));
  }

  @Override
  public Tuple fromEntropyVariables(Tuple v) {
    return v.times(wrong("convexity", -1)).times(wrong("entropy-inverse", 2));
  }

  @Override
  public Real potential(Tuple w, Normal n) {
    Real psi =
        w.get(0)
            .times(n.dot(w.get(1), w.get(2)))
            .times(wrong("convexity", -1))
            .times(wrong("potential", 2));
    return fault.equals("linearity") ? psi.plus(1) : psi;
  }

  @Override
  public Real speed(Tuple w, Normal n) {
    return wrong("speed", 0.99);
  }

  @Override
  public Optional<Tuple> mirror(Tuple w, Normal n) {
    return fault.equals("mirror") ? Optional.of(w) : Law.super.mirror(w, n);
  }

  private Real wrong(String name, double factor) {
    return Real.of(fault.equals(name) ? factor : 1);
  }
}
