package telegraph.internal.conduction.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import telegraph.api.FluxChoice;
import telegraph.api.InputException;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.conduction.body.Geometry;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plane.forms.Norm;
import telegraph.internal.plane.forms.StabilizationTerms;
import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.operator.BlockSum;
import telegraph.internal.plane.operator.Blocks;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.sparse.SparseMatrix;
import telegraph.internal.text.Numbers;

/**
 * C·Tₜ + A·T = f on a space, with
 *
 * <pre>
 * A = Σ_d G_dᵀ·k·G_d + ∫ a·T·w + ∫_interfaces (k/h)·[T̃]·[w̃] + ∫_held (k/h)·T̃·w̃ + ∫_film h·T̃·w̃
 * </pre>
 *
 * A is assembled only to be factored. It is applied factor by factor, since assembled, a metal's
 * rows lose the digits that the insulation beside it needs.
 */
public final class HeatEquations {
  private final Body body;
  private final PlaneSpace space;
  private final Norm norm;
  private final Shown shown;
  private final Materials materials;
  private final Gradients gradients;
  private final Coefficient conductivity;
  private final Coefficient absorption;
  private final Coefficient capacity;
  private final boolean absorbs;

  /** The walls and the interfaces. */
  private final List<Seam> penalized;

  /** Uses the stabilization's terms up. */
  public HeatEquations(
      Body body, PlaneSpace space, StabilizationTerms terms, FluxChoice flux, Monitor monitor) {
    this.body = body;
    this.space = space;
    materials = new Materials(body, space);
    norm = Norm.of(terms);
    shown = new Shown(space, terms, norm.gather());
    gradients = new Gradients(body, space, terms, shown, materials, flux, monitor);
    requirePositiveRadii();
    conductivity = norm.appliedTo(materials.form(Body.Substance::resistivity)).inverse();
    absorption = norm.appliedTo(materials.form(Body.Substance::absorption));
    capacity = norm.appliedTo(materials.form(Body.Substance::capacity));
    absorbs = Vectors.maxAbs(absorption.apply(one())) > 0;
    penalized = new ArrayList<>(gradients.walls);
    gradients.inner.stream().filter(seam -> seam.first() >= 0).forEach(penalized::add);
  }

  public Body body() {
    return body;
  }

  public PlaneSpace space() {
    return space;
  }

  public Shown shown() {
    return shown;
  }

  public Materials materials() {
    return materials;
  }

  public List<Seam> walls() {
    return gradients.walls;
  }

  /** The faces between pieces, each once. */
  public List<Seam> inner() {
    return gradients.inner;
  }

  public List<Hidden> hidden() {
    return gradients.gaps;
  }

  /** C. */
  public Coefficient capacity() {
    return capacity;
  }

  /** The form ∫ a·u·w. */
  public Coefficient absorption() {
    return absorption;
  }

  public boolean absorbs() {
    return absorbs;
  }

  /** A field or a form, restricted to the polynomials that the stabilization leaves. */
  public double[] projected(double[] field) {
    return norm.projection().asNumber().isPresent() ? field : norm.projection().apply(field);
  }

  /** The field that is 1 everywhere. */
  public double[] one() {
    double[] one = new double[space.pieces().size()];
    for (int piece = 0; piece < space.pieces().count(); piece++) {
      one[piece * space.modes()] = space.firstMoment(piece);
    }
    return one;
  }

  /** No data, in new arrays. */
  public Drive idle() {
    return new Drive(
        new double[gradients.points],
        new double[gradients.points],
        new double[space.pieces().size()]);
  }

  /**
   * @param wall the temperatures of the walls, as a drive has them
   */
  public Response respond(double[] u, double[] wall) {
    double[] all = shown.extend(u);
    double[] jumps = new double[wall.length];
    for (Seam seam : penalized) {
      for (int q = 0; q < seam.size(); q++) {
        jumps[seam.first() + q] = seam.jump().at(q, all) - wall[seam.first() + q];
      }
    }
    List<double[]> current = new ArrayList<>();
    for (int d = 0; d < body.dimension(); d++) {
      double[] lifted = shown.blank();
      for (Seam seam : gradients.walls) {
        double[] normal = d == 0 ? seam.rule().nx() : seam.rule().ny();
        for (int q = 0; seam.isHeld() && q < seam.size(); q++) {
          seam.jump().test(q, seam.weights()[q] * normal[q] * wall[seam.first() + q], lifted);
        }
      }
      double[] gradient = gradients.matrices.get(d).apply(u);
      Vectors.addTo(gradient, 1, shown.fold(lifted));
      current.add(Vectors.scaled(-1, conductivity.apply(gradient)));
    }
    return new Response(u, current, jumps);
  }

  /** f − A·u: the heat that each test function gains. */
  public double[] gain(Response response, Drive drive) {
    double[] tested = shown.blank();
    for (Seam seam : penalized) {
      for (int q = 0, at = seam.first(); q < seam.size(); q++, at++) {
        seam.jump()
            .test(
                q,
                seam.weights()[q] * (drive.flux()[at] - seam.penalty()[q] * response.jumps()[at]),
                tested);
      }
    }
    double[] gain = shown.fold(tested);
    for (int d = 0; d < body.dimension(); d++) {
      gradients.matrices.get(d).addTransposed(response.current().get(d), gain);
    }
    Vectors.addTo(gain, 1, projected(drive.load()));
    if (absorbs) {
      Vectors.addTo(gain, -1, absorption.apply(response.u()));
    }
    return gain;
  }

  /**
   * At each point of the walls, the heat flux that the forms let out. So these balance the sources.
   */
  public double[] outflow(Response response, Drive drive) {
    List<double[]> current = response.current().stream().map(shown::extend).toList();
    double[] outflow = new double[gradients.points];
    for (Seam seam : gradients.walls) {
      for (int q = 0, at = seam.first(); q < seam.size(); q++, at++) {
        outflow[at] =
            seam.penalty()[q] * response.jumps()[at]
                + (seam.isHeld() ? seam.normal(q, current) : -drive.flux()[at]);
      }
    }
    return outflow;
  }

  /** A, with room for the blocks of C. */
  public SparseMatrix stiffness() {
    Couplings sum = shown.form();
    for (Seam seam : penalized) {
      double[] weights = new double[seam.size()];
      Arrays.setAll(weights, q -> seam.weights()[q] * seam.penalty()[q]);
      sum.add(weights, seam.jump(), seam.jump());
    }
    shown.onPieces(sum);
    gradients.matrices.forEach(g -> sum.addLower(g, conductivity));
    int pieces = space.pieces().count();
    sum.add(pieces, 1, absorption);
    sum.add(pieces, 0, capacity);
    if (norm.projection().asNumber().isEmpty()) {
      // What the projection removes has no equation of its own, and this one keeps it at zero.
      Coefficient hidden = norm.hidden();
      BlockSum scales = new BlockSum(space.modes());
      for (int piece : hidden.blocks().storedRows()) {
        scales.add(piece, piece, 1, Blocks.identity(space.modes(), stiffness(piece)), 0);
      }
      sum.add(
          pieces,
          1,
          hidden
              .times(
                  Coefficient.constant(space.pieces(), 0)
                      .plus(BlockMatrix.of(scales, space.pieces(), space.pieces())))
              .times(hidden));
    }
    sum.mirror();
    return sum.toMatrix(pieces);
  }

  /** About k/h², in the body's weight. */
  private double stiffness(int piece) {
    double h = space.mesh().spacing(piece);
    return materials.conductivity(piece) * body.geometry().weight(space.x(piece, 1)) / (h * h);
  }

  private void requirePositiveRadii() {
    for (Seam seam : body.geometry() == Geometry.PLANAR ? List.<Seam>of() : gradients.walls) {
      for (int q = 0; q < seam.size(); q++) {
        if (seam.x(q) < -1e-9 * body.problem().length()) {
          throw new InputException(
              "geometry: x is the radius, which cannot be negative, but the body reaches x = "
                  + Numbers.rounded(seam.x(q), 3)
                  + "; let domain start at 0");
        }
      }
    }
  }
}
