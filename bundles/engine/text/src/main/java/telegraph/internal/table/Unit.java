package telegraph.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.internal.table.ColumnName.Content;
import telegraph.internal.text.Words;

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

  /** What the entries of each column are multiplied by, to be in the unit of the positions. */
  static Map<ColumnName, Double> factors(TableReader table) {
    List<ColumnName> form = table.layout.form;
    Optional<Unit> base =
        form.stream()
            .filter(it -> it.content == Content.LENGTH)
            .flatMap(it -> table.unit(it).stream())
            .findFirst();
    Map<ColumnName, Double> factors = new EnumMap<>(ColumnName.class);
    for (ColumnName column : table.layout.indices.keySet()) {
      Unit unit = table.unit(column).orElse(null);
      int power = column.content == Content.RATE ? -1 : column.content == Content.LENGTH ? 1 : 0;
      double factor = unit != null && unit.others.containsKey("%") ? 0.01 : 1;
      if (unit != null
          && base.filter(it -> it.isLength(1)).isPresent()
          && (column == ColumnName.SOURCE || unit.isLength(power))) {
        factor = unit.size / Math.pow(base.get().size, unit.length);
      } else if (unit != null && power != 0 && form.contains(column)) {
        for (ColumnName other : form) {
          Unit its = table.unit(other).orElse(null);
          if (its != null
              && !(other.content == column.content
                  ? unit.isSame(its)
                  : power > 0 || other.content != Content.LENGTH || unit.isRateBeside(its))) {
            String cause = "%s has %s in %s and %s in %s, which cannot be converted to one unit";
            throw new InputException(
                cause.formatted(
                    table.header(), other, Words.quote(its.text), column, Words.quote(unit.text)));
          }
        }
        if (power < 0
            && !unit.isLength(-1)
            && !(unit.length == 0 && unit.others.containsValue(-1))) {
          String cause = "%s has %s in %s, but it must be per length: multiply by the density";
          throw new InputException(cause.formatted(table.header(), column, Words.quote(unit.text)));
        }
      }
      factors.put(column, new BigDecimal(factor, new MathContext(14)).doubleValue());
    }
    return factors;
  }

  private boolean isLength(int power) {
    return length == power && others.isEmpty();
  }

  private boolean isSame(Unit other) {
    return size == other.size && length == other.length && others.equals(other.others);
  }

  /** Whether this is per second, or per unit of a position that is no length, such as mfp. */
  private boolean isRateBeside(Unit position) {
    return length == 0
        && (others.keySet().equals(position.others.keySet()) || others.containsKey("s"));
  }
}
