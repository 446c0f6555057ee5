package telegraph.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import telegraph.internal.text.Words;

/** The columns that tables may have, with every name and unit under which they are understood. */
public enum ColumnName {
  X(Content.NUMBER, "x", "position pos coordinate location z xi"),
  Y(Content.NUMBER, "y", ""),
  RHO(Content.NUMBER, "rho rho_?0", "density dens u phi y f n r"),
  G(Content.NUMBER, "g g_?0", "flux current j v q"),
  FROM(Content.LENGTH, "from [xz]?(from|start|left|min)|(from|start|left)[xz]", ""),
  TO(Content.LENGTH, "to [xz]?(to|end|right|max)|(to|end|right)[xz]", ""),
  THICKNESS(Content.LENGTH, "(layer)?thickness thick|(d|delta)[xz] width", "d"),
  SHAPE(Content.LENGTH, "shape geometry wkt", ""),
  SCATTERING(Content.RATE, "scattering|sigmas (sig|sigma|mu)(s|scat*)|scat+(er)?", ""),
  /** With isotropic scattering, optics' (1 − g)·μs stands for μs; but it is no part of μt. */
  REDUCED_SCATTERING(Content.RATE, "reducedscattering|musp(rime)?", ""),
  ABSORPTION(Content.RATE, "absorption|sigmaa (sig|sigma|mu)(a|abs)|abs", ""),
  TOTAL(Content.RATE, "total (sig|sigma|mu)(t|tot|total|ext)|tot|ext(inction)? attenuation", ""),
  TAU(Content.FORMULA, "tau (layer)?optical(depth|thickness)|(d|delta)tau", ""),
  ALBEDO(Content.FORMULA, "albedo singlescatter(ing)?albedo|ssa|omega0?|scatteringratio", ""),
  SOURCE(Content.FORMULA, "source|q source(term|density)", "s src emission forcing rhs"),
  WALL(Content.FORMULA, "walls?", ""),
  NAME(Content.TEXT, "name (material|layer)name|material medium tissue layer region zone", "");

  /** Words that add nothing to the name of a coefficient. */
  static final String PADDING =
      "(?<=ing|tion|total)[ _](coef+(icient)?s?|cross.?section|xs)|(macroscopic|linear)[ _]";

  /** Columns that are passed over without a warning. */
  static final String NOTES = "(notes?|comments?|remarks?|description)?";

  /** Columns that the equations have no place for, though they would change the result. */
  static final String ANISOTROPY = "g|anisotropy.*|asymmetry.*";

  /** What a row of totals is called. */
  static final String TOTALS = "(?i)(grand )?(totals?|sum|summe|gesamt):?";

  /** What stands in a cell for no entry. */
  static final String NOTHING = "(?i)[-–—−]*|none";

  /** The spellings of units of length, and their sizes in metres. */
  static final Map<String, Double> LENGTHS =
      Map.of(
          "km",
          1e3,
          "m|met(er|re)s?",
          1.0,
          "dm",
          0.1,
          "cm|centimet(er|re)s?",
          0.01,
          "mm|millimet(er|re)s?",
          1e-3,
          "um|mum|microns?",
          1e-6,
          "nm",
          1e-9,
          "in|inch(es)?",
          0.0254,
          "ft|feet",
          0.3048);

  /** Units that are not converted, but must not be taken for a remark. */
  static final String OTHER_UNITS = "mfp|b|barns?|%";

  /** What the cells hold. A length, or a rate per length, is a formula with a unit. */
  public enum Content {
    NUMBER,
    FORMULA,
    LENGTH,
    RATE,
    TEXT
  }

  final Content content;
  private final List<Pattern> names;

  /** Words that suggest this column, but are not taken for it. */
  final List<String> kin;

  /** The names are patterns that mean it for certain; of two headings, the earlier one's wins. */
  ColumnName(Content content, String names, String kin) {
    this.content = content;
    this.names = Stream.of(names.split(" ")).map(Pattern::compile).toList();
    this.kin = kin.isEmpty() ? List.of() : List.of(kin.split(" "));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** The place of a heading in the list of names, from 1 for the last; 0 if it is not there. */
  int rank(String heading) {
    String key = content == Content.NUMBER ? heading : heading.replaceAll("[ _.-]", "");
    return (int) names.stream().dropWhile(name -> !name.matcher(key).matches()).count();
  }

  boolean isNamed(String heading) {
    return rank(heading) > 0;
  }

  /**
   * Whether a heading is kin, or this name misspelt, shortened or with something added. For a
   * coefficient only a misspelling counts: an absorption length, or sigma_f, is something else.
   */
  boolean resembles(String heading) {
    String name = toString();
    boolean extended =
        List.of(heading.split("\\P{L}")).contains(name)
            || (name.length() > 2 && heading.contains(name))
            || (heading.length() > 2 && name.startsWith(heading));
    return kin.contains(heading)
        || Words.isSlipFor(heading, name)
        || heading.equals(name + name.charAt(name.length() - 1))
        || (extended && (content == Content.NUMBER || this == SOURCE));
  }
}
