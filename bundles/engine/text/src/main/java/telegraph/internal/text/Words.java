package telegraph.internal.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/** Puts a user's words into one-line messages. */
public final class Words {
  private static final int LONGEST = 60;

  private Words() {}

  /** In quotes, on one line, and shortened if long. */
  public static String quote(String text) {
    return "'" + oneLine(text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text) + "'";
  }

  /** With a space for each control character, so that nothing steers the terminal. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }

  /** Says that a word is none of the known ones, which is nearest, and lists them if few. */
  public static String unknown(String noun, String word, Collection<String> known) {
    String typed = word.substring(0, Math.min(word.length(), LONGEST)).toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      boolean shortened = typed.length() > 1 && candidate.contains(typed);
      int distance = shortened ? 1 : distance(typed, candidate);
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    return "unknown "
        + noun
        + " "
        + quote(word)
        + (nearest == null ? "; none is installed" : "; did you mean " + quote(nearest) + "?")
        + (known.size() > 1 && known.size() <= 20
            ? " (known: " + String.join(", ", known) + ")"
            : "");
  }

  /** Whether a word is another but for a slip of the finger, or two in a long word. */
  public static boolean isSlipFor(String typed, String word) {
    if (word.length() < 3 || Math.abs(typed.length() - word.length()) > 2) {
      return false;
    }
    boolean shuffled =
        Arrays.equals(typed.chars().sorted().toArray(), word.chars().sorted().toArray());
    return distance(typed, word) <= (shuffled || word.length() > 5 ? 2 : 1);
  }

  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int change = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(change, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
