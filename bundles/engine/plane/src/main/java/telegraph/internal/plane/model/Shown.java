package telegraph.internal.plane.model;

import telegraph.internal.program.Field;

/**
 * A field as the forms read it.
 *
 * @param own on the pieces
 * @param near the polynomials that it makes near cuts and walls
 */
record Shown(Field own, Field near) {}
