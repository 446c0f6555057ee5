package telegraph.internal.drawing;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.parser.DefaultTransformListHandler;
import org.apache.batik.parser.ParseException;
import org.apache.batik.parser.Parser;
import org.apache.batik.parser.PathHandler;
import org.apache.batik.parser.PathParser;
import org.apache.batik.parser.TransformListParser;
import telegraph.internal.text.Words;

/**
 * Batik's parsers of paths and transforms, with all the digits of the numbers. Batik hands on
 * floats, so here each float is only the index of a double, which {@link #number} gives.
 */
final class SvgSyntax {
  private final Entity entity;
  private final List<Double> numbers = new ArrayList<>();

  /** Moves a parser on, and gives the character that it is then at. */
  private interface Advance {
    int next() throws IOException;
  }

  SvgSyntax(Entity entity) {
    this.entity = entity;
  }

  double number(float index) {
    return numbers.get((int) index);
  }

  void path(String text, PathHandler handler) {
    PathParser parser =
        new PathParser() {
          @Override
          protected float parseFloat() throws IOException {
            return scan(current, () -> current = reader.read());
          }
        };
    parser.setPathHandler(handler);
    parse(parser, "path", text);
  }

  AffineTransform transform(String text) {
    TransformListParser parser =
        new TransformListParser() {
          @Override
          protected float parseFloat() throws IOException {
            return scan(current, () -> current = reader.read());
          }
        };
    Product product = new Product();
    parser.setTransformListHandler(product);
    parse(parser, "transform", text);
    return product.map;
  }

  private void parse(Parser parser, String kind, String text) {
    try {
      parser.parse(text);
    } catch (ParseException | NumberFormatException problem) {
      throw entity.refusal(
          "the %s %s is not valid%s"
              .formatted(
                  kind,
                  Words.quote(text),
                  numbers.isEmpty() ? "" : " after its number " + numbers.size()));
    }
  }

  /** A sign or a second point starts the next number. */
  private float scan(int first, Advance advance) throws IOException {
    StringBuilder digits = new StringBuilder();
    boolean signed = true;
    boolean pointed = false;
    for (int c = first;
        c >= '0' && c <= '9'
            || c == 'e'
            || c == 'E'
            || c == '.' && !pointed
            || (c == '-' || c == '+') && signed;
        c = advance.next()) {
      digits.append((char) c);
      signed = c == 'e' || c == 'E';
      pointed |= signed || c == '.';
    }
    if (numbers.size() == 8 * Drawing.MOST_VERTICES) {
      throw entity.refusal("past the limit of " + Drawing.MOST_VERTICES + " vertices");
    }
    numbers.add(Double.parseDouble(digits.toString()));
    return numbers.size() - 1;
  }

  private final class Product extends DefaultTransformListHandler {
    private final AffineTransform map = new AffineTransform();

    @Override
    public void matrix(float a, float b, float c, float d, float e, float f) {
      map.concatenate(
          new AffineTransform(number(a), number(b), number(c), number(d), number(e), number(f)));
    }

    @Override
    public void rotate(float angle) {
      double[] along = Pen.direction(number(angle));
      map.rotate(along[0], along[1]);
    }

    @Override
    public void rotate(float angle, float x, float y) {
      translate(x, y);
      rotate(angle);
      map.translate(-number(x), -number(y));
    }

    @Override
    public void translate(float x) {
      map.translate(number(x), 0);
    }

    @Override
    public void translate(float x, float y) {
      map.translate(number(x), number(y));
    }

    @Override
    public void scale(float both) {
      scale(both, both);
    }

    @Override
    public void scale(float x, float y) {
      map.scale(number(x), number(y));
    }

    @Override
    public void skewX(float angle) {
      map.shear(Math.tan(Math.toRadians(number(angle))), 0);
    }

    @Override
    public void skewY(float angle) {
      map.shear(0, Math.tan(Math.toRadians(number(angle))));
    }
  }
}
