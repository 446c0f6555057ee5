package telegraph.internal.plane.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Side;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.operator.BlockSum;
import telegraph.internal.plane.operator.Stencil;
import telegraph.internal.plane.space.PlaneSpace;

/** Reads the rows of regular cells off the middle of a small uncut grid. */
final class Stencils {
  private static final int MIDDLE = 4;

  /** Entries below this share of a row's largest are round-off, which a kernel need not compute. */
  private static final double NOISE = 1e-12;

  private Stencils() {}

  static List<Stencil> of(PlaneSpace space, List<Form> forms, BitSet regular) {
    Grid own = space.grid();
    Grid grid = new Grid(0, 3 * own.dx(), 0, 3 * own.dy(), 3, 3, true, true);
    CutMesh mesh = CutMesh.of(grid, List.of(Region.BACKGROUND));
    StabilizationTerms none = new StabilizationTerms(new PlaneSpace(mesh, space.degree()));
    FormAssembly assembly = new FormAssembly(none, forms, piece -> 1);
    assembly.addPiece(MIDDLE, mesh.faces(MIDDLE));
    int row = none.polynomials().own(MIDDLE).site();
    double noise = NOISE / Math.max(own.dx(), own.dy());
    List<Stencil> stencils = new ArrayList<>();
    for (int f = 0; f < forms.size(); f++) {
      BlockSum sum = assembly.sums().get(f);
      double least =
          noise * Math.max(Math.abs(forms.get(f).central()), Math.abs(forms.get(f).onGrid()));
      Map<Side, double[]> arms = new EnumMap<>(Side.class);
      for (Side side : Side.values()) {
        int column = none.polynomials().own(grid.beyond(MIDDLE, side)).site();
        double[] arm = cleaned(sum.block(row, column), least);
        if (Vectors.maxAbs(arm) > 0) {
          arms.put(side, arm);
        }
      }
      stencils.add(new Stencil(space.pieces(), regular, cleaned(sum.block(row, row), least), arms));
    }
    return stencils;
  }

  private static double[] cleaned(double[] block, double least) {
    Arrays.setAll(block, i -> Math.abs(block[i]) < least ? 0 : block[i]);
    return block;
  }
}
