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
  CONDUCTIVITY(
      Content.FORMULA,
      "(thermal|heat)?conductivity|w(ä|ae)rmeleitf(ä|ae)higkeit|conductivité(thermique)? (k|lambda|λ)(value|d|design)?",
      "kappa κ cond lamda"),
  CAPACITY(
      Content.FORMULA, "capacity|volumetric(heat|(heat|thermal)?capacity)|rho[*·]?cp?", "c cv"),
  DENSITY(Content.FORMULA, "(mass|bulk)?density|(roh)?dichte rho", "dens"),
  SPECIFIC_HEAT(Content.FORMULA, "specificheat(capacity)?|spezifischewärme(kapazität)? cp", ""),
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

  /** The units in which a table of heat is used. */
  static final Map<ColumnName, String> SI_UNITS =
      Map.of(
          FROM,
          "m",
          TO,
          "m",
          THICKNESS,
          "m",
          SHAPE,
          "m",
          CONDUCTIVITY,
          "W/(m K)",
          CAPACITY,
          "J/(m3 K)",
          DENSITY,
          "kg/m3",
          SPECIFIC_HEAT,
          "J/(kg K)",
          ABSORPTION,
          "W/(m3 K)",
          SOURCE,
          "W/m3");

  /** The spellings of the other units of heat, each as a multiple of J, kg, s and K. */
  static final Map<String, String> HEAT_UNITS =
      Map.ofEntries(
          Map.entry("J|joules?", "1 J"),
          Map.entry("mJ", "1e-3 J"),
          Map.entry("kJ", "1e3 J"),
          Map.entry("MJ", "1e6 J"),
          Map.entry("cal", "4.1868 J"),
          Map.entry("kcal", "4186.8 J"),
          Map.entry("Btu|BTU", "1055.05585262 J"),
          Map.entry("W|watts?", "1 J/s"),
          Map.entry("(u|mu)W", "1e-6 J/s"),
          Map.entry("mW", "1e-3 J/s"),
          Map.entry("kW", "1e3 J/s"),
          Map.entry("MW", "1e6 J/s"),
          Map.entry("[kK]g", "1 kg"),
          Map.entry("g", "1e-3 kg"),
          Map.entry("t", "1e3 kg"),
          Map.entry("lbm?", "0.45359237 kg"),
          Map.entry("s|sec", "1 s"),
          Map.entry("hr?", "3600 s"),
          Map.entry("(°|o|deg)?[KC]|kelvin", "1 K"),
          Map.entry("(°|o|deg)?F", "5/9 K"));

  /** Units that only their capitals tell apart. */
  static final String CASED_UNITS = "(?i)m[JW]";

  /**
   * Headings of a table of heat that mean what their unit says. Among them is what a code page has
   * left of a Greek letter.
   */
  static final String NAMED_BY_UNIT =
      "c[ _]?v?|(heat|thermal)[ _](capacity|source|generation)|[^a-z\\d]+";

  /** The terms of a wall, each with a function that has as many arguments. */
  static final Map<String, String> WALL_TERMS = Map.of("film", "mod", "flux", "abs");

  /** Units that are not converted, but must not be taken for a remark. */
  static final String OTHER_UNITS = "mfp|b|barns?|%";

  /** What may stand between the words of a name. */
  private static final Pattern JOINTS = Pattern.compile("[ _.-]");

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
    String key = content == Content.NUMBER ? heading : JOINTS.matcher(heading).replaceAll("");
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
        || (extended
            && (content == Content.NUMBER
                || this == SOURCE
                || this == CONDUCTIVITY
                || this == CAPACITY));
  }
}
