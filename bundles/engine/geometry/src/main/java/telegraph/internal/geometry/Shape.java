package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A part of the plane with an exact boundary. {@code Areas.of} gives its area. */
public sealed interface Shape {
  /** The whole plane. */
  Shape EVERYWHERE = new Outside(new Polygon(List.of()));

  /** The points within a radius of (x, y). */
  record Disc(double x, double y, double radius) implements Shape {}

  /**
   * The points inside an odd number of rings, so it may have holes and several parts.
   *
   * @param rings each as x₁, y₁, x₂, y₂, …, in either orientation; no two edges cross
   * @param bulges for each ring, the bulge of the {@link Arc} that starts at each vertex; or an
   *     empty array, if all are segments
   */
  record Polygon(List<double[]> rings, List<double[]> bulges) implements Shape {
    public Polygon {
      bulges =
          bulges.stream()
              .map(ring -> Arrays.stream(ring).allMatch(b -> b == 0) ? new double[0] : ring)
              .toList();
    }

    /** One without arcs. */
    public Polygon(List<double[]> rings) {
      this(rings, Collections.nCopies(rings.size(), new double[0]));
    }

    /** One whose rings are these chains of edges. */
    public static Polygon of(List<List<Arc>> chains) {
      return new Polygon(
          chains.stream()
              .map(
                  ring ->
                      ring.stream().flatMapToDouble(e -> DoubleStream.of(e.x0(), e.y0())).toArray())
              .toList(),
          chains.stream().map(ring -> ring.stream().mapToDouble(Arc::bulge).toArray()).toList());
    }

    public boolean hasArcs() {
      return bulges.stream().anyMatch(ring -> ring.length > 0);
    }

    /** The edges of all rings, parted so that their ends bound them. */
    public List<Arc> quadrants() {
      List<Arc> parts = new ArrayList<>();
      edges().forEach(edge -> parts.addAll(edge.quadrants()));
      parts.removeIf(part -> part.chord() == 0);
      return parts;
    }

    /**
     * A place x, y where an edge crosses another, if there is one. Edges may touch and run along
     * each other. The time is about linear in their number.
     */
    public Optional<double[]> crossing() {
      return new Crossings(IntStream.range(0, rings.size()).mapToObj(this::edges).toList()).first();
    }

    /** The edges of one ring, in order. */
    public List<Arc> edges(int ring) {
      double[] xy = rings.get(ring);
      double[] bulge = bulges.get(ring);
      List<Arc> edges = new ArrayList<>();
      for (int k = 0; k < xy.length; k += 2) {
        int next = (k + 2) % xy.length;
        edges.add(
            new Arc(
                xy[k], xy[k + 1], xy[next], xy[next + 1], bulge.length == 0 ? 0 : bulge[k / 2]));
      }
      return edges;
    }

    /** The edges of all rings. */
    public List<Arc> edges() {
      return IntStream.range(0, rings.size()).mapToObj(this::edges).flatMap(List::stream).toList();
    }

    /** With all coordinates times a factor. */
    public Polygon scaled(double factor) {
      return new Polygon(
          rings.stream().map(ring -> Arrays.stream(ring).map(v -> v * factor).toArray()).toList(),
          bulges);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Polygon that
          && Arrays.deepEquals(rings.toArray(), that.rings.toArray())
          && Arrays.deepEquals(bulges.toArray(), that.bulges.toArray());
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(rings.toArray());
    }
  }

  /** The points of any of some discs and polygons, which may overlap. */
  record Union(List<Shape> parts) implements Shape {}

  /** All that another shape leaves. */
  record Outside(Shape shape) implements Shape {}

  /** The least box x₀, x₁, y₀, y₁ that holds it, if it is bounded. */
  default Optional<double[]> bounds() {
    if (this instanceof Outside) {
      return Optional.empty();
    }
    double far = Double.POSITIVE_INFINITY;
    double[] box = {far, -far, far, -far};
    for (Polygon outline : outlines()) {
      for (Arc edge : outline.edges()) {
        double[] own = edge.bounds();
        for (int low = 0; low < 4; low += 2) {
          box[low] = Math.min(box[low], own[low]);
          box[low + 1] = Math.max(box[low + 1], own[low + 1]);
        }
      }
    }
    return Optional.of(box);
  }

  /** The polygons whose union it is, or whose union it leaves. A disc is four quarter circles. */
  default List<Polygon> outlines() {
    if (this instanceof Disc disc) {
      double x = disc.x();
      double y = disc.y();
      double r = disc.radius();
      double quarter = Math.tan(Math.PI / 8);
      return List.of(
          new Polygon(
              List.of(new double[] {x + r, y, x, y + r, x - r, y, x, y - r}),
              List.of(new double[] {quarter, quarter, quarter, quarter})));
    } else if (this instanceof Union union) {
      return union.parts().stream().flatMap(part -> part.outlines().stream()).toList();
    }
    return this instanceof Outside outside ? outside.shape().outlines() : List.of((Polygon) this);
  }

  static Shape disc(double x, double y, double radius) {
    return new Disc(x, y, radius);
  }

  static Shape box(double left, double right, double bottom, double top) {
    return polygon(left, bottom, right, bottom, right, top, left, top);
  }

  static Shape polygon(double... coordinates) {
    return new Polygon(List.of(coordinates));
  }

  static Shape outside(Shape shape) {
    return shape instanceof Outside outside ? outside.shape() : new Outside(shape);
  }

  /** Moved by a vector. */
  default Shape moved(double dx, double dy) {
    if (this instanceof Disc disc) {
      return disc(disc.x() + dx, disc.y() + dy, disc.radius());
    } else if (this instanceof Union union) {
      return new Union(union.parts().stream().map(part -> part.moved(dx, dy)).toList());
    } else if (this instanceof Outside outside) {
      return new Outside(outside.shape().moved(dx, dy));
    }
    Polygon polygon = (Polygon) this;
    return new Polygon(
        polygon.rings().stream()
            .map(
                ring ->
                    IntStream.range(0, ring.length)
                        .mapToDouble(k -> ring[k] + (k % 2 == 0 ? dx : dy))
                        .toArray())
            .toList(),
        polygon.bulges());
  }

  /** The discs and polygons whose union it is, or whose union it leaves. */
  default List<Shape> members() {
    if (this instanceof Union union) {
      return union.parts().stream().flatMap(part -> part.members().stream()).toList();
    }
    return this instanceof Outside outside ? outside.shape().members() : List.of(this);
  }

  /** The same kind of shape, of other {@link #members}. */
  default Shape withMembers(List<Shape> members) {
    Shape whole = members.size() == 1 ? members.get(0) : new Union(List.copyOf(members));
    return this instanceof Outside ? outside(whole) : whole;
  }
}
