package telegraph.internal.drawing;

import telegraph.api.InputException;
import telegraph.internal.text.Numbers;

/** Something that is drawn, as messages name it. */
interface Entity {
  /** Its file, its line and its kind. */
  String label();

  default InputException refusal(String cause) {
    return new InputException(label() + ": " + cause);
  }

  static String place(double x, double y) {
    return "x = " + Numbers.rounded(x, 9) + ", y = " + Numbers.rounded(y, 9);
  }
}
