package telegraph.internal.run.plane;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.run.Conductors;

class ScanlineTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6})
  void interpolatedPixelsAreThePolynomialsOfTheirPieces(int degree) {
    PlaneSnapshot snapshot =
        (PlaneSnapshot)
            Conductors.run(
                    "conductivity=1 domain=0,1,0,1 holes=disc(0.5,0.5,0.2500001) left=sin(9*y) right=0 cells=4 check=off degree="
                        + degree)
                .state()
                .snapshot();
    PieceMesh mesh = snapshot.space().mesh();
    Pixels pixels = new Pixels(mesh, new double[] {0.1, 1, 0, 0.8}, 97);
    double[][] map = Scanline.map(snapshot, 0, pixels);
    for (int j = 0; j < map.length; j++) {
      for (int i = 0; i < map[j].length; i++) {
        int piece = mesh.pieceAt(pixels.x(i), pixels.y(j));
        assertEquals(
            piece < 0
                ? Double.NaN
                : snapshot.value(
                    0,
                    piece,
                    mesh.frame(piece).across(pixels.x(i)),
                    mesh.frame(piece).up(pixels.y(j))),
            map[j][i],
            1e-11);
      }
    }
  }
}
