package telegraph.internal.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import telegraph.api.InputException;

/** The one place where the bytes of a user's file become text. */
public final class TextFile {
  /** The limit for case files, scripts and tableaux. */
  public static final int SMALL_MEGABYTES = 1;

  /** The limit for tables. */
  public static final int LARGE_MEGABYTES = 256;

  /** Bytes, characters and parsed values are in memory together. */
  private static final int HEAP_PER_BYTE = 10;

  private static final Pattern DRAWING = Pattern.compile("(?i)\\.(dxf|svg|(geo)?json)$");

  private TextFile() {}

  /** The text with {@code \n} for every line end, and plain minus signs and spaces. */
  public static String read(Path file, int megabytes) {
    return plain(verbatim(file, bytes(file, megabytes)));
  }

  /** The text with {@code \n} for every line end, and its quotes and dashes as they are. */
  public static String verbatim(Path file, byte[] bytes) {
    String text = decode(bytes);
    if (text.indexOf(0) >= 0 || text.startsWith("PK\3\4")) {
      throw new InputException(file + ": not a text file; save it as plain text or CSV");
    }
    return text.replace("\ufeff", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Whether this is a {@code #} straight after a drawing's name, where it starts a layer's. */
  public static boolean startsLayer(String line, int index) {
    return line.startsWith("#", index)
        && DRAWING.matcher(line).region(Math.max(0, index - 8), index).find();
  }

  public static byte[] bytes(Path file, int megabytes) {
    try {
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            file + (Files.exists(file) ? ": not a regular file" : ": no such file"));
      }
      long size = Files.size(file);
      if (size > (long) megabytes << 20) {
        throw new InputException(file + ": larger than the limit of " + megabytes + " MB");
      }
      Heap.require(file.toString(), (double) size * HEAP_PER_BYTE);
      return Files.readAllBytes(file);
    } catch (IOException problem) {
      throw new InputException(file + ": cannot be read: " + reason(problem));
    }
  }

  /** Replaces what word processors put for a minus, a space or a quote, and what cannot be seen. */
  public static String plain(String text) {
    return text.replace('−', '-')
        .replace('–', '-')
        .replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('“', '"')
        .replace('”', '"')
        .replace("\ufeff", "")
        .replace("\u200b", "")
        .replace("\u001a", "");
  }

  /** The line up to a {@code #} that stands outside double quotes, without outer spaces. */
  public static String withoutComment(String line) {
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (line.charAt(i) == '#' && !quoted && !startsLayer(line, i)) {
        return line.substring(0, i).strip();
      }
    }
    return line.strip();
  }

  /** The cause of a failed file operation, in words. */
  public static String reason(IOException problem) {
    if (problem instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (problem instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (problem instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason =
        problem instanceof FileSystemException system ? system.getReason() : problem.getMessage();
    return reason == null ? problem.getClass().getSimpleName() : reason;
  }

  private static String decode(byte[] bytes) {
    int head = 0;
    for (int i = 0; i < 4; i++) {
      head = head << 8 | (i < bytes.length ? bytes[i] & 0xff : ' ');
    }
    if (head == 0xfffe0000 || head == 0x0000feff) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (head >>> 16 == 0xfffe || head >>> 16 == 0xfeff) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    // Without a mark, UTF-16 shows in the zero half of its first ASCII characters.
    if ((head & 0x00ff0000) == 0 || (head & 0x000000ff) == 0) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if ((head & 0xff000000) == 0 || (head & 0x0000ff00) == 0) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
