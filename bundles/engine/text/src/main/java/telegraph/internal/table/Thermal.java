package telegraph.internal.table;

import java.util.Optional;
import telegraph.internal.formula.Formula;

/**
 * What a row of a table says of heat, in SI units.
 *
 * @param capacity per volume, if the row has one
 */
public record Thermal(Formula conductivity, Optional<Formula> capacity) {}
