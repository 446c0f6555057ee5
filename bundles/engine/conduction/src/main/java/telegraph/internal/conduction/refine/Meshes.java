package telegraph.internal.conduction.refine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.geometry.LineMesh;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Splits;
import telegraph.internal.geometry.Tree;
import telegraph.internal.geometry.TreeMesh;
import telegraph.internal.plane.accuracy.Look;
import telegraph.internal.plane.accuracy.Spot;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.setup.Setup;
import telegraph.internal.text.Heap;

/**
 * Makes the meshes of one problem, and splits them.
 *
 * @param roots the uncut cells of a line; empty in the plane
 * @param spots what the look at the shapes has found
 */
public record Meshes(Body body, Optional<LineMesh> roots, List<Spot> spots) {
  /** A marked cell is split so many times towards a corner in it. */
  private static final int TOWARDS_CORNERS = 3;

  /** A cell with more corners is far from resolving any, and is split once. */
  private static final int MOST_CORNERS = 4;

  /** The cells round a small feature are split until they are at most so many times as wide. */
  private static final double WIDEST = 2;

  public static Meshes of(Setup setup, Body body) {
    return setup.problem() instanceof LineProblem line
        ? new Meshes(
            body,
            Optional.of(LineMesh.of(line.edges(), setup.cells(), line.isPeriodic())),
            List.of())
        : new Meshes(body, Optional.empty(), Look.atShapes(body.problem(), setup.end()));
  }

  /** The one that has this code, or else the plain cells. */
  public PieceMesh mesh(Optional<Splits> code) {
    PlaneProblem problem = body.problem();
    if (roots.isPresent()) {
      return roots.get().refined(code.orElse(Splits.NONE));
    }
    return code.isEmpty()
        ? problem.cut()
        : problem.checked(TreeMesh.of(Tree.of(problem.grid(), code.get()), problem.regions()));
  }

  /** Split down to the size of each small shape and gap, and where vertices crowd. */
  public PieceMesh first() {
    if (roots.isPresent()) {
      return roots.get();
    }
    Tree plain = new Tree(body.problem().grid(), Set.of());
    Tree tree =
        plain.splitting(
            spots.stream()
                .flatMap(spot -> around(plain, spot, WIDEST).stream())
                .collect(Collectors.toSet()));
    Heap.require(
        "the small shapes and gaps need " + 3L * tree.split().size() + " cells, which",
        3e3 * tree.split().size());
    return body.problem().checked(TreeMesh.uncrowded(tree, body.problem().regions()));
  }

  public Splits code(PieceMesh mesh) {
    return mesh instanceof TreeMesh refined
        ? refined.tree().splits()
        : ((LineMesh) mesh).splitsFrom(roots.orElseThrow());
  }

  /** The spots that are far smaller than their cells, and can move a reading much. */
  public Stream<Spot> missed(PieceMesh mesh) {
    Stream<Spot> grave =
        spots.stream().filter(spot -> spot.kind().isGrave() && spot.kind() != Spot.Kind.JUMP);
    return mesh instanceof TreeMesh refined
        ? grave.filter(
            spot -> !refined.tree().split().containsAll(around(refined.tree(), spot, 4 * WIDEST)))
        : grave;
  }

  /** With the cells of some pieces split once. */
  public PieceMesh splitting(PieceMesh mesh, Collection<Integer> pieces) {
    if (mesh instanceof TreeMesh refined) {
      return refined.splitting(pieces.stream().map(refined::leaf).toList());
    }
    LineMesh line = (LineMesh) mesh;
    return line.splitting(
        pieces.stream().map(line.intervals()::get).collect(Collectors.toSet())::contains);
  }

  /**
   * The same, and further towards the corners in them, where the error of a piece is not spread
   * evenly.
   */
  public PieceMesh grading(PieceMesh mesh, Collection<Integer> pieces) {
    if (!(mesh instanceof TreeMesh refined)) {
      return splitting(mesh, pieces);
    }
    Tree tree = refined.tree();
    Set<Tree.Cell> marked = pieces.stream().map(refined::leaf).collect(Collectors.toSet());
    Map<Tree.Cell, List<Spot>> corners = new HashMap<>();
    for (Spot spot : spots) {
      for (Tree.Cell leaf :
          spot.length() == 0 ? tree.leavesAt(spot.x(), spot.y()) : List.<Tree.Cell>of()) {
        if (marked.contains(leaf)) {
          corners.computeIfAbsent(leaf, first -> new ArrayList<>()).add(spot);
        }
      }
    }
    Set<Tree.Cell> split = new HashSet<>(marked);
    corners.forEach(
        (leaf, own) -> {
          for (Spot spot : own.size() <= MOST_CORNERS ? own : List.<Spot>of()) {
            split.addAll(tree.towards(leaf, spot.x(), spot.y(), TOWARDS_CORNERS));
          }
        });
    return refined.splitting(split);
  }

  private static List<Tree.Cell> around(Tree tree, Spot spot, double widest) {
    return spot.length() == 0
        ? List.of()
        : tree.around(spot.x(), spot.y(), spot.length() / 2, widest * spot.length());
  }
}
