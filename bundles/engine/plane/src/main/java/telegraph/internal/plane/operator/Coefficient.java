package telegraph.internal.plane.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.linalg.LocalOperator;
import telegraph.internal.linalg.Vectors;

/**
 * One number for each region, but for some pieces that have rows of blocks instead. Those rows
 * couple small groups: every piece that one reads has such a row too.
 */
public final class Coefficient implements PlaneOperator, LocalOperator<Coefficient> {
  private final double[] numbers;
  private final BlockMatrix blocks;

  /** Takes the array over. The number of a region counts only if it has a piece without blocks. */
  public Coefficient(double[] numbers, BlockMatrix blocks) {
    this.numbers = numbers;
    this.blocks = blocks;
  }

  public static Coefficient constant(Sites pieces, double value) {
    return new Coefficient(
        Vectors.filled(pieces.mesh().regions().size(), value), BlockMatrix.zero(pieces, pieces));
  }

  /** This plus a matrix, whose rows and columns become groups. */
  public Coefficient plus(BlockMatrix matrix) {
    BlockSum sum = new BlockSum(rows().modes());
    int[] touched = union(matrix.storedRows(), matrix.transposed().storedRows());
    for (int row : union(blocks.storedRows(), touched)) {
      addRowTo(sum, row, 1);
      matrix.addRowTo(sum, row, 1);
    }
    return new Coefficient(numbers, BlockMatrix.of(sum, rows(), rows()));
  }

  @Override
  public Sites rows() {
    return blocks.rows();
  }

  @Override
  public Sites columns() {
    return blocks.rows();
  }

  /** It holds for the pieces of the region that have no {@link #blocks}. */
  public double number(int region) {
    return numbers[region];
  }

  public BlockMatrix blocks() {
    return blocks;
  }

  @Override
  public void forEachBlock(int row, BlockVisitor visitor) {
    if (blocks.hasRow(row)) {
      blocks.forEachBlock(row, visitor);
    } else {
      visitor.visit(row, Blocks.identity(rows().modes(), numbers[rows().region(row)]), 0);
    }
  }

  @Override
  public double[] apply(double[] field) {
    Sites pieces = rows();
    int modes = pieces.modes();
    double[] result = new double[field.length];
    for (int piece = 0; piece < pieces.count(); piece++) {
      double number = numbers[pieces.region(piece)];
      for (int i = piece * modes; i < (piece + 1) * modes; i++) {
        result[i] = number * field[i];
      }
    }
    blocks.replaceRows(field, result);
    return result;
  }

  @Override
  public OptionalDouble asNumber() {
    PieceMesh mesh = rows().mesh();
    OptionalDouble common = OptionalDouble.empty();
    for (int region = 0; region < numbers.length; region++) {
      if (!mesh.regions().get(region).solid() && mesh.regionArea(region) > 0) {
        if (blocks.blocks() > 0 || common.isPresent() && common.getAsDouble() != numbers[region]) {
          return OptionalDouble.empty();
        }
        common = OptionalDouble.of(numbers[region]);
      }
    }
    return common;
  }

  @Override
  public int reach() {
    return blocks.reach();
  }

  @Override
  public Coefficient identity() {
    return constant(rows(), 1);
  }

  @Override
  public Coefficient scaled(double factor) {
    BlockSum sum = new BlockSum(rows().modes());
    for (int row : factor == 0 ? new int[0] : blocks.storedRows()) {
      addRowTo(sum, row, factor);
    }
    return with(region -> factor * numbers[region], sum);
  }

  @Override
  public Coefficient plus(Coefficient other) {
    BlockSum sum = new BlockSum(rows().modes());
    for (int row : union(blocks.storedRows(), other.blocks.storedRows())) {
      addRowTo(sum, row, 1);
      other.addRowTo(sum, row, 1);
    }
    return with(region -> numbers[region] + other.numbers[region], sum);
  }

  @Override
  public Coefficient times(Coefficient right) {
    BlockSum sum = new BlockSum(rows().modes());
    for (int row : union(blocks.storedRows(), right.blocks.storedRows())) {
      addProductTo(sum, row, right);
    }
    return with(region -> numbers[region] * right.numbers[region], sum);
  }

  public Coefficient transposed() {
    return new Coefficient(numbers, blocks.transposed());
  }

  @Override
  public Coefficient inverse() {
    return function(
        number -> 1 / number,
        dense -> {
          // Scaled, since the inverse of a small matrix goes through its determinant.
          double scale = 1 / Vectors.maxAbs(dense.data);
          CommonOps_DDRM.scale(scale, dense);
          CommonOps_DDRM.invert(dense);
          CommonOps_DDRM.scale(scale, dense);
          return dense.data;
        });
  }

  /** For a coefficient that is symmetric and not negative. */
  public Coefficient root() {
    return function(
        Math::sqrt,
        dense -> {
          var eigen = DecompositionFactory_DDRM.eig(dense.numRows, true, true);
          if (!eigen.decompose(dense)) {
            throw new ArithmeticException("the eigenvalue iteration did not converge");
          }
          double[] root = new double[dense.data.length];
          for (int k = 0; k < dense.numRows; k++) {
            double[] vector = Objects.requireNonNull(eigen.getEigenVector(k)).data;
            Blocks.addOuter(
                root, Math.sqrt(Math.max(0, eigen.getEigenvalue(k).real)), vector, vector);
          }
          return root;
        });
  }

  /**
   * R with RᵀR equal to a positive coefficient. Unlike the root, it keeps its digits if that is
   * badly scaled.
   */
  public Coefficient factor() {
    return function(
        Math::sqrt,
        dense -> {
          var cholesky = DecompositionFactory_DDRM.chol(false);
          if (!cholesky.decompose(dense)) {
            throw new ArithmeticException("the norm is not positive definite");
          }
          return cholesky.getT(null).data;
        });
  }

  /**
   * @param ofGroup from the matrix of pieces that blocks join to the entries of its image
   */
  private Coefficient function(
      DoubleUnaryOperator ofNumber, Function<DMatrixRMaj, double[]> ofGroup) {
    int modes = rows().modes();
    BlockSum sum = new BlockSum(modes);
    for (List<Integer> group : groups()) {
      int size = group.size() * modes;
      DMatrixRMaj dense = new DMatrixRMaj(size, size);
      for (int r = 0; r < group.size(); r++) {
        int top = r * modes;
        blocks.forEachBlock(
            group.get(r),
            (column, values, start) -> {
              int left = group.indexOf(column) * modes;
              for (int i = 0; i < modes * modes; i++) {
                dense.add(top + i / modes, left + i % modes, values[start + i]);
              }
            });
      }
      double[] image = ofGroup.apply(dense);
      for (int r = 0; r < group.size(); r++) {
        for (int c = 0; c < group.size(); c++) {
          double[] block = sum.block(group.get(r), group.get(c));
          for (int i = 0; i < block.length; i++) {
            block[i] = image[(r * modes + i / modes) * size + c * modes + i % modes];
          }
        }
      }
    }
    return with(region -> ofNumber.applyAsDouble(numbers[region]), sum);
  }

  /** The sets of pieces that blocks join. */
  private List<List<Integer>> groups() {
    List<List<Integer>> groups = new ArrayList<>();
    BlockMatrix transposed = blocks.transposed();
    BitSet seen = new BitSet();
    for (int first : blocks.storedRows()) {
      List<Integer> group = new ArrayList<>();
      BlockVisitor join =
          (piece, values, start) -> {
            if (!seen.get(piece)) {
              seen.set(piece);
              group.add(piece);
            }
          };
      join.visit(first, numbers, 0);
      for (int k = 0; k < group.size(); k++) {
        blocks.forEachBlock(group.get(k), join);
        transposed.forEachBlock(group.get(k), join);
      }
      if (!group.isEmpty()) {
        groups.add(group);
      }
    }
    return groups;
  }

  private Coefficient with(IntToDoubleFunction number, BlockSum sum) {
    double[] all = new double[numbers.length];
    Arrays.setAll(all, number);
    return new Coefficient(all, BlockMatrix.of(sum, rows(), rows()));
  }

  static int[] union(int[] some, int[] others) {
    BitSet all = new BitSet();
    for (int[] rows : List.of(some, others)) {
      for (int row : rows) {
        all.set(row);
      }
    }
    return all.stream().toArray();
  }
}
