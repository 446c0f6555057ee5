package telegraph.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a picture shows of the mesh and the materials along x. Give all that there are: a drawing
 * takes its {@link #lines} and {@link #shades}, which are only as many as an eye can tell apart.
 */
public record Marks(
    List<Double> cuts, List<Double> interfaces, List<Double> walls, List<Band> bands) {
  public static final Marks NONE = ofCuts(List.of());

  private static final int MOST_LINES = 100;
  private static final int MOST_BANDS = 400;

  /** Pale enough for any curve to stand out. */
  private static final int[] TINTS = {
    0xfdebc8, 0xd9ecf8, 0xd8f0e0, 0xf5deec, 0xfaf7c4, 0xe2dcf3, 0xfbd9cf, 0xcfeeee
  };

  /** The same hues in full strength, for a material that is only ever a foil. */
  private static final int[] FOIL_COLOURS = {
    0xf5a623, 0x3d9fe0, 0x3cb96b, 0xd45fa5, 0xd6c81e, 0x8467d7, 0xf0643c, 0x2bb5b5
  };

  /** No band is drawn narrower than this share of the picture, while there is room. */
  private static final double NARROWEST = 0.011;

  private static final String THIN_LAYERS = "thin layers";
  private static final String OTHERS = "other materials";

  /** A stretch of one material. */
  public record Band(double from, double to, String name) {}

  /** Vertical lines of one kind, with their width in points and their colour as 0xRRGGBB. */
  public record Lines(String label, List<Double> positions, double width, int colour) {}

  /** The stretches that share a colour and a name in the legend. */
  public record Shade(String label, List<Band> bands, int colour) {}

  public static Marks ofCuts(List<Double> cuts) {
    return new Marks(cuts, List.of(), List.of(), List.of());
  }

  /** For a picture of this length in x. A label says so if some lines are left out. */
  public List<Lines> lines(double length) {
    return List.of(
            lines("cuts", cuts, length, 0.8, 0x999999),
            lines("interfaces", interfaces, length, 1.2, 0x8c5a2b),
            lines("walls", walls, length, 4, 0x000000))
        .stream()
        .filter(lines -> !lines.positions().isEmpty())
        .toList();
  }

  /** For a picture of this length in x. Layers too thin to see, side by side, make one band. */
  public List<Shade> shades(double length) {
    List<Band> sorted = bands.stream().sorted(Comparator.comparingDouble(Band::from)).toList();
    List<Band> joined = new ArrayList<>();
    sorted.forEach(band -> append(joined, band, band.name()));
    List<Band> visible = new ArrayList<>();
    for (Band band : joined) {
      boolean thin = joined.size() > MOST_BANDS && band.to() - band.from() < length / MOST_BANDS;
      append(visible, band, thin ? THIN_LAYERS : band.name());
    }
    Map<String, List<Band>> byName = new LinkedHashMap<>();
    Set<String> wide = new HashSet<>();
    double narrowest = visible.size() * NARROWEST < 0.5 ? NARROWEST * length : 0;
    List<Band> drawn = widened(visible, narrowest);
    for (int k = 0; k < visible.size(); k++) {
      Band band = visible.get(k);
      String name =
          byName.containsKey(band.name()) || byName.size() < TINTS.length ? band.name() : OTHERS;
      byName.computeIfAbsent(name, first -> new ArrayList<>()).add(drawn.get(k));
      if (band.to() - band.from() >= narrowest) {
        wide.add(name);
      }
    }
    List<Shade> shades = new ArrayList<>();
    byName.forEach(
        (name, own) -> {
          boolean foil = !wide.contains(name);
          int colour =
              shades.size() >= TINTS.length
                  ? 0xdcdcdc
                  : (foil ? FOIL_COLOURS : TINTS)[shades.size()];
          shades.add(new Shade(foil ? name + " (drawn wider)" : name, own, colour));
        });
    return shades;
  }

  /** A narrow band grows about its middle, and its neighbours give way. Both ends stay. */
  private static List<Band> widened(List<Band> bands, double narrowest) {
    int count = bands.size();
    if (count == 0 || bands.stream().allMatch(band -> band.to() - band.from() >= narrowest)) {
      return bands;
    }
    double[] edges = new double[count + 1];
    edges[0] = bands.get(0).from();
    for (int k = 1; k < count; k++) {
      Band band = bands.get(k);
      double from = Math.min(band.from(), (band.from() + band.to() - narrowest) / 2);
      edges[k] = Math.max(from, edges[k - 1] + narrowest);
    }
    edges[count] = bands.get(count - 1).to();
    for (int k = count - 1; k > 0; k--) {
      edges[k] = Math.min(edges[k], edges[k + 1] - narrowest);
    }
    return IntStream.range(0, count)
        .mapToObj(k -> new Band(edges[k], edges[k + 1], bands.get(k).name()))
        .toList();
  }

  private static void append(List<Band> bands, Band band, String name) {
    int last = bands.size() - 1;
    if (last >= 0 && bands.get(last).name().equals(name) && joins(bands.get(last), band)) {
      bands.set(last, new Band(bands.get(last).from(), band.to(), name));
    } else {
      bands.add(new Band(band.from(), band.to(), name));
    }
  }

  private static boolean joins(Band left, Band right) {
    return left.name().equals(THIN_LAYERS)
        || right.from() - left.to() <= 1e-9 * (right.to() - left.from());
  }

  private static Lines lines(
      String name, List<Double> all, double length, double width, int colour) {
    if (all.size() <= MOST_LINES) {
      return new Lines(name, all, width, colour);
    }
    List<Double> shown = new ArrayList<>();
    for (double x : all.stream().mapToDouble(Double::doubleValue).sorted().toArray()) {
      if (shown.isEmpty() || x - shown.get(shown.size() - 1) > length / MOST_LINES) {
        shown.add(x);
      }
    }
    return new Lines(name + " (" + shown.size() + " of " + all.size() + ")", shown, 0.4, colour);
  }
}
