package telegraph.internal.plane.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import telegraph.internal.linalg.Vectors;

/** How far assembled forms are from the identities that they should keep. */
public final class Defects {
  private Defects() {}

  /**
   * For each form F = c·Z + (a symmetric or a dual part), (Z + Zᵀ)(u, w) should be the wall
   * integral of n_d·ũ·w̃. This gives the largest relative miss on noise, over the forms and their
   * duals.
   */
  public static double summationByParts(Discretization forms, List<Form> candidates) {
    double[] u = Vectors.noise(2 * forms.space().pieces().size());
    double[] w = Arrays.copyOfRange(u, u.length / 2, u.length);
    u = Arrays.copyOf(u, w.length);
    double worst = 0;
    for (Form form : candidates) {
      Form dual =
          new Form(
              form.d(),
              form.e(),
              form.central(),
              -form.onGrid(),
              -form.onInterfaces(),
              -form.oneSided(),
              -form.damping());
      for (Form other : candidates) {
        if (form.central() != 0 && other.isAlike(dual)) {
          worst = Math.max(worst, miss(forms, form, other, u, w));
        }
      }
    }
    return worst;
  }

  /** The form as a matrix, times a field. */
  public static double[] apply(Discretization forms, Form form, double[] u) {
    AssembledForm assembled = Objects.requireNonNull(forms.forms().get(form));
    double[] image =
        forms.mass().apply(forms.lift().apply(assembled.near().apply(forms.gather().apply(u))));
    Vectors.addTo(image, 1, assembled.regular().apply(u));
    return image;
  }

  /** ũ at the points of the walls. */
  public static double[] trace(Discretization forms, double[] u) {
    return forms.walls().trace().apply(forms.gather().apply(u));
  }

  private static double miss(Discretization forms, Form form, Form dual, double[] u, double[] w) {
    double[] image = apply(forms, form, u);
    double sum = Vectors.dot(w, image) + Vectors.dot(u, apply(forms, dual, w));
    double[] uAtWall = trace(forms, u);
    double[] wAtWall = trace(forms, w);
    for (int k = 0; k < uAtWall.length; k++) {
      WallPoint point = forms.walls().points().get(k);
      sum -= form.central() * point.weight() * point.normal(form.d()) * uAtWall[k] * wAtWall[k];
    }
    return Math.abs(sum) / Math.max(Double.MIN_NORMAL, Math.sqrt(Vectors.dot(image, image)));
  }
}
