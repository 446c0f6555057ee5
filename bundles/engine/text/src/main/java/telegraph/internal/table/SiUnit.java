package telegraph.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import telegraph.internal.text.Numbers;

/**
 * A unit of a table of heat, such as kJ/(kg K). All that follows a slash within its brackets
 * divides, so W/m·K and W/mK are W/(m K).
 *
 * @param size in SI units
 * @param powers those of m, J, kg, s and K that are not zero
 */
record SiUnit(BigDecimal size, Map<String, Integer> powers) {
  private static final SiUnit ONE = new SiUnit(BigDecimal.ONE, Map.of());
  private static final int LONGEST = 80;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<divide>/|(?i:per)(?!\\p{L}))|(?<open>[(\\[{])|(?<close>[)\\]}])"
              + "|(?<symbols>[\\p{L}°]++)(?:(?:\\^|\\*\\*)?(?<power>-?\\d)|\\^[({](?<held>-?\\d)[)}])?"
              + "|[ _.·⋅∙•*×-]");

  /** How many of an SI unit make the one that was typed, if it is understood and of that kind. */
  static Optional<BigDecimal> factor(String typed, String si) {
    Map<String, Integer> wanted = parse(si, true).orElseThrow().powers;
    return readings(typed).filter(it -> it.powers.equals(wanted)).map(SiUnit::size).findFirst();
  }

  static boolean isUnderstood(String typed) {
    return readings(typed).anyMatch(it -> !it.powers.isEmpty());
  }

  /** Capitals count first, as in W/Km, and then they do not, as in W/MK. */
  private static Stream<SiUnit> readings(String typed) {
    String text =
        plain(typed)
            .replaceFirst("(?i)^([(\\[{]?)in[ _](?=\\S)", "$1")
            .replaceAll("(°|deg)[ .]", "$1");
    return text.length() > LONGEST
        ? Stream.empty()
        : Stream.of(true, false).flatMap(cased -> parse(text, cased).stream());
  }

  /** With plain digits for superscripts, and mu for μ. */
  static String plain(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFKC).replace('−', '-').replace("μ", "mu");
  }

  private static Optional<SiUnit> parse(String text, boolean cased) {
    SiUnit product = ONE;
    Deque<int[]> outer = new ArrayDeque<>();
    int ofGroup = 1;
    int sign = 1;
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt()
          || (token.group("close") != null && outer.isEmpty())) {
        return Optional.empty();
      } else if (token.group("divide") != null) {
        sign = -ofGroup;
      } else if (token.group("open") != null) {
        outer.push(new int[] {ofGroup, sign});
        ofGroup = sign;
      } else if (token.group("close") != null) {
        ofGroup = outer.getFirst()[0];
        sign = outer.pop()[1];
      } else if (token.group("symbols") != null) {
        String power = token.group(token.group("held") == null ? "power" : "held");
        Optional<SiUnit> run =
            run(token.group("symbols"), power == null ? 1 : Integer.parseInt(power), cased);
        if (run.isEmpty()) {
          return run;
        }
        product = product.times(run.get(), sign);
      }
    }
    return outer.isEmpty() ? Optional.of(product) : Optional.empty();
  }

  /** Symbols with nothing between them, as in kgK, the longest first. The last has the power. */
  private static Optional<SiUnit> run(String letters, int power, boolean cased) {
    for (int end = letters.length(); end > 0; end--) {
      Optional<SiUnit> first = symbol(letters.substring(0, end), cased);
      if (first.isPresent()) {
        return end == letters.length()
            ? Optional.of(ONE.times(first.get(), power))
            : run(letters.substring(end), power, cased).map(rest -> rest.times(first.get(), 1));
      }
    }
    return Optional.empty();
  }

  private static Optional<SiUnit> symbol(String text, boolean cased) {
    if (!cased && text.matches(ColumnName.CASED_UNITS)) {
      return Optional.empty();
    }
    String flags = cased ? "" : "(?i)";
    for (Map.Entry<String, Double> length : ColumnName.LENGTHS.entrySet()) {
      if (text.matches(flags + length.getKey())) {
        return Optional.of(new SiUnit(BigDecimal.valueOf(length.getValue()), Map.of("m", 1)));
      }
    }
    return ColumnName.HEAT_UNITS.entrySet().stream()
        .filter(unit -> text.matches(flags + unit.getKey()))
        .map(unit -> unit.getValue().split("[ ]"))
        .map(words -> defined(Numbers.exact(words[0]).orElseThrow(), words[1].split("/")))
        .findAny();
  }

  private static SiUnit defined(BigDecimal size, String[] fraction) {
    return new SiUnit(
        size,
        fraction.length == 1 ? Map.of(fraction[0], 1) : Map.of(fraction[0], 1, fraction[1], -1));
  }

  private SiUnit times(SiUnit other, int power) {
    Map<String, Integer> sums = new HashMap<>(powers);
    other.powers.forEach((base, own) -> sums.merge(base, own * power, Integer::sum));
    sums.values().removeIf(sum -> sum == 0);
    MathContext digits = MathContext.DECIMAL128;
    return new SiUnit(size.multiply(other.size.pow(power, digits), digits), sums);
  }
}
