package telegraph.internal.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.internal.geometry.Arc;
import telegraph.internal.geometry.Shape;
import telegraph.internal.plot.Outline;
import telegraph.internal.plot.Palette;
import telegraph.internal.plot.PlaneMap;
import telegraph.internal.plot.Scale;

/** Shapes as tinted areas with their outlines, so that holes and overlaps show. */
final class ShapePicture {
  /** Those of Okabe and Ito, which readers with colour blindness can tell apart. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x8c6d31, 0x6a51a3
  };

  private static final int GREY = 0x666666;
  private static final double MARGIN = 0.03;

  /** The angle by which an arc turns along one chord. */
  private static final double STEP = Math.toRadians(3);

  private final String title;
  private final String unit;
  private final Map<String, List<Shape>> tinted = new LinkedHashMap<>();
  private final Map<String, List<Shape>> bare = new LinkedHashMap<>();
  private final List<Shape> frames = new ArrayList<>();

  ShapePicture(String title, String unit) {
    this.title = title;
    this.unit = unit;
  }

  /** Shapes of one name have one colour, and so have all for which no colour is left. */
  void add(String name, Shape shape, boolean filled) {
    Map<String, List<Shape>> own = filled && shape.bounds().isPresent() ? tinted : bare;
    boolean named = own.containsKey(name) || tinted.size() + bare.size() < 2 * COLOURS.length;
    own.computeIfAbsent(named ? name : "others", key -> new ArrayList<>()).add(shape);
  }

  void frame(Shape box) {
    frames.add(box);
  }

  Optional<PlaneMap> map() {
    List<Outline> outlines = new ArrayList<>();
    List<Shape> all = new ArrayList<>(frames);
    for (Map<String, List<Shape>> group : List.of(tinted, bare)) {
      group.forEach(
          (name, shapes) -> {
            outlines.add(
                outline(name, shapes, COLOURS[outlines.size() % COLOURS.length], group == tinted));
            shapes.forEach(shape -> all.addAll(shape.outlines()));
          });
    }
    if (!frames.isEmpty()) {
      outlines.add(0, outline("domain", frames, GREY, false));
    }
    if (all.isEmpty()) {
      return Optional.empty();
    }
    double[] box = new Shape.Union(all).bounds().orElseThrow();
    double margin = MARGIN * Math.min(box[1] - box[0], box[3] - box[2]);
    Arrays.setAll(box, k -> box[k] + (k % 2 == 0 ? -margin : margin));
    return Optional.of(
        new PlaneMap(
            title,
            box,
            "",
            new double[0][],
            Scale.LINEAR,
            outlines,
            new PlaneMap.Dress(Palette.PALE, unit, List.of())));
  }

  private static Outline outline(String name, List<Shape> shapes, int colour, boolean filled) {
    List<List<double[]>> areas =
        shapes.stream()
            .flatMap(shape -> shape.outlines().stream())
            .map(
                polygon ->
                    IntStream.range(0, polygon.rings().size())
                        .mapToObj(ring -> stroke(polygon.edges(ring)))
                        .toList())
            .toList();
    return new Outline(
        name,
        areas.stream().flatMap(List::stream).toList(),
        1.2,
        colour,
        filled ? areas : List.of());
  }

  private static double[] stroke(List<Arc> ring) {
    DoubleStream.Builder points =
        DoubleStream.builder().add(ring.get(0).x0()).add(ring.get(0).y0());
    for (Arc edge : ring) {
      int chords = 1 + (int) (Math.abs(edge.turn()) / STEP);
      for (int k = 1; k <= chords; k++) {
        DoubleStream.of(edge.at((double) k / chords)).forEach(points);
      }
    }
    return points.build().toArray();
  }
}
