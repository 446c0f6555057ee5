package telegraph.internal.monitor;

/** Adds up the work that is announced, and ends a computation before it does too much. */
public final class Budget extends Monitor.Relay {
  /** The work that was announced last would have gone past the limit. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final double limit;
  private double spent;

  public Budget(Monitor next, double limit) {
    super(next);
    this.limit = limit;
  }

  /** One that only counts. */
  public static Budget unlimited(Monitor next) {
    return new Budget(next, Double.POSITIVE_INFINITY);
  }

  @Override
  public synchronized void spend(double work) {
    if (spent + work > limit) {
      throw new Exhausted();
    }
    super.spend(work);
    spent += work;
  }

  public synchronized double spent() {
    return spent;
  }
}
