package telegraph.internal.run.plane;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** An unstructured grid in VTK's XML format, with its arrays appended as raw bytes. */
final class VtuFile {
  private static final String HEAD =
      "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\" compressor=\"vtkZLibDataCompressor\">\n<UnstructuredGrid>\n";

  /**
   * An element that holds arrays.
   *
   * @param attributes each after a space
   */
  record Group(String element, String attributes, List<VtuArray> arrays) {}

  private VtuFile() {}

  /**
   * The data stand in the reverse order of their elements. meshio finds an element by its offset
   * and then gives it another, so in the same order it could mistake one that it has done for the
   * next.
   */
  static void write(OutputStream out, int points, int cells, List<Group> groups)
      throws IOException {
    List<VtuArray> arrays = groups.stream().flatMap(group -> group.arrays.stream()).toList();
    long offset = arrays.stream().mapToLong(array -> array.bytes().length).sum();
    StringBuilder xml = new StringBuilder(HEAD);
    xml.append("<Piece NumberOfPoints=\"" + points + "\" NumberOfCells=\"" + cells + "\">\n");
    for (Group group : groups) {
      xml.append("<" + group.element + group.attributes + ">\n");
      for (VtuArray array : group.arrays) {
        offset -= array.bytes().length;
        xml.append(
            "<DataArray "
                + array.attributes()
                + " format=\"appended\" offset=\""
                + offset
                + "\"/>\n");
      }
      xml.append("</" + group.element + ">\n");
    }
    xml.append("</Piece>\n</UnstructuredGrid>\n<AppendedData encoding=\"raw\">\n_");
    out.write(xml.toString().getBytes(StandardCharsets.UTF_8));
    for (int k = arrays.size() - 1; k >= 0; k--) {
      out.write(arrays.get(k).bytes());
    }
    out.write("\n</AppendedData>\n</VTKFile>\n".getBytes(StandardCharsets.UTF_8));
  }
}
