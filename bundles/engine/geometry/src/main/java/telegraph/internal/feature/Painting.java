package telegraph.internal.feature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import telegraph.internal.geometry.Arc;
import telegraph.internal.geometry.Layers;
import telegraph.internal.geometry.Linings;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Shape;
import telegraph.internal.geometry.Side;

/**
 * Regions painted over each other in a box, and the borders that stay visible. Regions count from 0
 * in the order of painting. What lies beyond a side of the box is a solid with a negative number.
 */
public final class Painting {
  /** The box has the region −1. It has no layer, and nor has a lining. */
  private record Outline(Stroke stroke, int region, int layer) {}

  /** The layers on the two sides of a part of an outline. */
  private record Banks(Stroke stroke, int layer, BitSet left, BitSet right) {
    /** Whether they hold for the next part too, if nothing else meets the two at their vertex. */
    boolean goOn(Stroke next, int nextLayer) {
      BitSet between = (BitSet) left.clone();
      between.xor(right);
      return layer == nextLayer
          && layer >= 0
          && stroke.to().equals(next.from())
          && between.get(layer)
          && between.cardinality() == 1;
    }
  }

  private final Bounds box;
  private final List<Region> regions;
  private final Layers layers;
  private final double near;
  private final Optional<Linings> linings;
  private final Predicate<Side> isWall;
  private final BoundsTree<Outline> outlines;
  private final List<Border> borders = new ArrayList<>();
  private final BoundsTree<Border> visible;

  /** Those found last. Rays from each edge would cost the square of the teeth of a comb. */
  private @Nullable Banks last;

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
    layers = new Layers(regions.stream().map(Region::shape).toList());
    for (int layer = 0; layer < layers.size(); layer++) {
      add(layers.outline(layer), layers.owner(layer), layer, all);
    }
    for (int region = 1; region < regions.size(); region++) {
      for (Shape.Polygon rim :
          regions.get(region).lining().map(Shape::outlines).orElse(List.of())) {
        add(rim, region, -1, all);
      }
    }
    add(Shape.box(box.left(), box.right(), box.bottom(), box.top()).outlines().get(0), -1, -1, all);
    outlines = new BoundsTree<>(all, outline -> outline.stroke().bounds());
    all.stream().filter(this::paints).forEach(this::addVisibleParts);
    visible = new BoundsTree<>(borders, border -> border.stroke().bounds());
  }

  private static void add(Shape.Polygon outline, int region, int layer, List<Outline> all) {
    Stroke.of(outline).forEach(stroke -> all.add(new Outline(stroke, region, layer)));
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
    return regionAt(point, layersAt(point));
  }

  private int regionAt(Xy point, BitSet bits) {
    if (point.x() < box.left() || point.x() > box.right()) {
      return -1 - (point.x() < box.left() ? Side.LEFT : Side.RIGHT).ordinal();
    }
    if (point.y() < box.bottom() || point.y() > box.top()) {
      return -1 - (point.y() < box.bottom() ? Side.BOTTOM : Side.TOP).ordinal();
    }
    return Math.max(0, layers.top(bits));
  }

  /** From a ray to the right, or one upwards if that meets far fewer outlines, as between fins. */
  private BitSet layersAt(Xy point) {
    double x = point.x();
    double y = point.y();
    Bounds right = new Bounds(x, Double.POSITIVE_INFINITY, y, y);
    Bounds up = new Bounds(x, x, y, Double.POSITIVE_INFINITY);
    for (int most = 256; ; most *= 4) {
      for (Bounds ray : List.of(right, up)) {
        List<Outline> met = outlines.where(ray::meets, most);
        if (met.size() < most) {
          BitSet bits = layers.far();
          for (Outline outline : met) {
            Arc arc = outline.stroke().arc();
            if (outline.layer() >= 0
                && (ray == right ? arc.passesRightOf(x, y) : arc.mirrored().passesRightOf(y, x))) {
              bits.flip(outline.layer());
            }
          }
          return bits;
        }
      }
    }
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
    int atStart = 0;
    for (Outline other : outlines.where(stroke.bounds().grown(8 * near)::meets)) {
      if (other != outline) {
        atStart +=
            other.stroke().nearest(stroke.from()).distance(stroke.from()) <= 8 * near ? 1 : 0;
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
        addIfVisible(stroke.part(start, end), outline, start == 0 && atStart == 1);
        start = end;
      }
    }
  }

  private void addIfVisible(Stroke stroke, Outline outline, boolean startsAlone) {
    Xy middle = stroke.at(0.5);
    Xy normal = stroke.direction(middle).turned();
    Xy onLeft = middle.plus(2 * near, normal);
    Xy onRight = middle.plus(-2 * near, normal);
    Banks known = startsAlone && last != null && last.goOn(stroke, outline.layer()) ? last : null;
    BitSet leftBits = known == null ? layersAt(onLeft) : known.left();
    BitSet rightBits = known == null ? layersAt(onRight) : known.right();
    last = new Banks(stroke, outline.layer(), leftBits, rightBits);
    int left = regionAt(onLeft, leftBits);
    int right = regionAt(onRight, rightBits);
    // Of outlines that coincide, the box's counts, or else the one that was painted last.
    int owner = Math.min(left, right) < 0 ? -1 : Math.max(left, right);
    boolean counts =
        owner == outline.region()
            && (owner < 0 || layers.lastBetween(owner, leftBits, rightBits) == outline.layer());
    if (counts && left != right && !(isSolid(left) && isSolid(right))) {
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
