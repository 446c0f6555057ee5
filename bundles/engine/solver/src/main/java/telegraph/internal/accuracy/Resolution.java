package telegraph.internal.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import telegraph.internal.krylov.BandStep;
import telegraph.internal.krylov.LinearStep;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.survey.Cells;
import telegraph.internal.survey.Reading;
import telegraph.internal.survey.Survey;
import telegraph.internal.text.Numbers;

/** Looks at one state for signs that a reading is off by 5 % or more. It solves nothing. */
public final class Resolution {
  /** The jumps where a reading is taken may be this share of it. */
  private static final double ROUGH = 0.03;

  /** Round-off may be this share of a reading. */
  private static final double NOISY = 0.02;

  /** A leap is right to this share of the largest density that it starts from. */
  private static final double SQUARING_NOISE = 1e-14;

  private Resolution() {}

  /**
   * @param earlier the largest that the root mean square of ρ has been
   */
  public static List<Doubt> doubts(Survey survey, StepMethod method, double earlier) {
    boolean[] isReached = survey.reached();
    List<Reading> reached = new ArrayList<>();
    for (int k = 0; k < isReached.length; k++) {
      if (isReached[k]) {
        reached.add(survey.readings().get(k));
      }
    }
    List<Doubt> doubts = new ArrayList<>();
    belowLeaps(survey, reached, method, earlier).ifPresent(doubts::add);
    astray(survey.cells(), reached).ifPresent(doubts::add);
    rough(survey.cells(), reached).ifPresent(doubts::add);
    doubts.addAll(survey.doubts());
    noisy(reached).ifPresent(doubts::add);
    return doubts;
  }

  /**
   * A cell that attenuates ρ wrongly passes the error on to all that lies behind it. That error is
   * about the square of its relative jump, and no more than the jump times its depth. Where ρ is
   * less than at any reading, it can spoil none.
   */
  private static Optional<Doubt> astray(Cells cells, List<Reading> readings) {
    double faintest =
        readings.stream().mapToDouble(reading -> reading.site().density()).min().orElse(1 / 0.0);
    double sum = 0;
    double most = 0;
    int worst = 0;
    for (int cell = 0; cell < cells.count() && Double.isFinite(faintest); cell++) {
      double jump = Math.min(1, cells.jump(cell) / Math.max(faintest, cells.density(cell)));
      double error = cells.share(cell) * jump * Math.min(jump, cells.depth(cell));
      sum += error;
      // Of cells that are about as bad, the one with the most in it is the cause.
      if (error * cells.density(cell) > most && error > cells.harmless() / cells.count()) {
        most = error * cells.density(cell);
        worst = cell;
      }
    }
    return sum > cells.harmless()
        ? Optional.of(
            Doubt.ofTheMesh(
                "rho falls too steeply for the cell at "
                    + cells.place(worst)
                    + ", which is "
                    + Numbers.rounded(cells.depth(worst), 2)
                    + " attenuation lengths wide"))
        : Optional.empty();
  }

  private static Optional<Doubt> rough(Cells cells, List<Reading> readings) {
    return readings.stream()
        .filter(reading -> reading.site().roughness() > ROUGH)
        .findFirst()
        .map(
            reading ->
                Doubt.ofTheMesh(
                    "the cells are too wide for "
                        + reading.name()
                        + ", as rho jumps by "
                        + Numbers.rounded(cells.jump(reading.site().cell()), 2)
                        + " between them near "
                        + cells.place(reading.site().cell())));
  }

  private static Optional<Doubt> noisy(List<Reading> readings) {
    return readings.stream()
        .filter(reading -> reading.roundOff() > NOISY * Math.max(reading.size(), reading.parts()))
        .findFirst()
        .map(
            reading ->
                new Doubt(
                    reading.name()
                        + " is the small difference of large flows, and its round-off is about "
                        + Numbers.rounded(reading.roundOff(), 1),
                    "raise epsilon, or give the void at that wall some scattering"));
  }

  /** Noise looks like a place that nothing has reached, unless ρ can well have sunk that low. */
  private static Optional<Doubt> belowLeaps(
      Survey survey, List<Reading> reached, StepMethod method, double earlier) {
    if (method.leap() <= 1) {
      return Optional.empty();
    }
    double peak = survey.peak();
    double noise =
        Math.max(peak, earlier)
            * (!method.stepper().equals("krylov")
                ? SQUARING_NOISE
                : method.kernel().equals("sparse")
                    ? LinearStep.plainTolerance(method.leap())
                    : BandStep.TOLERANCE);
    boolean sunk = peak * Math.exp(-survey.opacity()) < 1e4 * noise;
    return (sunk ? survey.readings() : reached)
        .stream()
            .filter(reading -> NOISY * reading.site().density() < noise && noise > 0)
            .findFirst()
            .map(
                reading ->
                    new Doubt(
                        reading.name()
                            + " may be round-off, as leaps of many steps keep rho only to about "
                            + Numbers.rounded(noise, 1),
                        "add leap=off, or tolerance=1e-3"));
  }
}
