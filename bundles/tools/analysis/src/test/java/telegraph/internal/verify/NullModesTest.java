package telegraph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Shape;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plane.forms.StabilizationTerms;
import telegraph.internal.plane.space.PlaneSpace;

/** The check for false null modes fails when it should, and only then. */
class NullModesTest {
  /** K is 1/σh, so this σ takes it away and changes nothing else. */
  private static final double WITHOUT_K = 1e300;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aMaterialOnGridLinesFailsWithoutThePenalty(int degree) {
    Region middle = new Region(Shape.box(0.25, 0.75, 0.25, 0.75), false);
    assertTrue(jumps(middle, degree, WITHOUT_K) > 1e3 * NullModes.LIMIT);
    assertEquals(0, jumps(middle, degree, 1), NullModes.LIMIT);
  }

  @Test
  void separatePartsAndNarrowSlotsPass() {
    for (double top : new double[] {2, 0.99, 1 - 1e-4, 1 - 1e-6}) {
      assertEquals(0, jumps(new Region(Shape.box(0.3, 0.7, -1, top), true), 2, 1), NullModes.LIMIT);
    }
  }

  private static double jumps(Region region, int degree, double scattering) {
    CutMesh mesh =
        CutMesh.of(new Grid(0, 1, 0, 1, 8, 8, false, false), List.of(Region.BACKGROUND, region));
    return NullModes.jumps(
        new StabilizationTerms(new PlaneSpace(mesh, degree)),
        piece -> scattering,
        Monitor.of(warning -> {}, () -> false));
  }
}
