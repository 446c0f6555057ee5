package telegraph.internal.band;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.linalg.Vectors;

/** Every banded operation against its dense twin, on meshes longer and shorter than the band. */
class BandMatrixTest {
  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  static BlockRow randomRow(Random random, int size) {
    int first = -random.nextInt(4);
    BlockRow row = BlockRow.blank(size, size, first, first + random.nextInt(6));
    for (double[] line : row.lines()) {
      Arrays.setAll(line, j -> random.nextGaussian());
    }
    return row;
  }

  static BandMatrix randomMatrix(Random random, int cells, int size) {
    int[] exceptions = IntStream.range(0, cells).filter(c -> random.nextInt(6) == 0).toArray();
    return BandMatrix.of(cells, randomRow(random, size), exceptions, c -> randomRow(random, size));
  }

  static void assertClose(DMatrixRMaj expected, BandMatrix actual) {
    assertTrue(MatrixFeatures_DDRM.isEquals(expected, actual.toDense(), 1e-12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void algebraEqualsDenseAlgebra(int seed) {
    Random random = new Random(seed);
    int cells = 1 + seed;
    int size = 1 + random.nextInt(4);
    BandMatrix a = randomMatrix(random, cells, size);
    BandMatrix b = randomMatrix(random, cells, size);
    assertClose(CommonOps_DDRM.mult(a.toDense(), b.toDense(), null), a.times(b));
    assertClose(CommonOps_DDRM.subtract(a.toDense(), b.toDense(), null), a.minus(b));
    assertClose(CommonOps_DDRM.transpose(a.toDense(), null), a.transpose());
    assertClose(a.toDense(), a.folded());
    double[] x = Vectors.noise(cells * size);
    assertArrayEquals(
        CommonOps_DDRM.mult(a.toDense(), new DMatrixRMaj(x), null).data, a.apply(x), 1e-12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void lanczosFindsTheLargestSingularValue(int seed) {
    BandMatrix a = randomMatrix(new Random(seed), 1 + seed, 2);
    assertEquals(1, Lanczos.norm(a, 1e-12) / NormOps_DDRM.inducedP2(a.toDense()), 1e-9);
  }

  @Test
  void groupsAcrossThePeriodicEndAreInverted() {
    SortedMap<Integer, BlockRow> rows = new TreeMap<>();
    rows.put(0, new BlockRow(-1, 1, new double[][] {{1, 3}}));
    rows.put(5, new BlockRow(0, 1, new double[][] {{2, 1}}));
    BandMatrix norm = BandMatrix.of(6, BlockRow.diagonal(new double[] {4}), rows);
    assertClose(CommonOps_DDRM.identity(6), norm.checkedInverse().times(norm));
    BandMatrix root = norm.cholesky();
    assertClose(norm.toDense(), root.transpose().times(root));
    assertThrows(IllegalArgumentException.class, () -> norm.scaled(-1).cholesky());
  }

  @Test
  void theInverseRefusesASingularBlockHoweverItIsScaled() {
    Random random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      int size = 2 + trial % 6;
      double[][] block = new double[size][size];
      for (int i = 0; i + 1 < size; i++) {
        Arrays.setAll(block[i], j -> random.nextGaussian());
        Vectors.addTo(block[size - 1], random.nextGaussian(), block[i]);
      }
      for (int i = 0; i < size; i++) {
        block[i] = Vectors.scaled(Math.pow(10, random.nextInt(61) - 30), block[i]);
      }
      assertThrows(
          IllegalArgumentException.class,
          () -> BandMatrix.uniform(2, BlockRow.single(0, block)).checkedInverse());
    }
    double[][] regular = {{2e-30, 1e-30}, {1e30, 1e30}};
    assertEquals(
        1e30,
        BandMatrix.uniform(2, BlockRow.single(0, regular)).checkedInverse().common().get(0, 0, 0),
        1e15);
  }

  @Test
  void longRunsStayRunsInProductsAndTransposes() {
    BlockRow[] rows = {
      BlockRow.single(-1, new double[][] {{2}}),
      new BlockRow(-1, 1, new double[][] {{1, 3, 5}}),
      BlockRow.single(1, new double[][] {{7}})
    };
    BandMatrix matrix =
        BandMatrix.ofRuns(90, rows[1], new int[] {0, 30, 60}, cell -> rows[cell / 30]);
    BandMatrix product = matrix.transpose().times(matrix);
    assertArrayEquals(
        CommonOps_DDRM.multTransA(matrix.toDense(), matrix.toDense(), null).data,
        product.toDense().data);
    assertTrue(product.runs() < 20);
  }
}
