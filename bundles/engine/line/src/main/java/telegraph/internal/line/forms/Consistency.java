package telegraph.internal.line.forms;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import telegraph.api.Blend;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.band.CellSets;
import telegraph.internal.linalg.Vectors;

/**
 * How far a discretization is from conserving mass and from being exact, relative to the size of
 * its forms.
 */
public final class Consistency {
  private static final List<Blend> FORMS = List.of(Blend.MINUS, Blend.PLUS, Blend.CENTRAL);

  private Consistency() {}

  /** Of 1ᵀQ = 0 but for the walls' traces, and of 1ᵀM and 1ᵀMP being the quadrature. */
  public static double conservation(Discretization forms) {
    BandMatrix mass = forms.space().mass().adapt(BandMatrix.class);
    double defect =
        largestColumnSum(forms.norm().times(forms.projection()).minus(mass))
            / forms.norm().maxAbs();
    for (Blend blend : FORMS) {
      BandMatrix form = forms.form(blend);
      defect =
          Math.max(
              defect,
              largestColumnSum(form.minus(forms.boundary()))
                  / Math.max(Double.MIN_NORMAL, form.maxAbs()));
    }
    return defect;
  }

  /**
   * Of Q·xᵏ = M·k·xᵏ⁻¹ line by line, with x counted from each cell, as no polynomial is periodic.
   */
  public static double exactness(Discretization forms) {
    Space space = forms.space();
    double defect = 0;
    for (Blend blend : FORMS) {
      BandMatrix form = forms.form(blend);
      for (int cell : CellSets.excerpt(form, forms.norm())) {
        BlockRow q = form.row(cell);
        BlockRow m = forms.norm().row(cell).scaled(1 / space.mesh().spacing());
        double[] qNodes = localNodes(space, cell, q, 0);
        double[] mNodes = localNodes(space, cell, m, 0);
        for (int i = 0; i <= space.degree(); i++) {
          double size = Vectors.maxAbs(q.lines()[i]) + Vectors.maxAbs(m.lines()[i]);
          for (int k = 0; k <= space.degree(); k++) {
            double miss =
                Vectors.dot(q.lines()[i], powers(qNodes, k))
                    - k * Vectors.dot(m.lines()[i], powers(mNodes, Math.max(0, k - 1)));
            defect =
                Math.max(
                    defect, Math.abs(miss) / size / Math.max(1, Vectors.maxAbs(powers(qNodes, k))));
          }
        }
      }
    }
    return defect;
  }

  /**
   * A cell at an interface that the stabilization reaches across. A flux sees only the value at the
   * face, so it misses the polynomials of the far side that vanish there; nothing else may see that
   * side.
   */
  public static OptionalInt crossedInterface(Discretization forms) {
    Mesh mesh = forms.space().mesh();
    List<BandMatrix> fluxes =
        mesh.interfaces().isEmpty()
            ? List.of()
            : List.of(forms.form(Blend.MINUS), forms.form(Blend.PLUS));
    for (int right : mesh.interfaces()) {
      boolean small =
          mesh.isSmall(right - 2)
              || mesh.isSmall(right - 1)
              || mesh.isSmall(right)
              || mesh.isSmall(right + 1);
      for (int cell = right - 2; small && cell < right + 2; cell++) {
        for (int k = 0; k <= forms.space().degree(); k++) {
          for (BandMatrix matrix : k == 0 ? List.of(forms.norm(), forms.projection()) : fluxes) {
            if (seesAcross(forms.space(), matrix.row(cell), cell, right - cell, k)) {
              return OptionalInt.of(right);
            }
          }
        }
      }
    }
    return OptionalInt.empty();
  }

  /**
   * Whether a row sees xᵏ on the far side of the left face of the cell at an offset, where x = 0.
   */
  private static boolean seesAcross(Space space, BlockRow row, int cell, int face, int k) {
    double[] far = powers(localNodes(space, cell, row, face), k);
    for (int j = 0; j < far.length; j++) {
      far[j] = (row.first() + j / row.columns() >= face) == (face > 0) ? far[j] : 0;
    }
    for (double[] line : row.lines()) {
      if (Math.abs(Vectors.dot(line, far))
          > 1e-9 * Vectors.maxAbs(line) * Math.max(1, Vectors.maxAbs(far))) {
        return true;
      }
    }
    return false;
  }

  private static double largestColumnSum(BandMatrix matrix) {
    BandMatrix transpose = matrix.transpose();
    BandMatrix columns = transpose.select(CellSets.excerpt(transpose));
    return Vectors.maxAbs(columns.apply(Vectors.filled(columns.cells() * columns.height(), 1)));
  }

  /**
   * The nodes that a row reads, in units of Δx from the left face of the cell at the offset {@code
   * origin}.
   */
  private static double[] localNodes(Space space, int cell, BlockRow row, int origin) {
    Mesh mesh = space.mesh();
    double left = 0;
    for (int d = Math.min(origin, row.first()); d < Math.max(origin, row.first()); d++) {
      left += Integer.signum(row.first() - origin) * mesh.fraction(cell + d);
    }
    double[] x = new double[row.lines()[0].length];
    for (int j = 0; j < x.length; j++) {
      double fraction = mesh.fraction(cell + row.first() + j / row.columns());
      x[j] = left + fraction * (space.basis().node(j % row.columns()) + 1) / 2;
      left += j % row.columns() == space.degree() ? fraction : 0;
    }
    return x;
  }

  private static double[] powers(double[] x, int k) {
    double[] powers = new double[x.length];
    Arrays.setAll(powers, j -> Math.pow(x[j], k));
    return powers;
  }
}
