package telegraph.internal.settings;

import java.util.ArrayList;
import java.util.List;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.shape.ShapeReader;
import telegraph.internal.text.Words;

/** Reads a setting that is a list of numbers, such as {@code 0.25,pi/2}. */
final class NumberList {
  private NumberList() {}

  static List<Double> of(String what, String text, int most) {
    List<Double> numbers = new ArrayList<>();
    for (String item : items(what, text, most)) {
      numbers.add(Formula.number(what, item));
    }
    return numbers;
  }

  static List<String> items(String what, String text, int most) {
    String bare =
        text.startsWith("[") && text.endsWith("]") ? text.substring(1, text.length() - 1) : text;
    if (bare.contains(";")) {
      throw new InputException(
          what
              + ": "
              + Words.quote(text)
              + " has a semicolon; write numbers with decimal points, and commas between them");
    }
    List<String> items = ShapeReader.split(bare, ',');
    if (items.size() > most) {
      throw new InputException(
          what + ": " + items.size() + " values are past the limit of " + most);
    }
    if (items.contains("")) {
      throw new InputException(what + ": " + Words.quote(text) + " has an empty item");
    }
    return items;
  }
}
