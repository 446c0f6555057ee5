package telegraph.internal.plot;

import java.util.List;

/**
 * Lines of one kind in the plane, such as the walls.
 *
 * @param strokes each as x₁, y₁, x₂, y₂, …
 * @param width in points
 * @param colour as 0xRRGGBB
 */
public record Outline(String label, List<double[]> strokes, double width, int colour) {}
