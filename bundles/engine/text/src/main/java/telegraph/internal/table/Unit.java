package telegraph.internal.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A product of powers of symbols, such as 1/(cm3 s). All that follows a slash divides.
 *
 * @param size in metres to the power of {@code length}
 * @param others the powers of the symbols that are no lengths
 */
record Unit(String text, double size, int length, Map<String, Integer> others) {
  private static final Pattern TOKEN =
      Pattern.compile("(/|per|inv(?:erse)?)|([\\p{L}%]++)[ ^*({]*+(-?\\d)?|\\d[\\d.e^-]*+");

  /** Empty for a remark such as (isotropic) or (633 nm), and for [1]. */
  static Optional<Unit> parse(String text) {
    String plain =
        text.replaceFirst(".*\\bin (?=\\S)", "")
            .replaceAll("(at )?\\d{3,} ?nm", "")
            .replace("mu m", "um");
    Map<String, Integer> others = new HashMap<>();
    double size = 1;
    int length = 0;
    int sign = 1;
    for (Matcher token = TOKEN.matcher(plain); token.find(); ) {
      String symbol = token.group(2) == null ? token.group() : token.group(2);
      int power = sign * (token.group(3) == null ? 1 : Integer.parseInt(token.group(3)));
      Optional<String> known =
          ColumnName.LENGTHS.keySet().stream().filter(symbol::matches).findAny();
      if (token.group(1) != null) {
        sign = -1;
      } else if (known.isPresent()) {
        size *= Math.pow(ColumnName.LENGTHS.getOrDefault(known.get(), 1.0), power);
        length += power;
      } else if (!symbol.equals("1")) {
        others.merge(symbol, power, Integer::sum);
      }
    }
    boolean isUnit =
        length != 0
            || others.containsValue(-1)
            || others.keySet().stream().anyMatch(it -> it.matches(ColumnName.OTHER_UNITS));
    return isUnit ? Optional.of(new Unit(text, size, length, others)) : Optional.empty();
  }

  boolean isLength(int power) {
    return length == power && others.isEmpty();
  }

  boolean isSame(Unit other) {
    return size == other.size && length == other.length && others.equals(other.others);
  }

  /** Whether this is per second, or per unit of a position that is no length, such as mfp. */
  boolean isRateBeside(Unit position) {
    return length == 0
        && (others.keySet().equals(position.others.keySet()) || others.containsKey("s"));
  }
}
