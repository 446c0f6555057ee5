package telegraph.internal.conduction.body;

import java.util.List;
import telegraph.api.Setting;
import telegraph.internal.geometry.Frame;

/** What body the line or the plane stands for. */
public enum Geometry {
  PLANAR,
  AXISYMMETRIC,
  SPHERICAL;

  public static final Setting<String> SETTING =
      Setting.choice(
          "geometry",
          List.of("planar", "axisymmetric", "spherical"),
          "the body: planar; axisymmetric, with x as the radius; on a line also spherical");

  /** The volume that a unit of area at this x stands for. */
  public double weight(double x) {
    return switch (this) {
      case PLANAR -> 1;
      case AXISYMMETRIC -> 2 * Math.PI * Math.max(0, x);
      case SPHERICAL -> 4 * Math.PI * x * x;
    };
  }

  /** The derivative of the weight. */
  public double slope(double x) {
    return switch (this) {
      case PLANAR -> 0;
      case AXISYMMETRIC -> 2 * Math.PI;
      case SPHERICAL -> 8 * Math.PI * x;
    };
  }

  /** The weights of a rule in a cell, for the volume of the body. */
  public double[] weights(Frame frame, double[] across, double[] plain) {
    if (this == PLANAR) {
      return plain;
    }
    double[] weights = new double[plain.length];
    for (int q = 0; q < weights.length; q++) {
      weights[q] = plain[q] * weight(frame.x(across[q]));
    }
    return weights;
  }
}
