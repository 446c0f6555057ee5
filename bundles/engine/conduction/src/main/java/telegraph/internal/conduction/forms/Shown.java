package telegraph.internal.conduction.forms;

import java.util.Arrays;
import java.util.List;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.forms.NearPolynomials;
import telegraph.internal.plane.forms.StabilizationTerms;
import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.operator.Blocks;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.PolynomialBasis;

/**
 * The polynomials that forms are written in. The first sites are the pieces' own. The
 * stabilization's fits follow, each of which is a linear image of a few pieces.
 */
public final class Shown {
  private final PlaneSpace space;
  private final StabilizationTerms terms;
  private final int pieces;
  private final int modes;

  /** For each of the stabilization's polynomials. */
  private final int[] siteOf;

  /** A row for each fit. */
  private final Couplings fits;

  private final int sites;

  Shown(PlaneSpace space, StabilizationTerms terms, BlockMatrix gather) {
    this.space = space;
    this.terms = terms;
    pieces = space.pieces().count();
    modes = space.modes();
    siteOf = new int[gather.rows().count()];
    fits = new Couplings(siteOf.length, modes);
    int count = 0;
    for (int near = 0; near < siteOf.length; near++) {
      siteOf[near] = terms.polynomials().owner(near);
      if (siteOf[near] < 0) {
        int fit = count++;
        siteOf[near] = pieces + fit;
        gather.forEachBlock(near, (piece, values, start) -> fits.add(fit, piece, 1, values, start));
      }
    }
    sites = pieces + count;
  }

  /** A field of the pieces, with the coefficients of the fits behind it. */
  public double[] extend(double[] field) {
    double[] all = Arrays.copyOf(field, sites * modes);
    for (int fit = 0; fit < sites - pieces; fit++) {
      for (int k = 0; k < fits.count(fit); k++) {
        Blocks.addProduct(
            modes,
            fits.blockAt(fit, k),
            0,
            field,
            fits.column(fit, k) * modes,
            all,
            (pieces + fit) * modes);
      }
    }
    return all;
  }

  /** A form that is tested with all sites, as yet zero. */
  double[] blank() {
    return new double[sites * modes];
  }

  /** The transpose of {@link #extend}: the same form, tested with the pieces. */
  double[] fold(double[] form) {
    double[] folded = Arrays.copyOf(form, pieces * modes);
    for (int fit = 0; fit < sites - pieces; fit++) {
      for (int k = 0; k < fits.count(fit); k++) {
        double[] block = fits.blockAt(fit, k);
        for (int i = 0, to = fits.column(fit, k) * modes; i < modes; i++) {
          for (int j = 0; j < modes; j++) {
            folded[to + j] += block[i * modes + j] * form[(pieces + fit) * modes + i];
          }
        }
      }
    }
    return folded;
  }

  /** A bilinear form between all sites, as yet zero. */
  Couplings form() {
    return new Couplings(sites, modes);
  }

  /** Rewrites it between the pieces alone. */
  Couplings onPieces(Couplings form) {
    for (int row = sites - 1; row >= 0; row--) {
      int count = form.count(row);
      if (row < pieces && (count == 0 || form.column(row, count - 1) < pieces)) {
        continue;
      }
      Couplings own = new Couplings(1, modes);
      for (int k = 0; k < count; k++) {
        int fit = form.column(row, k) - pieces;
        if (fit < 0) {
          own.add(0, fit + pieces, 1, form.blockAt(row, k), 0);
        }
        for (int m = 0; fit >= 0 && m < fits.count(fit); m++) {
          Blocks.addProduct(
              modes,
              1,
              form.blockAt(row, k),
              0,
              fits.blockAt(fit, m),
              0,
              own.block(0, fits.column(fit, m)));
        }
      }
      form.clear(row);
      share(own, row, form);
    }
    return form;
  }

  /** Hands a site's row to the pieces that it is made of. */
  private void share(Couplings own, int site, Couplings form) {
    int fit = site - pieces;
    for (int k = 0; fit < 0 && k < own.count(0); k++) {
      form.add(site, own.column(0, k), 1, own.blockAt(0, k), 0);
    }
    for (int m = 0; fit >= 0 && m < fits.count(fit); m++) {
      double[] back = Blocks.transposed(modes, fits.blockAt(fit, m), 0);
      for (int k = 0; k < own.count(0); k++) {
        Blocks.addProduct(
            modes,
            1,
            back,
            0,
            own.blockAt(0, k),
            0,
            form.block(fits.column(fit, m), own.column(0, k)));
      }
    }
  }

  boolean isStabilized(int piece) {
    return terms.showing().contains(piece);
  }

  /** ũ at points of a piece's cell. */
  Sampled value(int piece, double[] x, double[] y) {
    if (isStabilized(piece)) {
      return of(terms.shown(piece), piece, x, y);
    }
    PolynomialBasis basis = space.basis(piece);
    double[][] values = new double[x.length][];
    for (int q = 0; q < x.length; q++) {
      values[q] = basis.at(x[q], y[q]);
    }
    return new Sampled(new int[] {piece}, new double[][][] {values});
  }

  /** ∂ũ along an axis. */
  Sampled slope(int piece, int axis, double[] x, double[] y) {
    if (isStabilized(piece)) {
      return of(terms.shown(piece).stream().map(term -> term.along(axis)).toList(), piece, x, y);
    }
    PolynomialBasis basis = space.basis(piece);
    double factor = 1 / space.mesh().frame(piece).size(axis);
    double[][] values = new double[x.length][];
    for (int q = 0; q < x.length; q++) {
      values[q] = Vectors.scaled(factor, basis.derivativeAt(axis, x[q], y[q]));
    }
    return new Sampled(new int[] {piece}, new double[][][] {values});
  }

  /** A sum of the stabilization's polynomials. */
  Sampled of(List<NearPolynomials.Term> sum, int piece, double[] x, double[] y) {
    int[] own = new int[sum.size()];
    double[][][] values = new double[own.length][][];
    for (int k = 0; k < own.length; k++) {
      own[k] = siteOf[sum.get(k).site()];
      values[k] = terms.polynomials().values(sum.get(k), piece, x, y);
    }
    return new Sampled(own, values);
  }
}
