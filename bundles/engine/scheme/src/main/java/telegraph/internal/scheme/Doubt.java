package telegraph.internal.scheme;

/**
 * A reason why a reading may be off.
 *
 * @param cause where and why, as a clause
 * @param remedy what to type
 */
public record Doubt(String cause, String remedy) {

  /** One that finer cells, a higher degree or more ordinates would remove. */
  public static Doubt ofTheMesh(String cause) {
    return new Doubt(cause, "add tolerance=1e-3, and the run refines what it must");
  }
}
