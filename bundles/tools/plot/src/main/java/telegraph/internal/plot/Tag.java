package telegraph.internal.plot;

import java.util.List;

/**
 * A few words on a map. They stand at the first of their places where they hide no other tag, and
 * are left out if there is none.
 *
 * @param places each as x and y
 * @param points whether they stand aside with a line to their place, and not on it
 */
public record Tag(String text, List<double[]> places, boolean points) {}
