package telegraph.internal.run.plane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.plot.Contour;
import telegraph.internal.plot.PlaneMap;
import telegraph.internal.plot.Strokes;

/**
 * The lines that a flux follows through a box. They start so that the same flow passes between any
 * two neighbours.
 */
final class FlowLines {
  private static final int LINES = 22;

  /** The longest step, as a share of the box. */
  private static final double STEP = 1e-3;

  private static final int MOST_STEPS = 6000;
  private static final double NEARLY_ALL = 0.8;

  /**
   * The size of an arrow as a share of the picture, and the steps to it from the start of its line.
   */
  private static final double ARROW = 0.007;

  private static final int TO_ARROW = 50;

  /** How far a start is moved off its wall, as a share of the box. */
  private static final double INWARDS = 1e-6;

  /** The middle of a short piece of a curve, and the flow across it to its left. */
  private record Gate(double x, double y, double flow) {}

  private final PlaneSnapshot snapshot;
  private final PieceMesh mesh;
  private final int component;
  private final int turns;
  private final double[] box;
  private final double width;
  private final double height;

  /**
   * @param component that of the flux along x; the next is that along y
   * @param turns the power of x by which the depth of the body grows
   */
  FlowLines(PlaneSnapshot snapshot, int component, int turns, double[] box) {
    this.turns = turns;
    this.snapshot = snapshot;
    this.component = component;
    this.box = box;
    mesh = snapshot.space().mesh();
    width = box[1] - box[0];
    height = box[3] - box[2];
  }

  /**
   * The lines, each running with the flow, and the heads of their arrows. They start on an isotherm
   * that nearly all the flow crosses, or else on the border. An isotherm comes first because it
   * lies mostly in the poor conductors: in a metal, the flux across a wall is a small part of a
   * large one, and has few digits.
   */
  List<double[]> lines(List<Contour> isotherms) {
    List<List<Gate>> choices = new ArrayList<>();
    IntStream.range(0, isotherms.size())
        .boxed()
        .sorted(Comparator.comparingInt(k -> Math.abs(2 * k + 1 - isotherms.size())))
        .forEach(k -> choices.add(gates(isotherms.get(k).strokes())));
    List<Gate> border = gates(border());
    List<Gate> entering = border.stream().filter(gate -> gate.flow > 0).toList();
    List<Gate> leaving = border.stream().filter(gate -> gate.flow < 0).toList();
    choices.add(total(entering) < total(leaving) ? entering : leaving);
    double most = choices.stream().mapToDouble(FlowLines::total).max().orElseThrow();
    List<Gate> starts =
        choices.stream()
            .filter(gates -> total(gates) >= NEARLY_ALL * most)
            .findFirst()
            .orElse(List.of());
    double share = total(starts) / LINES;
    List<double[]> lines = new ArrayList<>();
    double passed = share / 2;
    for (Gate gate : starts) {
      passed += Math.abs(gate.flow);
      if (passed > share) {
        passed %= share;
        lines.addAll(through(gate));
      }
    }
    return lines;
  }

  /** The head of an arrow, which looks the same where the picture is stretched. */
  private double[] arrow(double[] tip) {
    double tall = PlaneMap.aspect(box) / height;
    double[] flux = flux(pieceAt(tip[0], tip[1]), tip[0], tip[1]);
    double angle = Math.atan2(flux[1] * tall, flux[0] / width);
    double size = ARROW * Math.max(1, 1.4 * PlaneMap.aspect(box));
    return new double[] {
      tip[0] - size * Math.cos(angle - 0.4) * width,
      tip[1] - size * Math.sin(angle - 0.4) / tall,
      tip[0],
      tip[1],
      tip[0] - size * Math.cos(angle + 0.4) * width,
      tip[1] - size * Math.sin(angle + 0.4) / tall
    };
  }

  /** The walls, and the sides of the box that cross the body, with the body on their left. */
  private List<double[]> border() {
    List<double[]> border =
        new ArrayList<>(Strokes.joined(Outlines.borders(mesh, Face.Kind.WALL, box), box));
    double[] domain = mesh.grid().bounds();
    double[][] sides = {
      {box[0], box[3], box[0], box[2]},
      {box[1], box[2], box[1], box[3]},
      {box[0], box[2], box[1], box[2]},
      {box[1], box[3], box[0], box[3]}
    };
    for (int side = 0; side < sides.length; side++) {
      if (box[side] != domain[side]
          || (side < 2 ? mesh.grid().periodicX() : mesh.grid().periodicY())) {
        border.add(sides[side]);
      }
    }
    return border;
  }

  private List<Gate> gates(List<double[]> curves) {
    List<Gate> gates = new ArrayList<>();
    for (double[] curve : curves) {
      for (int k = 0; k + 2 < curve.length; k += 2) {
        double dx = curve[k + 2] - curve[k];
        double dy = curve[k + 3] - curve[k + 1];
        double length = Math.hypot(dx / width, dy / height);
        int parts = length > 0 ? (int) Math.max(2, 2 * length / STEP) : 0;
        // The chord of an arc lies off the wall, by less than a hundredth of its length.
        double inwards = Math.max(INWARDS / length, Math.min(0.01, STEP / 4 / length));
        for (int part = 0; part < parts; part++) {
          double x = curve[k] + dx * (part + 0.5) / parts - inwards * dy * width / height;
          double y = curve[k + 1] + dy * (part + 0.5) / parts + inwards * dx * height / width;
          int piece = pieceAt(x, y);
          if (piece >= 0) {
            double[] flux = flux(piece, x, y);
            gates.add(new Gate(x, y, Math.pow(x, turns) * (flux[1] * dx - flux[0] * dy) / parts));
          }
        }
      }
    }
    return gates;
  }

  private static double total(List<Gate> gates) {
    return gates.stream().mapToDouble(gate -> Math.abs(gate.flow)).sum();
  }

  private List<double[]> through(Gate gate) {
    List<double[]> points = trace(gate, -1);
    Collections.reverse(points);
    int start = points.size();
    points.add(new double[] {gate.x, gate.y});
    points.addAll(trace(gate, 1));
    double[] line =
        Strokes.thinned(points.stream().flatMapToDouble(DoubleStream::of).toArray(), box);
    int tip = start + (2 * start < points.size() ? TO_ARROW : -TO_ARROW);
    return tip < 0 || tip >= points.size() ? List.of(line) : List.of(line, arrow(points.get(tip)));
  }

  /**
   * By the midpoint rule. A step that leaves its material is shortened, so that a line can enter a
   * foil and follow it.
   */
  private List<double[]> trace(Gate gate, int sign) {
    List<double[]> points = new ArrayList<>();
    double[] at = {gate.x, gate.y};
    int piece = pieceAt(gate.x, gate.y);
    double step = STEP;
    while (points.size() < MOST_STEPS) {
      Frame cell = mesh.frame(piece);
      double longest =
          Math.min(STEP, Math.max(STEP / 50, Math.min(cell.dx() / width, cell.dy() / height) / 4));
      step = Math.min(step, longest);
      double[] middle = moved(at, flux(piece, at[0], at[1]), sign * step / 2);
      double[] next = moved(at, flux(piece, middle[0], middle[1]), sign * step);
      int reached = pieceAt(next[0], next[1]);
      if ((reached < 0 || mesh.region(reached) != mesh.region(piece)) && step > longest / 200) {
        step /= 4;
      } else if (reached < 0 || stalls(points)) {
        break;
      } else {
        points.add(next);
        at = next;
        piece = reached;
        step *= 2;
      }
    }
    return points;
  }

  /** As where the flow has its source, or its sink. */
  private boolean stalls(List<double[]> points) {
    int count = points.size();
    int span = 60;
    return count > span
        && Math.hypot(
                (points.get(count - 1)[0] - points.get(count - span)[0]) / width,
                (points.get(count - 1)[1] - points.get(count - span)[1]) / height)
            < STEP / 10;
  }

  private double[] moved(double[] from, double[] flux, double share) {
    double time = share / Math.hypot(flux[0] / width, flux[1] / height);
    return new double[] {from[0] + time * flux[0], from[1] + time * flux[1]};
  }

  private double[] flux(int piece, double x, double y) {
    Frame frame = mesh.frame(piece);
    return new double[] {
      snapshot.value(component, piece, frame.across(x), frame.up(y)),
      snapshot.value(component + 1, piece, frame.across(x), frame.up(y))
    };
  }

  private int pieceAt(double x, double y) {
    return x >= box[0] && x <= box[1] && y >= box[2] && y <= box[3] ? mesh.pieceAt(x, y) : -1;
  }
}
