package telegraph.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
    for (Band band : visible) {
      boolean named = byName.containsKey(band.name()) || byName.size() < TINTS.length;
      byName.computeIfAbsent(named ? band.name() : OTHERS, name -> new ArrayList<>()).add(band);
    }
    List<Shade> shades = new ArrayList<>();
    byName.forEach(
        (name, own) ->
            shades.add(
                new Shade(
                    name, own, shades.size() < TINTS.length ? TINTS[shades.size()] : 0xececec)));
    return shades;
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
