package telegraph.internal.plane.operator;

import java.util.OptionalDouble;
import telegraph.internal.linalg.Operator;

/** A matrix of square blocks, from the fields on some sites to those on others. */
public sealed interface PlaneOperator extends Operator
    permits Stencil, Coefficient, BlockMatrix, Pointwise {
  /** Takes the blocks of a row. A column may come twice, and its blocks then add up. */
  interface BlockVisitor {
    /**
     * The block lies row by row in {@code values}, from {@code start} on; it is not to be changed.
     */
    void visit(int column, double[] values, int start);
  }

  Sites rows();

  Sites columns();

  void forEachBlock(int row, BlockVisitor visitor);

  @Override
  default OptionalDouble asNumber() {
    return OptionalDouble.empty();
  }

  /** Adds a multiple of one row to a sum. */
  default void addRowTo(BlockSum sum, int row, double factor) {
    forEachBlock(row, (column, values, start) -> sum.add(row, column, factor, values, start));
  }

  /** Adds one row of this·right to a sum. */
  default void addProductTo(BlockSum sum, int row, PlaneOperator right) {
    int modes = rows().modes();
    forEachBlock(
        row,
        (middle, a, first) ->
            right.forEachBlock(
                middle,
                (column, b, second) ->
                    Blocks.addProduct(modes, 1, a, first, b, second, sum.block(row, column))));
  }
}
