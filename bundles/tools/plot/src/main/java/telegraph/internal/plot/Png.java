package telegraph.internal.plot;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Encodes an opaque image. In a JVM that has just started, ImageIO takes five times as long. */
final class Png {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte BITS = 8;
  private static final byte TRUE_COLOUR = 2;
  private static final int COMPRESSION_LEVEL = 3;

  private Png() {}

  /**
   * @param image with each pixel in an int, whose low three bytes are red, green and blue
   */
  static byte[] of(BufferedImage image) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeLong(SIGNATURE);
    chunk(out, "IHDR", header.put(BITS).put(TRUE_COLOUR).array());
    chunk(out, "IDAT", deflated(image));
    chunk(out, "IEND", new byte[0]);
    return bytes.toByteArray();
  }

  private static byte[] deflated(BufferedImage image) throws IOException {
    int[] pixels = new int[image.getWidth()];
    byte[] line = new byte[1 + 3 * pixels.length]; // the leading zero says that it is not filtered
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(COMPRESSION_LEVEL);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
      for (int y = 0; y < image.getHeight(); y++) {
        image.getRaster().getDataElements(0, y, pixels.length, 1, pixels);
        for (int x = 0; x < pixels.length; x++) {
          line[3 * x + 1] = (byte) (pixels[x] >> 16);
          line[3 * x + 2] = (byte) (pixels[x] >> 8);
          line[3 * x + 3] = (byte) pixels[x];
        }
        out.write(line);
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    CRC32 checksum = new CRC32();
    OutputStream checked = new CheckedOutputStream(out, checksum);
    out.writeInt(data.length);
    checked.write(type.getBytes(StandardCharsets.US_ASCII));
    checked.write(data);
    out.writeInt((int) checksum.getValue());
  }
}
