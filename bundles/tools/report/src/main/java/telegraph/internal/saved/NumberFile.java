package telegraph.internal.saved;

import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import telegraph.api.InputException;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.text.Heap;
import telegraph.internal.text.TextFile;

/** Arrays of big-endian doubles, one after the other, under a CRC-32. */
final class NumberFile {
  private static final int CHUNK = 8192;

  private NumberFile() {}

  /** Returns the checksum. */
  static long write(OutputFolder files, String name, List<double[]> arrays, Monitor monitor)
      throws IOException {
    CRC32 checksum = new CRC32();
    ByteBuffer bytes = ByteBuffer.allocate(CHUNK * Double.BYTES);
    files.binary(
        name,
        out -> {
          for (double[] array : arrays) {
            for (int from = 0; from < array.length; from += CHUNK) {
              monitor.checkpoint();
              int count = Math.min(CHUNK, array.length - from);
              bytes.asDoubleBuffer().put(array, from, count);
              checksum.update(bytes.array(), 0, count * Double.BYTES);
              out.write(bytes.array(), 0, count * Double.BYTES);
            }
          }
        });
    return checksum.getValue();
  }

  /**
   * Arrays of the given lengths; a file that is not as it was written is refused.
   *
   * @param copies how many times the heap must hold them
   */
  static List<double[]> read(Path file, long[] lengths, long expectedChecksum, int copies) {
    long size = LongStream.of(lengths).sum() * Double.BYTES;
    try {
      if (Files.size(file) != size) {
        throw new IOException("is damaged: it has the wrong length");
      }
      Heap.require(file.toString(), (double) copies * size);
      CRC32 checksum = new CRC32();
      List<double[]> arrays = new ArrayList<>();
      try (DataInputStream in =
          new DataInputStream(
              new CheckedInputStream(new FileInputStream(file.toFile()), checksum))) {
        for (long length : lengths) {
          arrays.add(next(in, Math.toIntExact(length)));
        }
      }
      if (checksum.getValue() != expectedChecksum) {
        throw new IOException("is damaged: its checksum is wrong");
      }
      return arrays;
    } catch (IOException problem) {
      throw new InputException("from: " + file + ": " + TextFile.reason(problem));
    }
  }

  private static double[] next(DataInputStream in, int length) throws IOException {
    double[] array = new double[length];
    byte[] bytes = new byte[Math.min(CHUNK, length) * Double.BYTES];
    for (int from = 0; from < length; from += CHUNK) {
      int count = Math.min(CHUNK, length - from);
      in.readFully(bytes, 0, count * Double.BYTES);
      ByteBuffer.wrap(bytes).asDoubleBuffer().get(array, from, count);
    }
    return array;
  }
}
