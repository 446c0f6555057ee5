package telegraph.internal.table;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.internal.text.Words;

/**
 * One way to read a line as the names of columns, in lower case and in Latin letters.
 *
 * @param line its index in the file
 * @param units for each name, what stood after it in brackets or as a suffix
 * @param cells each name with all that stood after it
 */
record Headings(
    int line,
    boolean commented,
    char separator,
    List<String> names,
    List<String> units,
    List<String> cells) {
  static final String SEPARATORS = "\t;,|" + Cells.BLANKS;

  private static final int LONGEST = 100_000;
  private static final Pattern BRACKETS =
      Pattern.compile(" *+[(\\[{]((?:[^()\\[\\]{}]++|[(\\[{][^()\\[\\]{}]*+[)\\]}])*+)[)\\]}]");
  private static final Pattern UNIT_IN_WORDS = Pattern.compile("(?: in | ?/ ?)([^\\s,;|\"]++)");
  private static final Pattern UNIT_SUFFIX =
      Pattern.compile(
          "(?:[ _]in[ _]|[ _,/]++)((?:1/|per|inv)?_? ?(?:[kdcmun]?m|mum|mfp)\\^?-?\\d?)$");
  private static final Pattern LABEL =
      Pattern.compile("^(?:.*[:=]|(?:(?:the|columns?|are|initial|data|fields|format) ){1,4})");
  private static final String STARTS_WITH_LABEL = "(?:\\p{L}++ ?[:=]|columns? |initial |the ).*";
  private static final Pattern NUMBERING = Pattern.compile("(?:col(?:umn)? ?)?\\b\\d ?[:=.)] *");
  private static final Pattern LEGEND =
      Pattern.compile("(?:col(?:umn)?\\.? *)?(\\d) *[-:=.)] *([\\p{L}\\d_]++)[^:=]*+");

  /** Words that make a line a sentence. */
  static final Pattern CONNECTIVE =
      Pattern.compile("vs\\.?|versus|against|over|of|and|a[ts]|[io]n|for|the|with|is|by|=|->?");

  /** Every reading of a line, the plainest first. */
  static List<Headings> of(int index, String line) {
    boolean commented = Cells.isComment(line);
    String text = bare(line.length() > LONGEST ? "" : line);
    Set<String> spellings = new LinkedHashSet<>(List.of(text));
    spellings.add(NUMBERING.matcher(text).replaceAll(""));
    String unlabelled = LABEL.matcher(text).replaceFirst("").strip();
    if (commented && !unlabelled.equals(text) && text.matches(STARTS_WITH_LABEL)) {
      spellings.remove(text);
    }
    if (commented) {
      spellings.add(unlabelled);
      spellings.add(unlabelled.replaceFirst("^[(\\[]([^(\\[]*)[)\\]]$", "$1"));
    }
    for (String spelling : List.copyOf(spellings)) {
      if (UNIT_IN_WORDS.matcher(spelling).results().count() > 1) {
        spellings.add(UNIT_IN_WORDS.matcher(spelling).replaceAll("[$1]"));
      }
    }
    return spellings.stream()
        .flatMap(
            it -> SEPARATORS.chars().mapToObj(mark -> split(index, commented, it, (char) mark)))
        .distinct()
        .toList();
  }

  /** The names in comments such as {@code # column 1: x}, one a line. */
  static Headings legend(List<String> lines) {
    List<String> names = new ArrayList<>();
    int last = 0;
    for (int k = 0; k < lines.size(); k++) {
      Matcher entry = LEGEND.matcher(bare(lines.get(k)));
      if (entry.matches() && Integer.parseInt(entry.group(1)) == names.size() + 1) {
        Matcher unit = BRACKETS.matcher(entry.group().substring(entry.end(2)));
        names.add(entry.group(2) + (unit.find() ? unit.group() : ""));
        last = k;
      }
    }
    return split(last, true, String.join(" ", names), Cells.BLANKS);
  }

  /** Without a comment's sign, capitals, Greek letters, subscripts and the marks of LaTeX. */
  static String bare(String line) {
    return Normalizer.normalize(line, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^\\s*+\"([#%][^\"]*+)\"", "$1")
        .replaceFirst("^\\s*+[#%!/]++\\s*+", "")
        .replaceFirst("\\s#\\s.*", "")
        .replace("\1", "")
        .replace("ρ", "rho")
        .replaceAll("[σς∑]", "sigma")
        .replace("μ", "mu")
        .replace("τ", "tau")
        .replace("ω", "omega")
        .replace("δ", "d")
        .replace('−', '-')
        .replaceAll("[$\\\\]|(?<=_)\\{(?=\\w})|(?<=_\\{\\w)}", "")
        .replaceAll("(?<!')(mu|sigma)(_?s['′’]|['′’]_?s)", "musp")
        .replaceAll(ColumnName.PADDING, "")
        .replaceAll("(?<=optical|reduced) ", "_")
        .replace("'", "")
        .stripTrailing();
  }

  boolean isSentenceWithin(int width) {
    return names.stream().limit(width).anyMatch(CONNECTIVE.asMatchPredicate());
  }

  /** Where a column stands, under the first of its names that is there, or −1. */
  int indexOf(ColumnName column) {
    List<Integer> ranks = names.stream().map(column::rank).toList();
    int best = ranks.stream().reduce(0, Math::max);
    return best == 0 ? -1 : ranks.indexOf(best);
  }

  boolean has(ColumnName column) {
    return indexOf(column) >= 0;
  }

  /** Starts a message about them. */
  String in(Path file) {
    return file + ":" + (line + 1) + ": the header " + Words.quote(String.join(", ", names));
  }

  /** Brackets may hold a separator, so each is set aside, and its number left in its place. */
  private static Headings split(int line, boolean commented, String text, char separator) {
    List<MatchResult> brackets = BRACKETS.matcher(text).results().toList();
    int[] count = {0};
    String marked = BRACKETS.matcher(text).replaceAll(it -> "\1" + count[0]++ + "\1");
    Headings headings =
        new Headings(
            line, commented, separator, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (String cell : new Cells(marked, separator, List.of(ColumnName.Content.TEXT)).values()) {
      String[] parts = cell.split("\1");
      String name =
          cell.replaceAll(separator == Cells.BLANKS ? "\1\\d++\1" : "(?s)\1.*", "")
              .replaceFirst("(?s)[(\\[].*", "")
              .strip();
      String unit = "";
      StringBuilder whole = new StringBuilder(parts.length == 0 ? "" : parts[0]);
      for (int k = 1; k < parts.length; k++) {
        String part = k % 2 == 1 ? brackets.get(Integer.parseInt(parts[k])).group(1) : parts[k];
        whole.append(k % 2 == 1 ? brackets.get(Integer.parseInt(parts[k])).group() : part);
        unit = Unit.parse(part).isPresent() ? part : unit;
      }
      Matcher suffix = UNIT_SUFFIX.matcher(name);
      if (unit.isEmpty() && suffix.find()) {
        unit = suffix.group(1);
        name = name.substring(0, suffix.start());
      }
      headings.names.add(name);
      headings.units.add(unit);
      headings.cells.add(whole.toString().strip());
    }
    return headings;
  }
}
