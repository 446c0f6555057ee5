package telegraph.internal.commands;

import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.internal.solver.Simulation;

/** What lasts from one command to the next: the open simulation, and the wish to stop. */
public final class Session {
  private volatile @Nullable Simulation simulation;
  private volatile @Nullable Feedback running;

  /** Asks the running command to stop. False if there is none, or it was asked before. */
  public boolean requestStop() {
    Feedback feedback = running;
    return feedback != null && feedback.requestStop();
  }

  void setRunning(@Nullable Feedback feedback) {
    running = feedback;
  }

  Simulation simulation() {
    Simulation open = simulation;
    if (open == null) {
      throw new InputException("no simulation is open: begin with start");
    }
    return open;
  }

  void keep(Simulation next) {
    simulation = next;
  }
}
