package telegraph.internal.conservation;

import java.util.List;
import java.util.OptionalInt;
import telegraph.api.RunException;
import telegraph.internal.form.Flow;
import telegraph.internal.setup.Steps;
import telegraph.internal.text.Numbers;

/**
 * Takes one field through time, step by step, and takes a step again at half its length if it
 * fails.
 */
final class March {
  private static final int MOST_HALVINGS = 12;

  /** A run has stalled if its step fell to this share of its first, with a million still to go. */
  private static final double STALLED = 1e-4;

  /** Walls that change are looked at about so many times in a run, however long its steps are. */
  private static final int LOOKS = 512;

  /** It cannot go on; the message says where, when and why. */
  static final class Obstacle extends Exception {
    private static final long serialVersionUID = 1;

    Obstacle(String message) {
      super(message);
    }
  }

  private final DiscreteLaw law;
  private final Flow flow;
  private final RungeKutta method;
  private final double given;
  private final double horizon;
  private double[][] u;
  private double[][] spare;
  private double time;
  private long steps;
  private long retries;
  private double production;
  private double firstStep;
  private double longest;
  private double greatestCourant;

  /**
   * @param given the user's step, or 0
   */
  March(DiscreteLaw law, Flow flow, Progress start, double given, double horizon) {
    this.law = law;
    this.flow = flow;
    this.given = given;
    this.horizon = horizon;
    method = new RungeKutta(law.table(), law.layout(), flow);
    spare = law.layout().field();
    u = goBackTo(start);
  }

  double[][] goBackTo(Progress earlier) {
    u = law.layout().byBlocks(earlier.unknowns());
    time = earlier.time();
    steps = earlier.steps();
    retries = earlier.retries();
    production = earlier.production();
    flow.prepare(u, time)
        .ifPresent(
            piece -> {
              throw new RunException(
                  "the state is not admissible on these cells, near " + law.place(piece));
            });
    return u;
  }

  Progress progress(double now) {
    return new Progress(now, law.layout().byPieces(u), steps, retries, production);
  }

  double time() {
    return time;
  }

  int stages() {
    return method.stages();
  }

  double longest() {
    return longest;
  }

  /** What {@code courant} would have had to be for the longest of the steps. */
  double greatestCourant() {
    return greatestCourant;
  }

  /** The length of the next step, unless it fails. It is infinite if nothing moves. */
  double nextStep() {
    if (given > 0) {
      return given;
    }
    double dt = automatic() / flow.speed();
    double spacing = Math.scalb(1., Math.getExponent(horizon / LOOKS));
    for (double at = (Math.floor(time / spacing) + 1) * spacing;
        flow.hasChangingWalls() && at < Math.min(horizon, time + dt);
        at += spacing) {
      dt = Math.min(dt, Math.max(at - time, 1.5 * automatic() / flow.wallSpeed(at, time)));
    }
    return dt;
  }

  /** Refuses to go on with a step that would never reach the end. */
  void requireHeadway(double dt) throws Obstacle {
    firstStep = firstStep == 0 && Double.isFinite(dt) ? dt : firstStep;
    double remaining = (horizon - time) / dt;
    if (remaining > Steps.MOST || dt < STALLED * firstStep && remaining > 1e7) {
      throw obstacle(
          flow.fastestPiece(),
          "the stable step is " + Numbers.rounded(dt, 2) + ", too short to reach the end");
    }
  }

  void step(double length) throws Obstacle {
    double speed = flow.speed();
    double dt = length;
    for (int halvings = 0; ; halvings++, dt /= 2) {
      OptionalInt fault =
          method.step(u, spare, time, dt, given > 0 ? Double.POSITIVE_INFINITY : automatic() / dt);
      if (fault.isEmpty()) {
        break;
      }
      if (halvings > 0) {
        flow.calm(u);
      }
      flow.prepare(u, time);
      retries++;
      if (halvings == MOST_HALVINGS) {
        throw obstacle(fault.getAsInt(), "no step keeps the state admissible, however short");
      }
    }
    double[][] before = u;
    u = spare;
    spare = before;
    time += dt;
    steps++;
    production = Math.max(production, method.production());
    longest = Math.max(longest, dt);
    greatestCourant = Math.max(greatestCourant, dt * speed / law.reach());
  }

  /** Δt·s. */
  private double automatic() {
    return law.setup().parameters().get(DiscreteLaw.COURANT)
        * law.reach()
        / law.setup().stepDivisor();
  }

  private Obstacle obstacle(int piece, String cause) {
    List<String> positive = law.variables().positive();
    return new Obstacle(
        "the run cannot go on at t = "
            + Numbers.rounded(time, 6)
            + " near "
            + law.place(piece)
            + ": "
            + cause
            + (positive.isEmpty()
                ? ""
                : "; " + String.join(" and ", positive) + " must stay well above zero"));
  }
}
