package telegraph.internal.geometry;

/** The point of a piece's boundary that is nearest to some place, and how far that is. */
record Approach(Location location, double distance) {
  static Approach of(PieceMesh mesh, int piece, double placeX, double placeY) {
    Frame frame = mesh.frame(piece);
    double x = frame.across(placeX);
    double y = frame.up(placeY);
    Approach best = new Approach(new Location(piece, x, y), Double.POSITIVE_INFINITY);
    for (Face face : mesh.faces(piece)) {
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
