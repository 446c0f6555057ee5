package telegraph.internal.line.accuracy;

import java.util.function.IntToDoubleFunction;
import telegraph.api.Mesh;
import telegraph.api.Quadrature;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.model.Medium;
import telegraph.internal.line.state.LineState;
import telegraph.internal.survey.Cells;
import telegraph.internal.survey.Scales;
import telegraph.internal.text.Numbers;

/** The cells of a state on a line, with their materials. */
final class LineCells implements Cells {
  private final LineScheme scheme;
  private final Mesh mesh;
  private final Scales scales;
  private final double[] densities;

  /** Across the left face of each cell, and then the right face of the last. */
  private final double[] jumps;

  private final IntToDoubleFunction scattering;
  private final IntToDoubleFunction absorption;

  LineCells(LineScheme scheme, LineState state, Scales scales) {
    this.scheme = scheme;
    this.scales = scales;
    mesh = scheme.space().mesh();
    scattering = means(scheme.medium().scattering());
    absorption = means(scheme.medium().absorption());
    densities = new double[mesh.cells()];
    jumps = new double[mesh.cells() + 1];
    Quadrature basis = scheme.space().basis();
    double[] left = basis.lagrange(-1);
    double[] right = basis.lagrange(1);
    int block = scheme.equations().block();
    for (int cell = 0; cell < densities.length; cell++) {
      for (int node = 0; node < left.length; node++) {
        double rho = state.values()[cell * block + node];
        densities[cell] += basis.weight(node) / 2 * Math.abs(rho);
        jumps[cell] += left[node] * rho;
        jumps[cell + 1] -= right[node] * rho;
      }
    }
    jumps[0] = mesh.isPeriodic() ? jumps[0] + jumps[mesh.cells()] : 0;
    jumps[mesh.cells()] = jumps[0];
  }

  @Override
  public int count() {
    return densities.length;
  }

  @Override
  public double size(int cell) {
    return mesh.fraction(cell) * mesh.spacing();
  }

  @Override
  public double density(int cell) {
    return densities[cell];
  }

  @Override
  public double jump(int cell) {
    return Math.max(Math.abs(jumps[cell]), Math.abs(jumps[cell + 1]));
  }

  @Override
  public double depth(int cell) {
    double a = absorption(cell);
    return a == 0 ? 0 : size(cell) * scales.attenuation(scattering(cell), a);
  }

  @Override
  public double share(int cell) {
    return 1;
  }

  @Override
  public String place(int cell) {
    String name = scheme.layering().of(cell).name();
    return "x = " + Numbers.brief(mesh.position(cell, 0)) + (name.isEmpty() ? "" : " in " + name);
  }

  double absorption(int cell) {
    return absorption.applyAsDouble(cell);
  }

  double scattering(int cell) {
    return scattering.applyAsDouble(cell);
  }

  /** The fall of ρ across a cell that drives a unit current. */
  double resistance(int cell) {
    return size(cell) * scales.resistance(scattering(cell), absorption(cell));
  }

  /** Its width in mean free paths. */
  double freePaths(int cell) {
    return size(cell) * scales.collisions(scattering(cell), absorption(cell));
  }

  private IntToDoubleFunction means(Medium.Coefficient coefficient) {
    if (coefficient.least() == coefficient.most()) {
      return cell -> coefficient.most();
    }
    Quadrature basis = scheme.space().basis();
    double[] means = new double[mesh.cells()];
    for (int cell = 0; cell < means.length; cell++) {
      var row = coefficient.operator().row(cell);
      for (int node = 0; node < basis.size(); node++) {
        means[cell] += basis.weight(node) / 2 * Math.abs(row.get(node, 0, node));
      }
    }
    return cell -> means[cell];
  }
}
