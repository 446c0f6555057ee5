package telegraph.internal.line.model;

import java.util.ArrayList;
import java.util.List;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/**
 * ε·fₜ + v·fₓ = σ(ρ − f)/ε − ε·a·f + ε·q on discrete ordinates, in the micro-macro form f = ρ + ε·g
 * with ⟨g⟩ = 0 (Lemou and Mieussens, SIAM J. Sci. Comput. 31, 2008):
 *
 * <pre>
 *   ρₜ = −D^ρ⟨vg⟩ − A·ρ + q
 *   gₜ = −(I − ⟨·⟩)(v·D^∓·g)/ε − A·g − (v·D^g·ρ + S·g)/ε²
 * </pre>
 */
abstract sealed class Kinetic implements Model permits Telegraph, Slab {
  private static final double[] PAPER_CONSTANTS = {0.5, 0.3, 0.15};

  /** Waves decay like exp(−σt/2ε²), and e⁻⁴⁰ is below round-off. */
  private static final double DECAY = 80;

  final Angles angles;
  private final double epsilon;

  Kinetic(double epsilon, Angles angles) {
    this.epsilon = epsilon;
    this.angles = angles;
  }

  /** gₖ for every ordinate, from the fields of g. */
  abstract List<Field> onOrdinates(List<Field> stored);

  /** The fields of g, from gₖ for every ordinate. */
  abstract List<Field> stored(List<Field> onOrdinates);

  /** A term that enters the equation of every ordinate. */
  abstract Field shared(Field term);

  static double paperLength(double spacing, int degree) {
    return PAPER_CONSTANTS[degree] / (2 * degree + 1) * spacing;
  }

  @Override
  public double epsilon() {
    return epsilon;
  }

  @Override
  public List<Field> transport(Terms terms, List<Field> u, Data data) {
    Distribution f = distribution(u);
    Field rate = f.current().under(terms.rho()).times(-1);
    Field mean = shared(f.rightward().under(terms.minus()).minus(f.leftward().under(terms.plus())));
    List<Field> streaming = new ArrayList<>();
    for (int k = 0; k < angles.size(); k++) {
      double v = angles.v(k);
      streaming.add(mean.plus(-v, f.g().get(k).under(v > 0 ? terms.minus() : terms.plus())));
    }
    for (WallTerms wall : terms.walls()) {
      KineticWall condition = new KineticWall(wall, angles, epsilon, data);
      rate = rate.plus(condition.densityRate(f));
      add(streaming, condition.streaming(f));
    }
    List<Field> rates = new ArrayList<>(List.of(rate));
    for (Field field : stored(streaming)) {
      rates.add(field.times(1 / epsilon));
    }
    return rates;
  }

  @Override
  public List<Field> forces(Terms terms, Field rho, Data data) {
    Field gradient = rho.under(terms.g()).kept();
    List<Field> forces = new ArrayList<>();
    for (int k = 0; k < angles.size(); k++) {
      forces.add(gradient.times(-angles.v(k)));
    }
    for (WallTerms wall : terms.walls()) {
      if (!wall.reflects()) {
        add(forces, new KineticWall(wall, angles, epsilon, data).forces(rho));
      }
    }
    return stored(forces);
  }

  @Override
  public Field wallCurrent(Terms terms, WallTerms wall, List<Field> u, Data data) {
    return new KineticWall(wall, angles, epsilon, data).current(distribution(u));
  }

  /** A wall that the mesh resolves leaves it to the run to form the boundary layer. */
  @Override
  public Field preparedCurrent(Terms terms, Field rho, Data data) {
    return terms.medium().scattering().least() == 0
        ? Field.ZERO
        : new Heat(angles).current(terms, rho, data, wall -> 1 - wall.resolution(epsilon));
  }

  @Override
  public Model limit() {
    return new Heat(angles);
  }

  @Override
  public double timeScale(double waveNumber, double scattering) {
    return (epsilon / angles.v(angles.size() - 1) + scattering / angles.meanSquare() / waveNumber)
        / waveNumber;
  }

  @Override
  public double lifetimeOfWaves(double scattering) {
    return DECAY * epsilon * epsilon / scattering;
  }

  @Override
  public double paperStep(double spacing, int degree) {
    return paperLength(spacing, degree) * epsilon;
  }

  private Distribution distribution(List<Field> u) {
    List<Field> kept = new ArrayList<>();
    for (Field field : u.subList(1, u.size())) {
      kept.add(field.kept());
    }
    List<Field> g = onOrdinates(kept);
    return new Distribution(
        u.get(0).kept(), g, angles.flux(g, -1).kept(), angles.flux(g, 1).kept());
  }

  private static void add(List<Field> sums, List<Field> terms) {
    for (int k = 0; k < sums.size(); k++) {
      sums.set(k, sums.get(k).plus(terms.get(k)));
    }
  }
}
