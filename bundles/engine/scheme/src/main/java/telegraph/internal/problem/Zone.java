package telegraph.internal.problem;

import java.util.Optional;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Shape;
import telegraph.internal.table.Thermal;

/** A shape of a problem in the plane, and what fills it. */
public sealed interface Zone {
  /** For results and pictures: the table's name for it, or else its shape as typed. */
  String name();

  /** For messages: the setting or the line of a table that it came from. */
  String place();

  Shape shape();

  /** Whether it paints nothing, and gives its wall to the boundary within its shape. */
  default boolean along() {
    return false;
  }

  /** The same, with another shape. */
  Zone with(Shape other);

  /** Something to solve on. The coefficients are formulas in x and y, and the source in t too. */
  record Material(
      String name,
      String place,
      Shape shape,
      Formula scattering,
      Formula absorption,
      Optional<Formula> source,
      Optional<Thermal> thermal)
      implements Zone {
    /** One that says nothing of heat. */
    public Material(
        String name,
        String place,
        Shape shape,
        Formula scattering,
        Formula absorption,
        Optional<Formula> source) {
      this(name, place, shape, scattering, absorption, source, Optional.empty());
    }

    @Override
    public Material with(Shape other) {
      return new Material(name, place, other, scattering, absorption, source, thermal);
    }
  }

  /**
   * Nothing to solve on.
   *
   * @param tabulated whether it is a row of the table of materials
   */
  record Solid(String name, String place, Shape shape, Wall wall, boolean tabulated, boolean along)
      implements Zone {
    /** One that fills its shape. */
    public Solid(String name, String place, Shape shape, Wall wall, boolean tabulated) {
      this(name, place, shape, wall, tabulated, false);
    }

    @Override
    public Solid with(Shape other) {
      return new Solid(name, place, other, wall, tabulated, along);
    }
  }
}
