package telegraph.internal.band;

import java.util.ArrayList;
import java.util.List;

/** Σ weight·left·right, row by row and with no matrix for any of its terms. */
public final class SumOfProducts {
  private final List<Product> products = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  public void add(double weight, BandMatrix left, BandMatrix right) {
    products.add(new Product(left, right));
    weights.add(weight);
  }

  /** Of one term or more. */
  public BandMatrix matrix() {
    int cells = products.get(0).left().cells();
    int[] starts = {0};
    for (int k = 0; k < products.size() && starts.length < cells; k++) {
      starts = CellSets.union(starts, products.get(k).starts());
    }
    BlockRow common = row(0, true);
    return BandMatrix.ofRuns(
        cells, common, starts, cell -> isCommon(cell) ? common : row(cell, false));
  }

  private boolean isCommon(int cell) {
    for (Product product : products) {
      if (!product.isCommon(cell)) {
        return false;
      }
    }
    return true;
  }

  private BlockRow row(int cell, boolean common) {
    int first = Integer.MAX_VALUE;
    int last = Integer.MIN_VALUE;
    for (Product product : products) {
      BlockRow left = common ? product.left().common() : product.left().row(cell);
      for (int offset = left.first(), end = left.last(); offset <= end; offset++) {
        BlockRow right = common ? product.right().common() : product.right().row(cell + offset);
        if (right.lines()[0].length > 0) {
          first = Math.min(first, offset + right.first());
          last = Math.max(last, offset + right.last());
        }
      }
    }
    int height = products.get(0).left().height();
    int columns = products.get(0).right().common().columns();
    if (first > last) {
      return BlockRow.zero(height, columns);
    }
    BlockRow sum = BlockRow.blank(height, columns, first, last);
    for (int k = 0; k < products.size(); k++) {
      Product product = products.get(k);
      BlockRow left = common ? product.left().common() : product.left().row(cell);
      for (int offset = left.first(), end = left.last(); offset <= end; offset++) {
        add(
            sum,
            weights.get(k),
            left,
            offset,
            common ? product.right().common() : product.right().row(cell + offset));
      }
    }
    return sum.trimmed();
  }

  /** The share of the block of {@code left} at this offset. */
  private static void add(BlockRow sum, double weight, BlockRow left, int offset, BlockRow right) {
    int shift = (offset + right.first() - sum.first()) * sum.columns();
    int block = (offset - left.first()) * left.columns();
    for (int i = 0; i < sum.height(); i++) {
      for (int j = 0; j < left.columns(); j++) {
        double entry = left.lines()[i][block + j];
        if (entry != 0) {
          BlockRow.addTo(sum.lines()[i], shift, weight * entry, right.lines()[j]);
        }
      }
    }
  }
}
