package telegraph.internal.settings;

import java.nio.file.Path;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.formula.Formula;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** Validates a typed value against its declaration, and words the declaration for the user. */
public final class Values {
  private Values() {}

  public static <T> T parse(Setting<T> setting, Entry entry) {
    return setting.type().cast(value(setting, entry));
  }

  /** What the setting allows, as in "a number from 0 to 1". */
  public static String allowed(Setting<?> setting) {
    if (!setting.choices().isEmpty()) {
      return String.join(", ", setting.choices());
    }
    if (!Number.class.isAssignableFrom(setting.type())) {
      return setting.type() == Path.class ? "a path" : "text";
    }
    boolean whole = setting.type() == Long.class;
    return (whole ? "a whole number" : "a number")
        + " from "
        + (whole ? Numbers.full(setting.min()) : Numbers.brief(setting.min()))
        + " to "
        + (whole ? Numbers.full(setting.max()) : Numbers.brief(setting.max()));
  }

  /** A value as the user would type it. */
  public static String text(Object value) {
    return value instanceof Double number ? Numbers.full(number) : value.toString();
  }

  /** A lone comma between digits may also be a decimal one, and gets a hint of its own. */
  private static boolean isList(Setting<?> setting, String text) {
    if (text.indexOf(',') < 0 && text.indexOf(';') < 0 || text.contains("(")) {
      return false;
    }
    return setting.type() != Double.class || !text.matches("[+-]?\\d*,\\d+([eE][+-]?\\d+)?");
  }

  private static InputException listRefusal(String what, String text) {
    return new InputException(
        what
            + ": "
            + Words.quote(text)
            + " is a list, and this command takes one value; lists are for studies such as compare");
  }

  private static Object value(Setting<?> setting, Entry entry) {
    if (setting.type() == Path.class) {
      return entry.path(setting.name());
    }
    if (setting.type() == String.class) {
      for (String choice : setting.choices()) {
        if (choice.equalsIgnoreCase(entry.text())) {
          return choice;
        }
      }
      if (!setting.choices().isEmpty()) {
        if (isList(setting, entry.text())) {
          throw listRefusal(entry.origin() + setting.name(), entry.text());
        }
        throw new InputException(
            entry.origin() + Words.unknown(setting.name(), entry.text(), setting.choices()));
      }
      return entry.text();
    }
    String what = entry.origin() + setting.name();
    boolean whole = setting.type() == Long.class;
    if (isList(setting, entry.text())) {
      throw listRefusal(what, entry.text());
    }
    double number = Formula.number(what, entry.text());
    if (number < setting.min()
        || number > setting.max()
        || (whole && number != Math.rint(number))) {
      throw new InputException(
          what + ": " + Words.quote(entry.text()) + " is not " + allowed(setting));
    }
    if (whole) {
      return (long) number;
    }
    return number;
  }
}
