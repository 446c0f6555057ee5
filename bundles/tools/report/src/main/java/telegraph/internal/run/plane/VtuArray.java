package telegraph.internal.run.plane;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.Deflater;

/** One array of a VTK file: little-endian numbers, deflated in blocks, in Base64. */
final class VtuArray {
  private static final int BLOCK = 1 << 20;

  private final ByteBuffer block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
  private final ByteArrayOutputStream deflated = new ByteArrayOutputStream();
  private final List<Integer> sizes = new ArrayList<>();

  /** Room for one more number. */
  ByteBuffer next() {
    if (!block.hasRemaining()) {
      flush();
    }
    return block;
  }

  /** The finished element. */
  String element(String type, String name, int components) {
    int last = block.position() % BLOCK;
    flush();
    ByteBuffer header =
        ByteBuffer.allocate(Integer.BYTES * (3 + sizes.size())).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt(sizes.size()).putInt(BLOCK).putInt(last);
    sizes.forEach(header::putInt);
    return "<DataArray type=\""
        + type
        + "\" Name=\""
        + name
        + "\""
        + (components == 1 ? "" : " NumberOfComponents=\"" + components + "\"")
        + " format=\"binary\">"
        + Base64.getEncoder().encodeToString(header.array())
        + Base64.getEncoder().encodeToString(deflated.toByteArray())
        + "</DataArray>\n";
  }

  private void flush() {
    int before = deflated.size();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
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
