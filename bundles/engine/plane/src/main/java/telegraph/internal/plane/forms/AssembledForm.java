package telegraph.internal.plane.forms;

import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.operator.PlaneOperator;

/**
 * A form in two parts, whose sum M⁻¹ turns into regular + lift·near·gather.
 *
 * @param regular its rows on the regular cells
 * @param near all the rest, between the polynomials near cuts and walls
 */
public record AssembledForm(PlaneOperator regular, BlockMatrix near) {}
