package telegraph.internal.drawing;

import java.util.List;
import telegraph.internal.geometry.Arc;

/** Edges that follow each other, and the entity that drew the first. */
record Trace(Entity entity, List<Arc> edges) {
  /** Positive if it runs counterclockwise. */
  double area() {
    Arc first = edges.get(0);
    return edges.stream().mapToDouble(edge -> edge.area(first.x0(), first.y0())).sum();
  }

  double length() {
    return edges.stream().mapToDouble(Arc::length).sum();
  }

  /** The greater of the width and the height of some traces. */
  static double size(List<Trace> traces) {
    double far = Double.POSITIVE_INFINITY;
    double[] box = {far, -far, far, -far};
    for (Trace trace : traces) {
      for (Arc edge : trace.edges) {
        double[] own = edge.bounds();
        for (int low = 0; low < 4; low += 2) {
          box[low] = Math.min(box[low], own[low]);
          box[low + 1] = Math.max(box[low + 1], own[low + 1]);
        }
      }
    }
    return Math.max(0, Math.max(box[1] - box[0], box[3] - box[2]));
  }
}
