package telegraph.internal.verify;

import telegraph.internal.report.Row;

/** The rows that {@code verify} reports. */
final class Checks {
  static final double EXACTNESS = 1e-11;

  private Checks() {}

  static Row atMost(String check, double value, double limit, String meaning) {
    return new Row()
        .with("check", check)
        .with("value", Double.isFinite(value) ? value : null)
        .with("limit", limit)
        .with("passed", value <= limit)
        .with("meaning", meaning);
  }

  /** A property to know about, which no scheme fails. */
  static Row fact(String check, Object value, String meaning) {
    return new Row()
        .with("check", check)
        .with("value", value)
        .with("limit", null)
        .with("passed", true)
        .with("meaning", meaning);
  }
}
