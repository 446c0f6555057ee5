package telegraph.internal.geometry;

/**
 * A quadrature rule on a face.
 *
 * @param x from 0 to 1 across the cell of the face's piece, as is y
 * @param weight positive, and in sum the face's length
 * @param nx with ny, the unit normal out of the piece
 */
public record FaceRule(double[] x, double[] y, double[] weight, double[] nx, double[] ny) {
  public int size() {
    return weight.length;
  }
}
