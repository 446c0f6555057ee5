package telegraph.internal.feature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import telegraph.internal.geometry.Linings;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Shape;
import telegraph.internal.geometry.Side;

/**
 * Regions painted over each other in a box, and the borders that stay visible. Regions count from 0
 * in the order of painting. What lies beyond a side of the box is a solid with a negative number.
 */
public final class Painting {
  private record Outline(Stroke stroke, int region) {}

  private final Bounds box;
  private final List<Region> regions;
  private final Set<Integer> unbounded = new HashSet<>();
  private final double near;
  private final Optional<Linings> linings;
  private final Predicate<Side> isWall;
  private final BoundsTree<Outline> outlines;
  private final List<Border> borders = new ArrayList<>();
  private final BoundsTree<Border> visible;

  /** The first region is the background. */
  public Painting(Bounds box, List<Region> regions) {
    this(box, regions, side -> true);
  }

  /** The same, where linings take over only the sides of the box that are walls. */
  public Painting(Bounds box, List<Region> regions, Predicate<Side> isWall) {
    this.isWall = isWall;
    this.box = box;
    this.regions = regions;
    near = Math.max(1e-12 * box.size(), 16 * Math.ulp(box.centre().distance(new Xy(0, 0))));
    linings = Linings.of(regions, 4 * near);
    List<Outline> all = new ArrayList<>();
    for (int region = 1; region < regions.size(); region++) {
      Shape shape = regions.get(region).shape();
      if (shape instanceof Shape.Outside) {
        unbounded.add(region);
      }
      for (Stroke stroke : Stroke.of(regions.get(region).lining().orElse(shape))) {
        all.add(new Outline(stroke, region));
      }
    }
    for (Stroke side : Stroke.of(Shape.box(box.left(), box.right(), box.bottom(), box.top()))) {
      all.add(new Outline(side, -1));
    }
    outlines = new BoundsTree<>(all, outline -> outline.stroke().bounds());
    all.stream().filter(this::paints).forEach(this::addVisibleParts);
    visible = new BoundsTree<>(borders, border -> border.stroke().bounds());
  }

  /** The side that a negative region lies beyond. */
  public static Side side(int region) {
    return Side.values()[-1 - region];
  }

  public boolean isSolid(int region) {
    return region < 0 || regions.get(region).solid();
  }

  /** Each once. None lies between two solids, and a wall has its solid or lining on the right. */
  public List<Border> borders() {
    return Collections.unmodifiableList(borders);
  }

  /** Those whose bounds meet a box. */
  public List<Border> bordersNear(Bounds bounds) {
    return visible.where(bounds::meets);
  }

  public int regionAt(Xy point) {
    if (point.x() < box.left() || point.x() > box.right()) {
      return -1 - (point.x() < box.left() ? Side.LEFT : Side.RIGHT).ordinal();
    }
    if (point.y() < box.bottom() || point.y() > box.top()) {
      return -1 - (point.y() < box.bottom() ? Side.BOTTOM : Side.TOP).ordinal();
    }
    TreeSet<Integer> covering = new TreeSet<>(unbounded);
    Bounds ray = new Bounds(point.x(), Double.POSITIVE_INFINITY, point.y(), point.y());
    for (Outline outline : outlines.where(ray::meets)) {
      if (paints(outline)
          && outline.stroke().passesRightOf(point)
          && !covering.remove(outline.region())) {
        covering.add(outline.region());
      }
    }
    covering.add(0);
    return covering.last();
  }

  /** That of a lining only parts the others. */
  private boolean paints(Outline outline) {
    return outline.region() < 0 || regions.get(outline.region()).lining().isEmpty();
  }

  private void addVisibleParts(Outline outline) {
    Stroke stroke = outline.stroke();
    double length = stroke.length();
    if (!(length > 4 * near)) {
      return;
    }
    TreeSet<Double> cuts = new TreeSet<>();
    for (Outline other : outlines.where(stroke.bounds().grown(near)::meets)) {
      if (other.region() != outline.region() || !stroke.isArc()) {
        List<Xy> points = new ArrayList<>(stroke.crossings(other.stroke(), near));
        points.addAll(List.of(other.stroke().from(), other.stroke().to()));
        for (Xy point : points) {
          if (stroke.nearest(point).distance(point) <= 2 * near
              && other.stroke().nearest(point).distance(point) <= 2 * near) {
            cuts.add(stroke.shareNearest(point));
          }
        }
      }
    }
    cuts.add(1.0);
    double start = 0;
    for (double end : cuts) {
      if ((end - start) * length > 4 * near && (end == 1 || (1 - end) * length > 4 * near)) {
        addIfVisible(stroke.part(start, end), outline.region());
        start = end;
      }
    }
  }

  private void addIfVisible(Stroke stroke, int region) {
    Xy middle = stroke.at(0.5);
    Xy normal = stroke.direction(middle).turned();
    int left = regionAt(middle.plus(2 * near, normal));
    int right = regionAt(middle.plus(-2 * near, normal));
    // Of outlines that coincide, the box's counts, or else the one that was painted last.
    int owner = Math.min(left, right) < 0 ? -1 : Math.max(left, right);
    if (owner == region && left != right && !(isSolid(left) && isSolid(right))) {
      Border border = new Border(stroke, left, right);
      borders.add(lined(isSolid(left) ? border.reversed() : border, middle));
    }
  }

  private Border lined(Border border, Xy middle) {
    int beyond = border.right();
    boolean wall = beyond < 0 ? isWall.test(side(beyond)) : isSolid(beyond);
    int lining = wall && linings.isPresent() ? linings.get().at(middle.x(), middle.y()) : -1;
    return lining < 0 ? border : new Border(border.stroke(), border.left(), lining);
  }

  /** Points this close are one. */
  double near() {
    return near;
  }
}
