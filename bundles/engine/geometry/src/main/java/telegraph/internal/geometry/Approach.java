package telegraph.internal.geometry;

import java.util.List;

/** The point of a piece's boundary that is nearest to some place, and how far that is. */
record Approach(Location location, double distance) {
  static Approach of(Frame frame, List<Face> faces, int piece, double placeX, double placeY) {

    double x = frame.across(placeX);
    double y = frame.up(placeY);
    Approach best = new Approach(new Location(piece, x, y), Double.POSITIVE_INFINITY);
    for (Face face : faces) {
      for (Edge edge : face.edges()) {
        double s = edge.nearest(x, y, frame.dy() / frame.dx());
        double distance = Math.hypot((edge.x(s) - x) * frame.dx(), (edge.y(s) - y) * frame.dy());
        if (distance < best.distance) {
          best = new Approach(new Location(piece, edge.x(s), edge.y(s)), distance);
        }
      }
    }
    return best;
  }
}
