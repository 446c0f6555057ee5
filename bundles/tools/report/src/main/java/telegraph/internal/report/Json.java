package telegraph.internal.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, numbers and text as JSON, and bytes in Base64. */
public final class Json {
  private Json() {}

  public static String of(Map<String, ? extends @Nullable Object> object) {
    return written(object, writer -> writer.setIndent("  ")) + "\n";
  }

  /** On one line, and with nothing in it that could end an element of a page. */
  public static String forPage(Map<String, ? extends @Nullable Object> object) {
    return written(object, writer -> {}).replace("<", "\\u003c");
  }

  private static String written(Object object, Consumer<JsonWriter> layout) {
    StringWriter text = new StringWriter();
    try (JsonWriter writer = new JsonWriter(text)) {
      layout.accept(writer);
      write(writer, object);
    } catch (IOException onlyMemoryIsWritten) {
      throw new UncheckedIOException(onlyMemoryIsWritten);
    }
    return text.toString();
  }

  private static void write(JsonWriter writer, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      writer.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(writer.name(entry.getKey().toString()), entry.getValue());
      }
      writer.endObject();
    } else if (value instanceof List<?> list) {
      writer.beginArray();
      for (Object item : list) {
        write(writer, item);
      }
      writer.endArray();
    } else if (value == null || value instanceof Double number && !Double.isFinite(number)) {
      writer.nullValue();
    } else if (value instanceof Number number) {
      writer.value(number);
    } else if (value instanceof byte[] bytes) {
      writer.jsonValue('"' + Base64.getEncoder().encodeToString(bytes) + '"');
    } else if (value instanceof Boolean truth) {
      writer.value(truth);
    } else {
      writer.value(value.toString());
    }
  }
}
