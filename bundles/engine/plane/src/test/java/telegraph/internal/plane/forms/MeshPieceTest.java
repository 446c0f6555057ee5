package telegraph.internal.plane.forms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.plane.Fit;
import telegraph.api.plane.Piece;
import telegraph.api.plane.Vector;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.LineMesh;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Rule;
import telegraph.internal.geometry.Shape;
import telegraph.internal.geometry.Tree;
import telegraph.internal.geometry.TreeMesh;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.space.PlaneSpace;

/** The places, normals and weighted fits that a stabilization sees, on every kind of mesh. */
class MeshPieceTest {
  private static final Grid PERIODIC = new Grid(0, 8, 0, 4, 8, 8, true, true);
  private static final List<Region> HOLE =
      List.of(Region.BACKGROUND, new Region(Shape.disc(1.6, 1.55, 1.43), true));

  static Stream<PieceMesh> meshes() {
    return Stream.of(
        CutMesh.of(PERIODIC, HOLE),
        TreeMesh.of(
            new Tree(PERIODIC, Set.of(new Tree.Cell(0, 0, 3), new Tree.Cell(0, 2, 2))), HOLE),
        LineMesh.of(new double[] {0, 1e-9, 2.3, 8}, 8, true));
  }

  private static Piece piece(PieceMesh mesh, int index) {
    return new MeshPiece(new MeshPiece.Adjacency(mesh), index);
  }

  private static void assertVector(double x, double y, Vector actual) {
    assertArrayEquals(new double[] {x, y}, new double[] {actual.x(), actual.y()}, 1e-12);
  }

  @Test
  void aCornerHasTheCentroidAndTheNormalsOfItsTriangle() {
    CutMesh mesh =
        CutMesh.of(
            new Grid(0, 8, 0, 4, 4, 4, false, false),
            List.of(
                Region.BACKGROUND, new Region(Shape.polygon(0, 2.8, 2.8, 0, 20, 0, 0, 20), true)));
    Piece corner = piece(mesh, mesh.pieceAt(0.1, 2.1));
    assertVector(0.8 / 3, 2 + 0.8 / 3, corner.centroid());
    // The slope and the side of the box are both walls.
    assertVector(0, 1, corner.wallNormal().orElseThrow());
    Piece below = piece(mesh, mesh.pieceAt(0.1, 1.1));
    assertVector(0, -1, corner.normal(below));
    assertVector(0, 1, below.normal(corner));
    assertVector(0, 0, corner.normal(piece(mesh, 0)));
  }

  @Test
  void aStraightChannelHasNoWallNormal() {
    CutMesh mesh =
        CutMesh.of(
            PERIODIC, List.of(Region.BACKGROUND, new Region(Shape.box(-1, 9, 1.1, 1.2), false)));
    assertEquals(Optional.empty(), piece(mesh, mesh.pieceAt(3.5, 1.15)).wallNormal());
    assertEquals(Optional.empty(), piece(mesh, mesh.pieceAt(3.5, 3.2)).wallNormal());
    assertVector(0, 1, piece(mesh, mesh.pieceAt(3.5, 1.05)).wallNormal().orElseThrow());
  }

  /** ∮ n = 0, and the way to a neighbour is that between the centroids, up to a period. */
  @ParameterizedTest
  @MethodSource("meshes")
  void normalsAndOffsetsFitTogether(PieceMesh mesh) {
    int wrapped = 0;
    for (int index = 0; index < mesh.pieces(); index++) {
      Piece piece = piece(mesh, index);
      Vector inward = Vector.ZERO;
      for (Piece other : piece.neighbours()) {
        inward = inward.plus(piece.normal(other).times(piece.contact(other)));
        Vector offset = piece.offset(other);
        assertTrue(offset.dot(piece.normal(other)) > 0 && offset.length() < 2);
        Vector gap = piece.centroid().plus(offset).plus(other.centroid().times(-1));
        assertVector(
            0, 0, new Vector(Math.IEEEremainder(gap.x(), 8), Math.IEEEremainder(gap.y(), 4)));
        wrapped += gap.length() > 1 ? 1 : 0;
      }
      assertVector(
          0, 0, inward.plus(piece.wallNormal().orElse(Vector.ZERO).times(inward.length())));
    }
    assertEquals(mesh.dimension() == 2, wrapped > 0, "the line's ends meet at an interface");
  }

  /** The residual is orthogonal to the basis under the weights, and the first mode is the mean. */
  @ParameterizedTest
  @MethodSource("meshes")
  void aWeightedFitSolvesItsNormalEquations(PieceMesh mesh) {
    Random random = new Random(29);
    PlaneSpace space = new PlaneSpace(mesh, 2);
    int modes = space.modes();
    double[] u = random.doubles(space.pieces().size(), -1, 1).toArray();
    for (int index : mesh.cutPieces()) {
      Map<Piece, Double> weights = new LinkedHashMap<>(Map.of(piece(mesh, index), 3.0));
      piece(mesh, index)
          .neighbours()
          .forEach(other -> weights.put(other, random.nextDouble(0.1, 9)));
      NearPolynomials near = new NearPolynomials(space);
      near.terms(Fit.of(weights.keySet())); // must not stand in for the weighted one
      NearPolynomials.Term term = near.terms(Fit.weighted(weights.keySet(), weights::get)).get(0);
      double[] fit =
          Arrays.copyOfRange(
              near.gather().apply(u), term.site() * modes, (term.site() + 1) * modes);
      double[] residual = new double[modes + 1];
      weights.forEach(
          (member, weight) -> {
            int at = ((MeshPiece) member).index();
            Rule rule = mesh.rule(at, 4);
            double[][] basis = near.values(term, at, rule.x(), rule.y());
            for (int q = 0; q < rule.size(); q++) {
              double value = space.value(u, at * modes, at, rule.x()[q], rule.y()[q]);
              double share = weight * rule.weight()[q];
              for (int mode = 0; mode < modes; mode++) {
                residual[mode] += share * basis[q][mode] * (Vectors.dot(fit, basis[q]) - value);
              }
              residual[modes] += share * (fit[0] * basis[q][0] - value);
            }
          });
      assertArrayEquals(new double[modes + 1], residual, 1e-11);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void aWeightMustBePositiveAndFinite(double weight) {
    List<Piece> patch = List.of(piece(CutMesh.of(PERIODIC, HOLE), 0));
    assertThrows(IllegalArgumentException.class, () -> Fit.weighted(patch, piece -> weight));
  }
}
