package telegraph.internal.conduction.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.conduction.forms.Drive;
import telegraph.internal.conduction.forms.HeatEquations;
import telegraph.internal.conduction.forms.Seam;
import telegraph.internal.conduction.solve.HeatState;
import telegraph.internal.geometry.Location;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.Point;
import telegraph.internal.survey.Reading;
import telegraph.internal.text.Numbers;

/**
 * The readings that a tolerance covers, each with the data of its adjoint problem. A temperature is
 * judged by the range of all temperatures, and any other reading by its own size.
 */
public final class Survey {
  /**
   * A reading that is this small a share of the largest of its kind is within a tolerance of
   * nothing.
   */
  private static final double FAINT = 1e-6;

  /**
   * @param adjoint adds a multiple of its adjoint's data to a drive; empty if it does not depend on
   *     the solution
   */
  public record Meter(Reading reading, Optional<ObjDoubleConsumer<Drive>> adjoint) {}

  private final Meters meters;
  private final HeatState state;
  private final HeatEquations equations;
  private final PlaneSpace space;
  private final List<Meter> all = new ArrayList<>();
  private final double[] u;

  /** The field whose modes are |u| on each piece, in the mean. */
  private final double[] sizes;

  /** What temperatures are judged by; 0 for a density. */
  private final double unit;

  /** The least size by which a density is judged. */
  private final double faintest;

  private final double range;

  private Survey(Meters meters, HeatState state) {
    this.meters = meters;
    this.state = state;
    equations = meters.equations;
    space = equations.space();
    u = state.response().u();
    DoubleSummaryStatistics values = HeatState.range(equations, u);
    double spread = state.way().map(HeatState.Way::spread).orElse(0.0);
    double level = Math.max(values.getMax(), -values.getMin());
    range = Math.max(values.getMax() - values.getMin(), 1e-3 * Math.max(spread, level));
    unit = equations.body().isDensity() ? 0 : range;
    faintest = FAINT * spread;
    sizes = new double[u.length];
    for (int from = 0; from < u.length; from += space.modes()) {
      double[] own = Arrays.copyOfRange(u, from, from + space.modes());
      sizes[from] = Math.sqrt(Vectors.dot(own, own));
    }
  }

  /** In an order that depends on the problem alone. */
  public static List<Meter> of(Meters meters, HeatState state) {
    Survey survey = new Survey(meters, state);
    survey.addProbes();
    survey.addFlows();
    survey.addIntegrals();
    return survey.all;
  }

  private void addProbes() {
    for (int k = 0; k < meters.probes.size(); k++) {
      Location at = meters.probes.get(k);
      Point point = equations.body().problem().probes().get(k);
      String name =
          "probe_"
              + state.field().name()
              + " at "
              + Numbers.brief(point.x())
              + (equations.body().dimension() == 1 ? "" : ":" + Numbers.brief(point.y()));
      double value = meters.value(state, at);
      double around = sizes[at.piece() * space.modes()] / space.firstMoment(at.piece());
      double[] modes = space.basis(at.piece()).at(at.x(), at.y());
      add(
          new Reading(name, state.offset() + value, Math.max(around, faintest), true, unit),
          (drive, weight) -> {
            for (int mode = 0; mode < modes.length; mode++) {
              drive.load()[at.piece() * modes.length + mode] += weight * modes[mode];
            }
          });
    }
  }

  private void addFlows() {
    double[] outflow = equations.outflow(state.response(), state.drive());
    double[] one = equations.one();
    double poorest =
        IntStream.range(0, space.pieces().count())
            .mapToDouble(equations.materials()::conductivity)
            .min()
            .orElseThrow();
    double stored =
        state
            .way()
            .map(way -> way.spread() * Vectors.dot(meters.capacity, one) / way.duration())
            .orElse(0.0);
    double length = equations.body().problem().length();
    double largest =
        meters.all.integral(outflow, Math::abs)
            + 1e-3 * (stored + poorest * range * meters.all.size() / length);
    for (Outlet outlet :
        Stream.concat(Stream.of(meters.all), meters.outlets())
            .filter(own -> !own.isInfinite())
            .toList()) {
      Reading flow =
          new Reading(
              outlet == meters.all ? "outflow" : "the outflow of " + outlet.name(),
              outlet.flow(outflow),
              Math.max(outlet.integral(outflow, Math::abs), FAINT * largest),
              true);
      // The adjoint of a heat flow is the solution with that wall at 1.
      ObjDoubleConsumer<Drive> adjoint =
          (drive, weight) -> outlet.seams().forEach(seam -> raise(drive.wall(), seam, weight));
      all.add(
          new Meter(
              flow,
              Optional.of(adjoint)
                  .filter(
                      own ->
                          outlet.seams().stream()
                              .anyMatch(seam -> Vectors.maxAbs(seam.penalty()) > 0))));
      double size = outlet.size();
      if (outlet != meters.all && !equations.body().isDensity()) {
        List<Seam> free =
            outlet.seams().stream().filter(seam -> !seam.isHeld() && size > 0).toList();
        ObjDoubleConsumer<Drive> mean =
            (drive, weight) -> free.forEach(seam -> raise(drive.flux(), seam, weight / size));
        all.add(
            new Meter(
                new Reading(
                    "the mean temperature of " + outlet.name(),
                    size == 0 ? 0 : state.offset() + outlet.mean(state),
                    0,
                    true,
                    unit),
                Optional.of(mean).filter(own -> !free.isEmpty())));
      }
    }
  }

  private void addIntegrals() {
    int[] everywhere = IntStream.range(0, space.pieces().count()).toArray();
    addIntegral(
        equations.body().isDensity() ? "mass_final" : "heat_final",
        meters.capacity,
        everywhere,
        unit);
    if (equations.absorbs()) {
      addIntegral("absorbed", meters.absorption, everywhere, 0);
    }
    for (int region : meters.regions) {
      String of = " of " + equations.body().problem().zones().get(region).name();
      if (!meters.solids.containsKey(region)) {
        addIntegral(
            "mean_" + state.field().name() + of, meters.volume, meters.pieces[region], unit);
        if (equations.absorbs()) {
          addIntegral("absorbed" + of, meters.absorption, meters.pieces[region], 0);
        }
      }
    }
  }

  /**
   * @param judge what the mean is judged by, or 0 for its own size
   */
  private void addIntegral(String name, double[] form, int[] pieces, double judge) {
    int modes = space.modes();
    double value = 0;
    double parts = 0;
    double whole = 0;
    for (int piece : pieces) {
      for (int k = piece * modes; k < (piece + 1) * modes; k++) {
        value += form[k] * u[k];
      }
      parts += Math.abs(form[piece * modes]) * sizes[piece * modes];
      whole += form[piece * modes] * space.firstMoment(piece);
    }
    add(
        new Reading(
            name,
            value + state.offset() * whole,
            Math.max(parts, faintest * whole),
            true,
            judge * whole),
        (drive, weight) -> {
          for (int piece : pieces) {
            Vectors.addRange(drive.load(), weight, form, piece * modes, (piece + 1) * modes);
          }
        });
  }

  private void add(Reading reading, ObjDoubleConsumer<Drive> adjoint) {
    all.add(new Meter(reading, Optional.of(adjoint)));
  }

  private static void raise(double[] values, Seam seam, double amount) {
    for (int q = 0; q < seam.size(); q++) {
      values[seam.first() + q] += amount;
    }
  }
}
