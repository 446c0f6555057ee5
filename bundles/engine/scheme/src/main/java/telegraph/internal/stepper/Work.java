package telegraph.internal.stepper;

import telegraph.internal.scheme.DiscreteProblem;

/** What the parts of a run cost, in the unit of {@link Monitor#spend}. */
public final class Work {
  private static final double MULTIPLY_ADD = 1.2e-10;

  private Work() {}

  /** Of so many multiply-adds in a vector kernel. */
  public static double ofKernel(double multiplyAdds) {
    return MULTIPLY_ADD * multiplyAdds;
  }

  /** Making the forms, the first state and the readings. */
  public static double toCompose(DiscreteProblem discrete) {
    double cells = discrete.equations().cells();
    double border = isPlane(discrete) ? Math.min(cells, 4 * Math.sqrt(cells)) : 0;
    return 1e-7 * (cells * discrete.equations().block())
        + 4e-7 * border * Math.pow(discrete.equations().nodes(), 3);
  }

  /** A band has a fixed width, and the separators of nested dissection have √n cells. */
  static double toFactor(DiscreteProblem discrete) {
    double cells = discrete.equations().cells();
    double block = discrete.equations().block();
    return cells
        * block
        * block
        * (isPlane(discrete) ? 2e-7 + 3e-10 * block * Math.sqrt(cells) : 3e-8 + 5e-10 * block);
  }

  static double toSolve(DiscreteProblem discrete) {
    double cells = discrete.equations().cells();
    double block = discrete.equations().block();
    return cells
        * block
        * (isPlane(discrete) ? 3e-9 * block * Math.log(cells + 2) : 2e-8 + 1e-9 * block);
  }

  private static boolean isPlane(DiscreteProblem discrete) {
    return discrete.setup().isPlane();
  }
}
