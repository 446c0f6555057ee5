package telegraph.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Shape;
import telegraph.internal.geometry.Side;
import telegraph.internal.text.Numbers;

/** Names the settings of walls in the plane that no part of the domain touches. */
public final class WallAdvice {
  private WallAdvice() {}

  /**
   * @param given whether the case has a setting of this name
   */
  public static List<String> of(PlaneProblem problem, PieceMesh mesh, Predicate<String> given) {
    if (problem.materials().size() == problem.zones().size()) {
      return List.of(); // only a solid can hide a wall
    }
    Set<String> touched = new HashSet<>();
    mesh.borders()
        .filter(face -> face.kind() == Face.Kind.WALL)
        .forEach(
            face -> {
              Side side = face.side();
              if (face.region() < 0 || isShapeWall(problem.zones().get(face.region()))) {
                touched.add(side == null ? "shape-walls" : side.key());
              }
            });
    List<String> parts = new ArrayList<>(problem.sides().keySet().stream().map(Side::key).toList());
    if (problem.zones().stream().anyMatch(WallAdvice::isShapeWall)) {
      parts.add("shape-walls");
    }
    List<String> warnings = new ArrayList<>();
    for (String key : parts) {
      if (given.test(key) && !touched.contains(key)) {
        warnings.add(key + " has no effect: " + cause(problem, key));
      }
    }
    List<String> rest = parts.stream().filter(given.negate()).toList();
    if (given.test("walls") && !rest.isEmpty() && rest.stream().noneMatch(touched::contains)) {
      warnings.add(
          "walls has no effect: every wall that the domain touches has a setting or a row of its own; change that, or leave walls out");
    }
    return warnings;
  }

  private static boolean isShapeWall(Zone zone) {
    return zone instanceof Zone.Solid solid && !solid.tabulated();
  }

  private static String cause(PlaneProblem problem, String key) {
    if (problem.zones().stream().anyMatch(Zone::along)) {
      return "the domain does not touch it, or only where a row along(...) gives the wall";
    }
    if (key.equals("shape-walls")) {
      return "the domain touches no shape of inside or holes; the sides of the box are left, right, bottom and top";
    }
    return "it is a side of the box "
        + problem.box()
        + ", and solid covers all of it; "
        + tightBox(problem, key)
            .map(box -> "add domain=" + box + " to lay the sides on the shape, or ")
            .orElse("")
        + "give the shape's wall as a formula in x and y, in shape-walls or in its row";
  }

  /** The bounds of the polygon that is solved in, if they fall short of this side. */
  private static Optional<String> tightBox(PlaneProblem problem, String key) {
    Shape last = problem.zones().get(problem.zones().size() - 1).shape();
    int side = List.of("left", "right", "bottom", "top").indexOf(key);
    return Optional.of(Shape.outside(last))
        .filter(Shape.Polygon.class::isInstance)
        .flatMap(Shape::bounds)
        .filter(box -> box[side] != problem.grid().bounds()[side])
        .map(box -> Arrays.stream(box).mapToObj(Numbers::full).collect(Collectors.joining(",")));
  }
}
