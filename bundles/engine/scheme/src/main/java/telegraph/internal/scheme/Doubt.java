package telegraph.internal.scheme;

/**
 * A reason why a reading may be off.
 *
 * @param cause where and why, as a clause
 * @param remedy what to type
 */
public record Doubt(String cause, String remedy) {}
