package telegraph.internal.conduction.forms;

/**
 * What a stabilized piece does not show.
 *
 * @param weights of the piece's rule, for the volume of the body
 * @param gap ũ − u at its points
 */
public record Hidden(int piece, double[] weights, Sampled gap) {}
