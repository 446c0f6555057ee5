package telegraph.internal.drawing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.json.simple.JSONValue;
import org.json.simple.parser.JSONParser;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.geojson.GeoJsonReader;
import telegraph.api.InputException;
import telegraph.internal.geometry.Shape;
import telegraph.internal.text.Words;

/** GeoJSON (RFC 7946), whose geometries JTS parses. A feature's name or id is its layer. */
final class GeoJson implements Drawing {
  private static final int MOST_DEPTH = 50;

  private record Feature(String label, List<String> names, Object geometry) implements Entity {}

  private final Path file;
  private final List<Feature> features = new ArrayList<>();

  GeoJson(Path file, String text) {
    this.file = file;
    Object root;
    try {
      root = new JSONParser().parse(text);
    } catch (org.json.simple.parser.ParseException problem) {
      int at = Math.max(0, Math.min(problem.getPosition(), text.length()));
      throw new InputException(
          "%s:%s: not valid JSON %s"
              .formatted(
                  file,
                  1 + text.substring(0, at).chars().filter(c -> c == '\n').count(),
                  at == text.length()
                      ? "at its end"
                      : "before " + Words.quote(text.substring(at))));
    } catch (NumberFormatException problem) {
      throw new InputException(file + ": not valid JSON: a whole number has too many digits");
    }
    List<?> all = member(root, "features") instanceof List<?> list ? list : List.of(root);
    for (int k = 0; k < all.size(); k++) {
      Object item = all.get(k);
      boolean feature = item instanceof Map<?, ?> map && map.containsKey("geometry");
      Object geometry = feature ? member(item, "geometry") : item;
      Object properties = member(item, "properties");
      List<String> names =
          Stream.of(member(properties, "name"), member(properties, "NAME"), member(item, "id"))
              .filter(name -> name instanceof String || name instanceof Number)
              .map(String::valueOf)
              .filter(name -> !name.isEmpty())
              .toList();
      String label =
          file
              + (feature ? ": feature " + (k + 1) : "")
              + (names.isEmpty() ? "" : " " + Words.quote(names.get(0)));
      if (geometry != null) { // a feature may have no place
        features.add(new Feature(label, names, geometry));
      }
    }
  }

  @Override
  public List<String> layers() {
    return features.stream().flatMap(feature -> feature.names.stream()).distinct().toList();
  }

  @Override
  public Optional<String> doubt() {
    return Optional.of("GeoJSON names no unit, and is often in degrees");
  }

  @Override
  public Shape shape(String layer, double gap) {
    GeoJsonReader reader = new GeoJsonReader(new GeometryFactory());
    Polygons polygons = new Polygons(file.toString());
    for (Feature feature : features) {
      if (layer.isEmpty() || feature.names.contains(layer)) {
        requireSound(feature, feature.geometry, 0);
        try {
          polygons.add(feature, reader.read(JSONValue.toJSONString(feature.geometry)));
        } catch (ParseException | ClassCastException problem) {
          Throwable cause = problem;
          while (cause.getCause() instanceof ParseException
              || cause.getCause() instanceof IllegalArgumentException) {
            cause = cause.getCause();
          }
          throw feature.refusal(
              "not valid GeoJSON: "
                  + (cause instanceof ClassCastException
                      ? "a geometry is an object with a type and coordinates"
                      : Words.oneLine(String.valueOf(cause.getMessage()))));
        }
      }
    }
    return polygons.union();
  }

  /** JTS would take a missing y for 0, and follow any depth. */
  private static void requireSound(Feature feature, @Nullable Object value, int depth) {
    if (depth > MOST_DEPTH) {
      throw feature.refusal("not valid GeoJSON: it nests more than " + MOST_DEPTH + " deep");
    } else if (value instanceof Map<?, ?> map) {
      map.values().forEach(member -> requireSound(feature, member, depth + 1));
      if (map.get("type") instanceof String type && type.endsWith("Polygon")) {
        requireClosed(feature, map.get("coordinates"));
      }
    } else if (value instanceof List<?> list) {
      if (list.size() == 1 && list.get(0) instanceof Number) {
        throw feature.refusal("not valid GeoJSON: the position " + list + " has no y");
      }
      list.forEach(item -> requireSound(feature, item, depth + 1));
    }
  }

  /** JTS refuses an open ring too, but does not say where it is. */
  private static void requireClosed(Feature feature, @Nullable Object rings) {
    if (rings instanceof List<?> list && !list.isEmpty()) {
      Optional<Coordinate> first = position(list.get(0));
      Optional<Coordinate> last = position(list.get(list.size() - 1));
      if (first.isEmpty() || last.isEmpty()) {
        list.forEach(part -> requireClosed(feature, part));
      } else if (!first.equals(last)) {
        throw feature.refusal(
            "a ring does not close: it starts at %s and ends at %s"
                .formatted(
                    Entity.place(first.get().x, first.get().y),
                    Entity.place(last.get().x, last.get().y)));
      }
    }
  }

  private static Optional<Coordinate> position(@Nullable Object value) {
    return value instanceof List<?> list
            && list.size() > 1
            && list.get(0) instanceof Number x
            && list.get(1) instanceof Number y
        ? Optional.of(new Coordinate(x.doubleValue(), y.doubleValue()))
        : Optional.empty();
  }

  private static @Nullable Object member(@Nullable Object object, String name) {
    return object instanceof Map<?, ?> map ? map.get(name) : null;
  }
}
