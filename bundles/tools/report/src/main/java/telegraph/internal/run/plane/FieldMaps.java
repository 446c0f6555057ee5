package telegraph.internal.run.plane;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.page.MapMovie;
import telegraph.internal.page.Player;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.plot.Outline;
import telegraph.internal.plot.Palette;
import telegraph.internal.plot.PlaneMap;
import telegraph.internal.plot.Scale;
import telegraph.internal.setup.Quantity;
import telegraph.internal.view.Look;
import telegraph.internal.view.Schlieren;

/** The scalar fields of snapshots as pixels, and for a flow the schlieren picture of the first. */
final class FieldMaps {
  private static final int MOVIE_PIXELS = 560;

  private final Look look;
  private final List<Quantity> fields;

  /** Snapshots on one space share these. */
  private record Raster(Pixels pixels, List<Scanline> lines) {}

  FieldMaps(Look look, PlaneSnapshot last) {
    this.look = look;
    fields = last.quantities().stream().takeWhile(field -> !field.isVector()).toList();
  }

  /** Those that lead the components of a snapshot. */
  List<Quantity> fields() {
    return fields;
  }

  static double[][] schlieren(double[][] values, PlaneSpace space, Pixels pixels) {
    return Schlieren.of(
        values,
        Schlieren.Axis.of(pixels.x(1) - pixels.x(0), space.grid().dx()),
        Schlieren.Axis.of(pixels.y(1) - pixels.y(0), space.grid().dy()));
  }

  Player player(
      List<PlaneSnapshot> snapshots,
      double[] box,
      List<Outline> outlines,
      Scale scale,
      Monitor monitor) {
    List<MapMovie.Layer> layers = new ArrayList<>();
    fields.forEach(
        field -> layers.add(new MapMovie.Layer(field.symbol(), field.symbol(), look.palette())));
    if (look == Look.FLOW) {
      layers.add(
          new MapMovie.Layer("schlieren", Schlieren.symbol(fields.get(0)), Palette.SCHLIEREN));
    }
    Map<PlaneSpace, Raster> rasters = new IdentityHashMap<>();
    return look.opened(
        MapMovie.player(
            snapshots.stream().map(PlaneSnapshot::time).toList(),
            layers,
            k -> {
              monitor.checkpoint();
              PlaneSnapshot at = snapshots.get(k);
              return maps(at, rasters.computeIfAbsent(at.space(), space -> raster(space, box)));
            },
            new Pixels(snapshots.get(snapshots.size() - 1).space().mesh(), box, MOVIE_PIXELS)
                .of((piece, across, up) -> 0),
            box,
            outlines,
            scale.or(look.scale()),
            look == Look.KINETIC));
  }

  /** With p + 2 pixels across the smallest cell, more would only make the page heavier. */
  private static Raster raster(PlaneSpace space, double[] box) {
    PieceMesh mesh = space.mesh();
    double cell = IntStream.range(0, mesh.pieces()).mapToDouble(mesh::spacing).min().orElseThrow();
    double needed = (space.degree() + 2) * Math.max(box[1] - box[0], box[3] - box[2]) / cell;
    // A slender box may be stretched, and thin parts of it would be lost.
    boolean slender = Math.abs(Math.log(PlaneMap.aspect(box))) > Math.log(4);
    Pixels pixels =
        new Pixels(
            mesh, box, needed > MOVIE_PIXELS / 2.0 || slender ? MOVIE_PIXELS : MOVIE_PIXELS / 2);
    return new Raster(pixels, Scanline.of(space, pixels).toList());
  }

  private List<double[][]> maps(PlaneSnapshot at, Raster raster) {
    List<double[][]> maps = new ArrayList<>();
    for (double[] modes : at.components().subList(0, fields.size())) {
      maps.add(Scanline.map(raster.lines.stream(), modes));
    }
    if (look == Look.FLOW) {
      maps.add(schlieren(maps.get(0), at.space(), raster.pixels));
    }
    return maps;
  }
}
