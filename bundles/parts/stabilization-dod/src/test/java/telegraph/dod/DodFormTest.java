package telegraph.dod;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import telegraph.api.Form;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Patch;
import telegraph.api.Polynomial;
import telegraph.api.Quadrature;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Upwinding;

/** The regrouped form against the paper's a + J⁰ + J¹, term by term, at moderate α. */
class DodFormTest {
  static Form printed(Space space, Upwinding flux, double leftShare, double lambda) {
    Form sum = space.derivative(flux, Map.of());
    for (int c : space.mesh().smallCells()) {
      Patch cell = space.patch(c);
      Polynomial left = cell.polynomial(-1);
      Polynomial own = cell.polynomial(0);
      Polynomial right = cell.polynomial(1);
      BiFunction<Polynomial, Polynomial, Polynomial> h =
          (a, b) -> a.times(flux.left()).plus(b.times(flux.right()));
      Polynomial across = h.apply(left, right);
      Form j =
          cell.atLeftFace(across.minus(h.apply(left, own)), left.minus(own))
              .plus(cell.atRightFace(across.minus(h.apply(own, right)), own.minus(right)));
      double[] k = {leftShare, -1, 1 - leftShare};
      for (int offset = -1; offset <= 1; offset++) {
        Polynomial u = cell.polynomial(offset);
        Form volume =
            cell.integral(across.minus(u), u.dx())
                .plus(cell.integral(u.times(flux.left()), left.dx()))
                .plus(cell.integral(u.times(flux.right()), right.dx()));
        j = j.plus(volume.times(k[offset + 1]));
      }
      sum = sum.plus(j.times(1 - Math.min(1, space.mesh().fraction(c) / lambda)));
    }
    return sum;
  }

  @Test
  void theRegroupedFormEqualsThePrintedOne() {
    Random random = new Random(4);
    for (int trial = 0; trial < 66; trial++) {
      List<Mesh.Split> splits = new ArrayList<>();
      for (int cell = random.nextInt(2); cell < 8; cell += 2) {
        double f = 0.02 + 0.96 * random.nextDouble();
        splits.add(new Mesh.Split(cell, List.of(f, 1 - f)));
      }
      Space space =
          Space.of(Mesh.uniform(-1, 2, 8).withSplits(splits), Quadrature.gauss(1 + trial % 11));
      double lambda = 0.1 + random.nextDouble();
      double leftShare = random.nextInt(3) / 2.0;
      DodForm form = new DodForm(space, Settings.defaults().with(DodForm.LAMBDA, lambda));
      for (Upwinding flux : Upwinding.values()) {
        Form expected = printed(space, flux, leftShare, lambda);
        assertEquals(
            0, form.of(flux, leftShare).minus(expected).maxAbs(), 1e-12 * expected.maxAbs());
      }
    }
  }

  @Test
  void smallCellsThatMeetAcrossThePeriodicEndAreNamed() {
    Mesh mesh =
        Mesh.uniform(0, 1, 8)
            .withSplits(
                List.of(
                    new Mesh.Split(0, List.of(0.1, 0.9)), new Mesh.Split(7, List.of(0.8, 0.2))));
    String message =
        assertThrows(
                InputException.class,
                () -> new Dod().stabilize(Space.of(mesh, Quadrature.gauss(2)), Settings.defaults()))
            .getMessage();
    assertTrue(
        message.contains("background cell 7") && message.contains("background cell 0"), message);
  }
}
