package telegraph.internal.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** Writes CSV with every digit. Closing it flushes, and leaves the underlying writer open. */
public final class Csv implements AutoCloseable {
  private static final int RECENT_BITS = 12;

  private final CsvWriter writer;

  /** Places, weights and times recur in a table, and finding the digits of a number is slow. */
  private final double[] recent = new double[1 << RECENT_BITS];

  private final @Nullable String[] recentDigits = new String[recent.length];

  public Csv(Writer out, Collection<String> header) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    row(header.toArray());
  }

  public void row(@Nullable Object... values) {
    String[] cells = new String[values.length];
    for (int k = 0; k < cells.length; k++) {
      cells[k] = values[k] instanceof Double number ? digits(number) : cell(values[k]);
    }
    writer.writeRecord(cells);
  }

  @Override
  public void close() {
    try {
      writer.flush();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private String digits(double number) {
    int slot = Double.hashCode(number) * 0x9e3779b9 >>> Integer.SIZE - RECENT_BITS;
    String digits = recentDigits[slot];
    if (digits == null || recent[slot] != number) {
      digits = Double.isFinite(number) ? Numbers.full(number) : "";
      recent[slot] = number;
      recentDigits[slot] = digits;
    }
    return digits;
  }

  /** An apostrophe keeps a spreadsheet from running a user's text as a formula. */
  private static String cell(@Nullable Object value) {

    String text = value == null ? "" : Words.oneLine(value.toString()).strip();
    boolean formula =
        !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0 && Numbers.parse(text).isEmpty();
    return formula ? "'" + text : text;
  }
}
