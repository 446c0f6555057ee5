package telegraph.internal.survey;

/**
 * One number that people read from a state, with what its accuracy is judged by.
 *
 * @param name for messages
 * @param parts the size of the terms that it is the sum of, which may cancel
 * @param reached whether anything has arrived where it is read; if not, it stands for zero
 */
public record Reading(String name, double value, double parts, boolean reached) {}
