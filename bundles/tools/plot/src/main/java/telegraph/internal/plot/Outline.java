package telegraph.internal.plot;

import java.util.List;

/**
 * Lines of one kind in the plane, such as the walls.
 *
 * @param strokes each as x₁, y₁, x₂, y₂, …
 * @param width in points
 * @param colour as 0xRRGGBB
 * @param areas to be tinted: each is some closed strokes, and holds what an odd number of them do
 */
public record Outline(
    String label, List<double[]> strokes, double width, int colour, List<List<double[]>> areas) {
  /** Lines alone. */
  public Outline(String label, List<double[]> strokes, double width, int colour) {
    this(label, strokes, width, colour, List.of());
  }
}
