package telegraph.internal.stepper;

import telegraph.internal.scheme.LinearScheme;

/** What the parts of a run cost, in the unit of {@link Monitor#spend}. */
public final class Work {
  private static final double MULTIPLY_ADD = 1.2e-10;

  private Work() {}

  /** Of so many multiply-adds in a vector kernel. */
  public static double ofKernel(double multiplyAdds) {
    return MULTIPLY_ADD * multiplyAdds;
  }

  /** Making the forms, the first state and the readings. */
  public static double toCompose(LinearScheme scheme) {
    double cells = scheme.equations().cells();
    double border = isPlane(scheme) ? Math.min(cells, 4 * Math.sqrt(cells)) : 0;
    return 1e-7 * scheme.unknowns() + 4e-7 * border * Math.pow(scheme.equations().nodes(), 3);
  }

  /** A band has a fixed width, and the separators of nested dissection have √n cells. */
  static double toFactor(LinearScheme scheme) {
    double cells = scheme.equations().cells();
    double block = scheme.equations().block();
    return cells
        * block
        * block
        * (isPlane(scheme) ? 2e-7 + 3e-10 * block * Math.sqrt(cells) : 3e-8 + 5e-10 * block);
  }

  static double toSolve(LinearScheme scheme) {
    double cells = scheme.equations().cells();
    double block = scheme.equations().block();
    return cells
        * block
        * (isPlane(scheme) ? 3e-9 * block * Math.log(cells + 2) : 2e-8 + 1e-9 * block);
  }

  private static boolean isPlane(LinearScheme scheme) {
    return scheme.setup().isPlane();
  }
}
