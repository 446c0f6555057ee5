package telegraph.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.util.ShapeUtils;

/**
 * Gives each series its colour, dashes and marker. If all have two traits, the colour follows the
 * first and the rest the second, and the legend explains each value once.
 */
final class Pens {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart; shapes differ too. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  private static final List<Shape> SHAPES =
      List.of(
          new Ellipse2D.Double(-3.5, -3.5, 7, 7),
          new Rectangle2D.Double(-3, -3, 6, 6),
          ShapeUtils.createUpTriangle(4),
          ShapeUtils.createDiamond(4.5f),
          ShapeUtils.createDownTriangle(4));

  /**
   * The first is solid. They do not grow with the width, so coinciding curves have their gaps in
   * one place.
   */
  private static final float[][] DASHES = {{}, {7, 4}, {2, 3}, {9, 3, 2, 3}};

  private static final float WIDTH = 1.8f;
  private static final Color NEUTRAL = new Color(0x444444);
  private static final Shape SAMPLE = new Line2D.Double(-20, 0, 20, 0);

  /** Numbers of a colour, a pattern of dashes and a marker, each of which goes round. */
  record Pen(int colour, int dashes, int marker) {
    Color paint() {
      return new Color(COLOURS[colour % COLOURS.length]);
    }

    /** Halfway to white. */
    Color pale() {
      return new Color((paint().getRGB() >> 1 & 0x7f7f7f) + 0x808080);
    }

    Shape shape() {
      return SHAPES.get(marker % SHAPES.size());
    }

    BasicStroke stroke(double boldness) {
      float[] pattern = DASHES[dashes % DASHES.length];
      return new BasicStroke(
          (float) (WIDTH * boldness),
          pattern.length == 0 ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT,
          BasicStroke.JOIN_ROUND,
          1,
          pattern.length == 0 ? null : pattern,
          0);
    }
  }

  private final List<Chart.Series> series;

  /** The values of the two traits; empty if the series are told apart one by one. */
  private final List<String> colours;

  private final List<String> lines;

  Pens(Chart chart) {
    series = chart.series().stream().filter(each -> !each.isGuide()).toList();
    boolean paired =
        series.stream().allMatch(each -> each.traits().size() == 2)
            && values(0).size() <= COLOURS.length
            && values(1).size() <= DASHES.length * SHAPES.size();
    colours = paired ? values(0) : List.of();
    lines = paired ? values(1) : List.of();
  }

  boolean arePaired() {
    return !colours.isEmpty();
  }

  /** For a series, counted without the guides. */
  Pen of(int number) {
    if (!arePaired()) {
      return new Pen(number, number / COLOURS.length, number);
    }
    List<String> traits = series.get(number).traits();
    int line = lines.indexOf(traits.get(1));
    return new Pen(colours.indexOf(traits.get(0)), line, line);
  }

  /** The colours and then the lines, if they are paired. */
  LegendItemCollection legend() {
    LegendItemCollection legend = new LegendItemCollection();
    for (int k = 0; k < colours.size(); k++) {
      legend.add(Style.swatch(colours.get(k), new Pen(k, 0, 0).paint()));
    }
    for (int k = 0; k < lines.size(); k++) {
      Pen pen = new Pen(0, k, k);
      boolean joined = series.get(0).style() != Chart.Style.POINTS;
      legend.add(
          new LegendItem(
              Style.label(lines.get(k)),
              null,
              null,
              null,
              true,
              pen.shape(),
              joined,
              NEUTRAL,
              !joined,
              NEUTRAL,
              new BasicStroke(1),
              joined,
              SAMPLE,
              pen.stroke(1),
              NEUTRAL));
    }
    return legend;
  }

  private List<String> values(int trait) {
    return series.stream().map(each -> each.traits().get(trait)).distinct().toList();
  }
}
