package telegraph.internal.run.plane;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;

/**
 * One array of a VTK file: little-endian numbers, deflated in blocks.
 *
 * @param attributes of its element
 * @param bytes as they stand in the appended data
 */
record VtuArray(String attributes, byte[] bytes) {
  private static final int BLOCK = 1 << 18;

  /** Collects the numbers. */
  static final class Builder {
    private final boolean repeats;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    private final ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    private final List<Integer> sizes = new ArrayList<>();

    /**
     * @param repeats whether to search for repeated strings. In the values of a field that takes
     *     most of the time, and finds few
     */
    Builder(boolean repeats) {
      this.repeats = repeats;
    }

    /** Room for one more number. */
    ByteBuffer next() {
      if (!block.hasRemaining()) {
        flush();
      }
      return block;
    }

    VtuArray build(String type, String name, int components) {
      int last = block.position() % BLOCK;
      flush();
      ByteBuffer bytes =
          ByteBuffer.allocate(Integer.BYTES * (3 + sizes.size()) + deflated.size())
              .order(ByteOrder.LITTLE_ENDIAN);
      bytes.putInt(sizes.size()).putInt(BLOCK).putInt(last);
      sizes.forEach(bytes::putInt);
      return new VtuArray(
          "type=\""
              + type
              + "\" Name=\""
              + name
              + "\""
              + (components == 1 ? "" : " NumberOfComponents=\"" + components + "\""),
          bytes.put(deflated.toByteArray()).array());
    }

    private void flush() {
      int before = deflated.size();
      Deflater deflater = new Deflater(Deflater.BEST_SPEED);
      deflater.setStrategy(repeats ? Deflater.DEFAULT_STRATEGY : Deflater.HUFFMAN_ONLY);
      deflater.setInput(block.array(), 0, block.position());
      deflater.finish();
      byte[] bytes = new byte[1 << 16];
      while (!deflater.finished()) {
        deflated.write(bytes, 0, deflater.deflate(bytes));
      }
      deflater.end();
      sizes.add(deflated.size() - before);
      block.clear();
    }
  }
}
