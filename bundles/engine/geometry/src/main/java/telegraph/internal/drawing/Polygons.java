package telegraph.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import telegraph.api.InputException;
import telegraph.internal.geometry.Shape;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;

/** Validates and unites the polygons and closed lines of JTS. */
public final class Polygons {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final String what;
  private final List<Polygon> parts = new ArrayList<>();
  private final LineMerger lines = new LineMerger();
  private boolean hasClosedLines;
  private int vertices;

  Polygons(String what) {
    this.what = what;
  }

  /** From x₁, y₁, x₂, y₂, …. The first vertex may be repeated at the end. */
  public static Shape ofVertices(String what, double[] ring) {
    Coordinate[] vertices = new Coordinate[ring.length / 2];
    Arrays.setAll(vertices, k -> new Coordinate(ring[2 * k], ring[2 * k + 1]));
    Polygons one = new Polygons(what);
    one.addRings(() -> what, List.<Coordinate[]>of(vertices));
    return one.union();
  }

  /** Points bound nothing, and are passed over. */
  void add(Entity entity, Geometry geometry) {
    if (geometry instanceof GeometryCollection) {
      for (int k = 0; k < geometry.getNumGeometries(); k++) {
        add(entity, geometry.getGeometryN(k));
      }
    } else if (geometry instanceof Polygon polygon && !polygon.isEmpty()) {
      addRings(entity, rings(polygon).stream().map(LinearRing::getCoordinates).toList());
    } else if (geometry instanceof LineString line && !line.isEmpty()) {
      if (line.isClosed()) {
        hasClosedLines = true;
        addRings(entity, List.<Coordinate[]>of(line.getCoordinates()));
      } else {
        lines.add(line);
      }
    }
  }

  /** All that they cover. Lines are joined end to end. */
  Shape union() {
    List<String> gaps = new ArrayList<>();
    for (Object merged : lines.getMergedLineStrings()) {
      LineString line = (LineString) merged;
      Coordinate first = line.getCoordinateN(0);
      Coordinate last = line.getCoordinateN(line.getNumPoints() - 1);
      if (first.distance(last) <= 1e-10 * line.getLength()) {
        hasClosedLines = true;
        addRings(() -> what, List.<Coordinate[]>of(line.getCoordinates()));
      } else {
        gaps.add(
            "a line does not close: there is a gap of %s from %s to %s"
                .formatted(
                    Numbers.brief(first.distance(last)),
                    Entity.place(last.x, last.y),
                    Entity.place(first.x, first.y)));
      }
    }
    if (parts.isEmpty()) {
      throw new InputException(
          what + ": " + (gaps.isEmpty() ? "holds no polygon and no closed line" : gaps.get(0)));
    } else if (!gaps.isEmpty()) {
      Remarks.warn(
          "%s: %s; such lines are passed over (%s in all)"
              .formatted(what, gaps.get(0), gaps.size()));
    }
    Geometry all = FACTORY.createMultiPolygon(parts.toArray(new Polygon[0]));
    Geometry united = parts.size() == 1 || all.isValid() ? all : OverlayNGRobust.union(all);
    if (hasClosedLines && united.getArea() < (1 - 1e-9) * all.getArea()) {
      Remarks.warn(
          what + ": closed lines are filled and united, so one within another makes no hole");
    }
    List<double[]> rings = new ArrayList<>();
    for (int k = 0; k < united.getNumGeometries(); k++) {
      rings((Polygon) united.getGeometryN(k)).forEach(ring -> rings.add(coordinates(ring)));
    }
    return new Shape.Polygon(List.copyOf(rings));
  }

  /** A shell, and then its holes. */
  private void addRings(Entity entity, List<Coordinate[]> given) {
    vertices += given.stream().mapToInt(ring -> ring.length - 1).sum();
    if (vertices > Drawing.MOST_VERTICES) {
      throw entity.refusal("past the limit of " + Drawing.MOST_VERTICES + " vertices");
    }
    LinearRing[] rings = given.stream().map(ring -> ring(entity, ring)).toArray(LinearRing[]::new);
    Polygon polygon = FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    TopologyValidationError error = new IsValidOp(polygon).getValidationError();
    if (error != null) {
      Coordinate place = error.getCoordinate();
      throw entity.refusal(
          "the polygon " + fault(error.getErrorType()) + " at " + Entity.place(place.x, place.y));
    }
    parts.add(polygon);
  }

  /** A last vertex that was computed, as at an angle of 2π, misses the first by round-off. */
  private static LinearRing ring(Entity entity, Coordinate[] given) {
    if (!Arrays.stream(given).allMatch(at -> Math.abs(at.x) <= 1e30 && Math.abs(at.y) <= 1e30)) {
      throw entity.refusal("a coordinate is past the limit of 1e30");
    }
    CoordinateList vertices = new CoordinateList(given, false);
    if (vertices.size() > 1 && vertices.get(0).equals2D(vertices.get(vertices.size() - 1))) {
      vertices.remove(vertices.size() - 1);
    }
    int last = vertices.size() - 1;
    if (last > 2
        && vertices.get(last).distance(vertices.get(0))
            < 1e-9 * vertices.get(last).distance(vertices.get(last - 1))) {
      vertices.remove(last);
    }
    vertices.closeRing();
    if (vertices.size() < 4) {
      throw entity.refusal("a polygon needs three different vertices or more");
    }
    return FACTORY.createLinearRing(vertices.toCoordinateArray());
  }

  private static List<LinearRing> rings(Polygon polygon) {
    List<LinearRing> rings = new ArrayList<>(List.of(polygon.getExteriorRing()));
    for (int k = 0; k < polygon.getNumInteriorRing(); k++) {
      rings.add(polygon.getInteriorRingN(k));
    }
    rings.removeIf(LinearRing::isEmpty);
    return rings;
  }

  private static String fault(int type) {
    return switch (type) {
      case TopologyValidationError.SELF_INTERSECTION -> "crosses or runs along itself";
      case TopologyValidationError.RING_SELF_INTERSECTION -> "touches itself";
      case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "has a hole outside it";
      case TopologyValidationError.NESTED_HOLES -> "has a hole within a hole";
      case TopologyValidationError.TOO_FEW_POINTS -> "has a ring of fewer than three vertices";
      case TopologyValidationError.DISCONNECTED_INTERIOR -> "falls apart where its holes touch";
      default -> "is not valid";
    };
  }

  private static double[] coordinates(LinearRing ring) {
    double[] xy = new double[2 * Math.max(0, ring.getNumPoints() - 1)];
    for (int k = 0; 2 * k < xy.length; k++) {
      xy[2 * k] = ring.getCoordinateN(k).x;
      xy[2 * k + 1] = ring.getCoordinateN(k).y;
    }
    return xy;
  }
}
