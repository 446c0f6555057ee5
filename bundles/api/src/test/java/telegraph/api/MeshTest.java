package telegraph.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeshTest {
  private final Mesh mesh =
      Mesh.uniform(0, 4, 4)
          .withSplits(
              List.of(
                  new Mesh.Split(3, List.of(1.0, 1e-30)),
                  new Mesh.Split(1, List.of(0.25, 0.25, 0.5))));

  @Test
  void piecesKeepTheirPlaceAndSize() {
    assertArrayEquals(
        new int[] {0, 1, 1, 1, 2, 3, 3}, IntStream.range(0, 7).map(mesh::parent).toArray());
    assertArrayEquals(
        new int[] {0, -1, 0, 1, 0, -1, 1}, IntStream.range(0, 7).map(mesh::outwardSide).toArray());
    assertEquals(List.of(1, 2, 6), mesh.smallCells());
    assertEquals(1e-30, mesh.fraction(-1));
    assertEquals(1.375, mesh.position(2, 0));
  }

  @Test
  void piecesMustFillTheirCell() {
    assertThrows(IllegalArgumentException.class, () -> new Mesh.Split(0, List.of(0.5, 0.4)));
    assertThrows(IllegalArgumentException.class, () -> new Mesh.Split(0, List.of(1.0, 0.0)));
  }

  @Test
  void aPatchIntegratesExtendedPolynomialsExactly() {
    Space space = Space.of(mesh, Quadrature.gauss(3));
    double[] square = new double[space.size()];
    Arrays.setAll(square, k -> Math.pow(mesh.position(k / 3, space.basis().node(k % 3)), 2));
    Patch patch = space.patch(2);
    Form form = patch.integral(patch.polynomial(-2), patch.polynomial(1).dx());
    double[] image = form.apply(square);
    double value = IntStream.range(0, image.length).mapToDouble(k -> image[k] * square[k]).sum();
    assertEquals((Math.pow(1.5, 4) - Math.pow(1.25, 4)) / 2, value, 1e-13, "∫ x²·2x");
  }
}
