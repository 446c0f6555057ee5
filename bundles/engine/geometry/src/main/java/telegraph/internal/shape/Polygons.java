package telegraph.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import telegraph.api.InputException;
import telegraph.internal.geometry.Shape;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** Reads and validates polygons with JTS, which only this class loads. */
final class Polygons {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Polygons() {}

  /** The first vertex may be repeated at the end. */
  static Shape.Polygon ofVertices(String what, double[] ring) {
    CoordinateList vertices = new CoordinateList();
    for (int k = 0; k < ring.length; k += 2) {
      vertices.add(new Coordinate(ring[k], ring[k + 1]), false);
    }
    closeUp(vertices);
    if (vertices.size() < 4) {
      throw new InputException(what + ": a polygon needs three different vertices or more");
    }
    return validated(what, List.of(FACTORY.createPolygon(vertices.toCoordinateArray())));
  }

  /** A last vertex that was computed, as at an angle of 2π, misses the first by round-off. */
  private static void closeUp(CoordinateList vertices) {
    int last = vertices.size() - 1;
    if (last > 2
        && vertices.get(last).distance(vertices.get(0))
            < 1e-9 * vertices.get(last).distance(vertices.get(last - 1))) {
      vertices.remove(last);
    }
    vertices.closeRing();
  }

  static Shape.Polygon ofWkt(String what, List<String> texts) {
    WKTReader reader = new WKTReader(FACTORY);
    reader.setFixStructure(true); // closes a ring that was left open
    List<Polygon> parts = new ArrayList<>();
    for (String text : texts) {
      try {
        Geometry read = reader.read(text);
        for (int k = 0; k < read.getNumGeometries(); k++) {
          parts.add((Polygon) read.getGeometryN(k));
        }
      } catch (ParseException | IllegalArgumentException problem) {
        throw new InputException(
            what + ": not valid WKT: " + Words.oneLine(String.valueOf(problem.getMessage())));
      }
    }
    return validated(what, parts);
  }

  private static Shape.Polygon validated(String what, List<Polygon> parts) {
    TopologyValidationError error =
        new IsValidOp(FACTORY.createMultiPolygon(parts.toArray(new Polygon[0])))
            .getValidationError();
    if (error != null) {
      Coordinate place = error.getCoordinate();
      throw new InputException(
          what
              + ": the polygon "
              + fault(error.getErrorType())
              + " at x = "
              + Numbers.rounded(place.x, 9)
              + ", y = "
              + Numbers.rounded(place.y, 9));
    }
    List<double[]> rings = new ArrayList<>();
    for (Polygon part : parts) {
      rings.add(coordinates(part.getExteriorRing()));
      for (int k = 0; k < part.getNumInteriorRing(); k++) {
        rings.add(coordinates(part.getInteriorRingN(k)));
      }
    }
    return new Shape.Polygon(List.copyOf(rings));
  }

  private static String fault(int type) {
    return switch (type) {
      case TopologyValidationError.SELF_INTERSECTION -> "crosses or runs along itself";
      case TopologyValidationError.RING_SELF_INTERSECTION -> "touches itself";
      case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "has a hole outside it";
      case TopologyValidationError.NESTED_HOLES -> "has a hole within a hole";
      case TopologyValidationError.NESTED_SHELLS -> "has one part within another";
      case TopologyValidationError.TOO_FEW_POINTS -> "has a ring of fewer than three vertices";
      case TopologyValidationError.INVALID_COORDINATE -> "has a vertex that is not finite";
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
