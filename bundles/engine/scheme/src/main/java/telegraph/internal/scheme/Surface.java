package telegraph.internal.scheme;

/**
 * A wall, as an engineer reads it.
 *
 * @param name a side of the box, a row of the table, or the shapes
 * @param outflow NaN if it is infinite
 * @param least of the main field on it, as is the greatest
 */
public record Surface(
    String name, double size, double outflow, double mean, Extreme least, Extreme greatest) {}
