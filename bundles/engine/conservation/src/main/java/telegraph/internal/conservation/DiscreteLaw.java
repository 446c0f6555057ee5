package telegraph.internal.conservation;

import java.util.List;
import telegraph.api.ButcherTable;
import telegraph.api.Setting;
import telegraph.internal.block.Layout;
import telegraph.internal.form.Crew;
import telegraph.internal.form.Flow;
import telegraph.internal.form.Gauge;
import telegraph.internal.form.Terms;
import telegraph.internal.formula.Formula;
import telegraph.internal.law.Variables;
import telegraph.internal.plane.forms.Places;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.setup.Setup;

/**
 * A law after its discretization.
 *
 * @param table the explicit one
 * @param fingerprint tells it from other schemes, as far as a run that goes on needs that
 */
public record DiscreteLaw(
    Setup setup,
    PlaneProblem problem,
    Layout layout,
    Terms terms,
    ButcherTable table,
    List<Formula> exact,
    int fingerprint) {
  public static final Setting<String> LIMITER =
      Setting.choice(
          "limiter",
          List.of("jump", "none"),
          "what keeps shocks from ringing; positivity is kept with either");
  public static final Setting<Double> COURANT =
      Setting.real(
              "courant",
              1e-6,
              100,
              "the automatic step of a law, times (2p + 1) and the fastest wave's cells per time")
          .withDefault(0.9);

  public PlaneSpace space() {
    return layout.space();
  }

  public Variables variables() {
    return terms.law().declared();
  }

  public int dimension() {
    return space().mesh().dimension();
  }

  public Gauge gauge() {
    return new Gauge(layout, terms, setup.method());
  }

  public Crew crew() {
    return new Crew(layout, terms, setup.method());
  }

  public Flow flow(Crew crew) {
    return new Flow(layout, terms, crew, setup.parameters().get(LIMITER).equals("jump"));
  }

  /**
   * Δt·s for {@code courant=1}. Above degree 3, the stable step of SSP(3,3) falls faster than 1/(2p
   * + 1).
   */
  public double reach() {
    return Math.min(1, 7.5 / (setup.degree() + 4.5)) / (2 * setup.degree() + 1);
  }

  public String place(int piece) {
    return Places.of(space().mesh(), piece);
  }
}
