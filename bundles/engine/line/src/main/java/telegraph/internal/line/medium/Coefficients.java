package telegraph.internal.line.medium;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Quadrature;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.formula.Formula;
import telegraph.internal.line.model.Medium;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.text.Numbers;

/** Turns scattering or absorption into an operator that keeps the energy estimate. */
public final class Coefficients {
  /** With ε down to 1e-100, larger values could overflow. */
  private static final double LARGEST = 1e50;

  private final Layering layering;
  private final Function<MaterialsTable.Layer, Formula> choice;
  private double least = Double.POSITIVE_INFINITY;
  private double most;
  private double integral;
  private int leastCell;
  private int leastNode;

  private Coefficients(Layering layering, Function<MaterialsTable.Layer, Formula> choice) {
    this.layering = layering;
    this.choice = choice;
  }

  /**
   * M⁻¹N with N = σ^½·M·σ^½, and with PᵀNP + (I − P)ᵀN(I − P) for N where there is a projection. It
   * is σ itself wherever σ commutes with M and P, and the rest is added to that, so that an
   * ill-conditioned M spoils no constant σ.
   */
  public static Medium.Coefficient of(
      Layering layering,
      Function<MaterialsTable.Layer, Formula> choice,
      BandMatrix norm,
      BandMatrix normInverse,
      BandMatrix projection) {
    Coefficients values = new Coefficients(layering, choice);
    BandMatrix operator = values.diagonal();
    if (values.least < values.most && norm.reach() > 0) {
      BandMatrix root = operator.map(Coefficients::root);
      BandMatrix commutator = root.times(norm).minus(norm.times(root));
      operator =
          commutator.maxAbs() == 0
              ? operator
              : operator.plus(normInverse.times(commutator).times(root));
    }
    if (values.least < values.most && projection.runs() > 1) {
      BandMatrix commutator = operator.times(projection).minus(projection.times(operator));
      operator =
          commutator.maxAbs() == 0
              ? operator
              : operator.minus(commutator).plus(projection.times(commutator).scaled(2));
    }
    return new Medium.Coefficient(
        operator,
        values.least,
        values.integral / layering.space().mesh().backgroundCells(),
        values.most,
        values.describe(values.leastCell, values.leastNode, values.least));
  }

  /** At one node. */
  public static double at(
      Layering layering, Function<MaterialsTable.Layer, Formula> choice, int cell, int node) {
    return new Coefficients(layering, choice).value(cell, node);
  }

  private BandMatrix diagonal() {
    Mesh mesh = layering.space().mesh();
    Map<Integer, BlockRow> rows = new LinkedHashMap<>();
    BlockRow last = null;
    BlockRow thinnest = null;
    for (int index = 0; index < layering.count(); index++) {
      int end = layering.start(index + 1);
      boolean graded = choice.apply(layering.layer(index)).uses("x");
      for (int cell = layering.start(index), next; cell < end; cell = next) {
        next = graded ? cell + 1 : end;
        double before = least;
        BlockRow row =
            row(
                cell,
                mesh.parent(next - 1)
                    + mesh.start(next - 1)
                    + mesh.fraction(next - 1)
                    - mesh.parent(cell)
                    - mesh.start(cell));
        if (last == null || !row.hasTheEntriesOf(last)) {
          last = row;
          rows.put(cell, row);
        }
        thinnest = least < before ? last : thinnest;
      }
    }
    int[] starts = new int[rows.size()];
    int count = 0;
    for (int start : rows.keySet()) {
      starts[count++] = start;
    }
    return BandMatrix.ofRuns(
        mesh.cells(),
        Objects.requireNonNull(thinnest),
        starts,
        cell -> Objects.requireNonNull(rows.get(cell)));
  }

  /** For a cell that stands for so many background cells. */
  private BlockRow row(int cell, double length) {
    Quadrature basis = layering.space().basis();
    double[] values = new double[basis.size()];
    for (int node = 0; node < values.length; node++) {
      values[node] = value(cell, node);
      integral += length * basis.weight(node) / 2 * values[node];
      most = Math.max(most, values[node]);
      if (values[node] < least) {
        least = values[node];
        leastCell = cell;
        leastNode = node;
      }
    }
    return BlockRow.diagonal(values);
  }

  private double value(int cell, int node) {
    double value = choice.apply(layering.of(cell)).at(layering.position(cell, node)) + 0.0;
    if (value < 0 || value > LARGEST) {
      throw new InputException(
          describe(cell, node, value)
              + (value < 0 ? ", but must not be negative" : ", past the limit of 1e50"));
    }
    return value;
  }

  private String describe(int cell, int node, double value) {
    return choice.apply(layering.of(cell)).what()
        + ": is "
        + Numbers.brief(value)
        + " at x = "
        + Numbers.brief(layering.position(cell, node));
  }

  private static BlockRow root(BlockRow diagonal) {
    double[] roots = new double[diagonal.height()];
    Arrays.setAll(roots, i -> Math.sqrt(diagonal.get(i, 0, i)));
    return BlockRow.diagonal(roots);
  }
}
