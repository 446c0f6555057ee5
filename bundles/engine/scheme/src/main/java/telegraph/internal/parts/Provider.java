package telegraph.internal.parts;

/**
 * Describes one registered service without holding it.
 *
 * @param id the framework's number for the registration, which changes when a bundle is updated
 */
public record Provider(
    Kind kind,
    String name,
    String bundle,
    String version,
    int ranking,
    long id,
    boolean onLine,
    boolean inPlane) {
  /** Only a stabilization may serve one dimension alone. */
  public boolean serves(boolean plane) {
    return plane ? inPlane : onLine;
  }

  /** For messages. */
  public String label() {
    return kind.key() + " '" + name + "' (bundle " + bundle + " " + version + ")";
  }
}
