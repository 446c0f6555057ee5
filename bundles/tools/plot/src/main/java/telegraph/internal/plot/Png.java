package telegraph.internal.plot;

import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes the two kinds of image that figures have: opaque colours, or a table of them. ImageIO
 * tries five filters on each row, which took longer than drawing the figure. Here each row is
 * stored as its difference from the one above.
 */
final class Png {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte COLOURS = 2;
  private static final byte TABLE = 3;
  private static final int FILTER_UP = 2;
  private static final int EFFORT = 4;

  private Png() {}

  /**
   * @param image with a byte for each pixel and a table, or with an int for each
   */
  static byte[] of(RenderedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeLong(SIGNATURE);
      ByteBuffer header =
          ByteBuffer.allocate(13)
              .putInt(image.getWidth())
              .putInt(image.getHeight())
              .put((byte) Byte.SIZE);
      if (image.getColorModel() instanceof IndexColorModel table) {
        int[] colours = new int[table.getMapSize()];
        table.getRGBs(colours);
        chunk(out, "IHDR", header.put(TABLE).array());
        chunk(out, "PLTE", rgb(colours));
      } else {
        chunk(out, "IHDR", header.put(COLOURS).array());
      }
      chunk(out, "IDAT", deflated(image.getTile(0, 0)));
      chunk(out, "IEND", new byte[0]);
    } catch (IOException onlyMemoryIsWritten) {
      throw new UncheckedIOException(onlyMemoryIsWritten);
    }
    return bytes.toByteArray();
  }

  private static byte[] deflated(Raster pixels) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(EFFORT);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      byte[] above = new byte[3 * pixels.getWidth()];
      for (int j = 0; j < pixels.getHeight(); j++) {
        Object elements = pixels.getDataElements(0, j, pixels.getWidth(), 1, null);
        byte[] row = elements instanceof int[] colours ? rgb(colours) : (byte[]) elements;
        out.write(filtered(row, above));
        above = row;
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static byte[] filtered(byte[] row, byte[] above) {
    byte[] line = new byte[1 + row.length];
    line[0] = FILTER_UP;
    for (int k = 0; k < row.length; k++) {
      line[1 + k] = (byte) (row[k] - above[k]);
    }
    return line;
  }

  private static byte[] rgb(int[] colours) {
    byte[] bytes = new byte[3 * colours.length];
    for (int k = 0; k < colours.length; k++) {
      bytes[3 * k] = (byte) (colours[k] >> 16);
      bytes[3 * k + 1] = (byte) (colours[k] >> 8);
      bytes[3 * k + 2] = (byte) colours[k];
    }
    return bytes;
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(type.getBytes(StandardCharsets.US_ASCII));
    checksum.update(data);
    out.writeInt(data.length);
    out.writeBytes(type);
    out.write(data);
    out.writeInt((int) checksum.getValue());
  }
}
