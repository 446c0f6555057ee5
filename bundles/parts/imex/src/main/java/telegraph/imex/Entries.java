package telegraph.imex;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.table.Cells;
import telegraph.internal.table.ColumnName;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** The entries of a tableau: numbers, and formulas in the constants that its file defines. */
final class Entries {
  private static final int MOST_DEFINITIONS = 100;
  private static final Pattern NAME =
      Pattern.compile("\\d[\\d.]*+(?:[ed][+-]?\\d++)?|\\p{L}[\\p{L}\\d_]*+");

  /** Papers print 2γ for a product; 1/2γ could be a quotient too, and stays an error. */
  private static final Pattern FACTOR = Pattern.compile("(?<![/^\\w.])([\\d.]++) ?(?=\\(|sqrt)");

  private record Definition(String place, String text) {}

  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  void define(String place, String name, String text) {
    if (definitions.put(name, new Definition(place, text)) != null) {
      throw new InputException(place + ": " + Words.quote(name) + " is defined twice");
    }
    if (definitions.size() > MOST_DEFINITIONS) {
      throw new InputException(place + ": more than " + MOST_DEFINITIONS + " constants");
    }
  }

  /** A plain name that nothing uses is more likely a misspelt {@code order} than a constant. */
  void requireAllUsed() {
    definitions.forEach(
        (name, definition) -> {
          if (!used.contains(name) && name.matches("\\w+")) {
            throw new InputException(
                definition.place
                    + ": "
                    + Words.quote(name)
                    + " is used in no entry; an order is written order = 3");
          }
        });
  }

  double[] of(String label, String text, boolean decimalComma) {
    StringBuilder blanked = new StringBuilder(text);
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      if (!quoted && (c == ';' || (c == ',' && !decimalComma))) {
        blanked.setCharAt(i, ' ');
      }
    }
    return new Cells(blanked.toString(), Cells.BLANKS, List.of(ColumnName.Content.FORMULA))
        .values().stream().mapToDouble(entry -> value(label, entry)).toArray();
  }

  private double value(String label, String entry) {
    String pointed = entry.replace(',', '.');
    OptionalDouble plain = Numbers.parse(pointed);
    if (plain.isPresent()) {
      return plain.getAsDouble();
    }
    String rooted = pointed.replaceAll("√ ?([\\d.]++)", "√($1)").replace("√", " sqrt");
    String formula =
        NAME.matcher(rooted)
            .replaceAll(
                word ->
                    definitions.containsKey(word.group())
                        ? "(" + constant(word.group()) + ")"
                        : word.group());
    return Formula.constant(
        label + ": " + Words.quote(entry), FACTOR.matcher(formula).replaceAll("$1*").strip());
  }

  private double constant(String name) {
    Definition definition = Objects.requireNonNull(definitions.get(name));
    if (used.add(name)) {
      values.put(name, value(definition.place, definition.text));
    }
    Double value = values.get(name);
    if (value == null) {
      throw new InputException(
          definition.place + ": " + Words.quote(name) + " is defined by itself");
    }
    return value;
  }
}
