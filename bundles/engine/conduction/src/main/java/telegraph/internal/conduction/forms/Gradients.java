package telegraph.internal.conduction.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import telegraph.api.FluxChoice;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.conduction.body.Geometry;
import telegraph.internal.conduction.body.HeatWalls;
import telegraph.internal.conduction.body.Property;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.FaceRule;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plane.forms.Form;
import telegraph.internal.plane.forms.StabilizationTerms;
import telegraph.internal.plane.operator.Blocks;
import telegraph.internal.plane.space.PieceRule;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.Wall;
import telegraph.internal.sparse.SparseMatrix;

/**
 * Assembles G_d = Z_d − B_d/2 − ∫_held n_d·ũ·w̃ with the body's weight r in every integral, and
 * lists the faces on the way. Z_d gains −∫ (u − ũ)·w̃·∂_d r, without which a stabilized piece would
 * not pass a polynomial current on exactly.
 */
final class Gradients {
  final List<Seam> walls = new ArrayList<>();
  final List<Seam> inner = new ArrayList<>();
  final List<Hidden> gaps = new ArrayList<>();
  final List<SparseMatrix> matrices = new ArrayList<>();

  /** Those of all walls and interfaces. */
  int points;

  private final Body body;
  private final PlaneSpace space;
  private final PieceMesh mesh;
  private final Shown shown;
  private final Materials materials;
  private final List<Form> forms = new ArrayList<>();
  private final List<Couplings> sums = new ArrayList<>();

  /** ∫ ∂_d u·w for each d, which whole cells of one size share in a planar body. */
  private final Map<PieceRule, List<double[]>> wholeCells = new IdentityHashMap<>();

  private final Map<Wall, Optional<Property>> films = new IdentityHashMap<>();

  Gradients(
      Body body,
      PlaneSpace space,
      StabilizationTerms terms,
      Shown shown,
      Materials materials,
      FluxChoice flux,
      Monitor monitor) {
    this.body = body;
    this.space = space;
    this.shown = shown;
    this.materials = materials;
    mesh = space.mesh();
    for (int d = 0; d < body.dimension(); d++) {
      forms.add(Form.gradient(d, flux));
      sums.add(shown.form());
    }
    for (int piece = 0; piece < mesh.pieces(); piece++) {
      monitor.checkpoint();
      addVolume(piece, terms.projects());
      for (Face face : mesh.faces(piece)) {
        if (face.kind() == Face.Kind.WALL) {
          addWall(face);
        } else if (face.isFirst()) {
          addFace(face);
        }
      }
    }
    for (StabilizationTerms.Integral term : terms.damping()) {
      add(term, d -> forms.get(d).damping() / mesh.spacing(term.piece(), d));
    }
    for (int axis = 0; axis < forms.size(); axis++) {
      int own = axis;
      terms.derivative(axis).forEach(term -> add(term, d -> d == own ? 1 : 0));
    }
    sums.forEach(sum -> matrices.add(shown.onPieces(sum).toMatrix(mesh.pieces())));
  }

  /**
   * @param projects whether the pieces have no polynomials but those that they show
   */
  private void addVolume(int piece, boolean projects) {
    PieceRule sampled = space.rule(piece);
    Rule rule = sampled.rule();
    Sampled own = new Sampled(new int[] {piece}, new double[][][] {sampled.values()});
    if (body.geometry() == Geometry.PLANAR && mesh.isWhole(piece) && !shown.isStabilized(piece)) {
      List<double[]> blocks = wholeCells.computeIfAbsent(sampled, first -> slopes(piece, sampled));
      for (int d = 0; d < sums.size(); d++) {
        sums.get(d).add(piece, piece, 1, blocks.get(d), 0);
      }
      return;
    }
    Frame frame = mesh.frame(piece);
    double[] weights = body.geometry().weights(frame, rule.x(), rule.weight());
    boolean hides = shown.isStabilized(piece) && !projects;
    Sampled value = shown.isStabilized(piece) ? shown.value(piece, rule.x(), rule.y()) : own;
    Sampled excess = hides ? value.minus(own).collected() : own;
    for (int d = 0; d < sums.size(); d++) {
      Sampled slope = shown.slope(piece, d, rule.x(), rule.y());
      sums.get(d).add(weights, slope, projects ? value : own);
      if (hides) {
        sums.get(d).add(weights, excess, slope);
      }
    }
    if (hides) {
      double[] widening = new double[weights.length];
      Arrays.setAll(widening, q -> rule.weight()[q] * body.geometry().slope(frame.x(rule.x()[q])));
      sums.get(0).add(widening, excess, value);
      gaps.add(new Hidden(piece, weights, excess));
    }
  }

  private List<double[]> slopes(int piece, PieceRule rule) {
    List<double[]> blocks = new ArrayList<>();
    for (int d = 0; d < sums.size(); d++) {
      double[][] slopes = shown.slope(piece, d, rule.rule().x(), rule.rule().y()).values()[0];
      blocks.add(new double[space.modes() * space.modes()]);
      Blocks.addOuters(blocks.get(d), rule.rule().weight(), rule.values(), slopes);
    }
    return blocks;
  }

  private void addFace(Face face) {
    FaceRule rule = face.rule(body.dimension() == 1 ? 0 : 2 * space.degree() + 1);
    double[] weights = body.geometry().weights(face.frame(), rule.x(), rule.weight());
    Rule beyond = new Rule(rule.x(), rule.y(), weights).moved(face.shift());
    Sampled here = shown.value(face.piece(), rule.x(), rule.y());
    Sampled there = shown.value(face.other(), beyond.x(), beyond.y());
    Sampled jump = here.minus(there).collected();
    boolean isInterface = face.kind() == Face.Kind.INTERFACE;
    double own = materials.conductivity(face.piece());
    double other = materials.conductivity(face.other());
    // The first side of an interface is the poorer conductor, so that T comes from the better one.
    boolean poorer =
        Math.abs(own - other) > 1e-9 * Math.max(own, other)
            ? own < other
            : mesh.region(face.piece()) > face.region();
    double side = !isInterface || poorer ? 1 : -1;
    for (int d = 0; d < sums.size(); d++) {
      double[] normal = d == 0 ? rule.nx() : rule.ny();
      double[] near = new double[weights.length];
      double[] far = new double[weights.length];
      for (int q = 0; q < weights.length; q++) {
        double penalty =
            forms.get(d).penalty(isInterface, side * rule.nx()[q], side * rule.ny()[q], 1);
        near[q] = weights[q] * (penalty - normal[q] / 2);
        far[q] = weights[q] * (-penalty - normal[q] / 2);
      }
      sums.get(d).add(near, jump, here);
      sums.get(d).add(far, jump, there);
    }
    double h = Math.min(mesh.spacing(face.piece()), mesh.spacing(face.other()));
    double[] penalty = Vectors.filled(isInterface ? weights.length : 0, Math.min(own, other) / h);
    inner.add(new Seam(face, rule, weights, jump, penalty, isInterface ? points : -1, false));
    points += penalty.length;
  }

  private void addWall(Face face) {
    FaceRule rule = face.rule(body.dimension() == 1 ? 0 : 2 * space.degree() + 2);
    double[] weights = body.geometry().weights(face.frame(), rule.x(), rule.weight());
    Wall wall = body.problem().wall(face);
    double[] penalty = new double[weights.length];
    Seam seam =
        new Seam(
            face,
            rule,
            weights,
            shown.value(face.piece(), rule.x(), rule.y()),
            penalty,
            points,
            !wall.reflects());
    if (seam.isHeld()) {
      Arrays.fill(penalty, materials.conductivity(face.piece()) / mesh.spacing(face.piece()));
      for (int d = 0; d < sums.size(); d++) {
        double[] normal = d == 0 ? rule.nx() : rule.ny();
        double[] inward = new double[weights.length];
        Arrays.setAll(inward, q -> -weights[q] * normal[q]);
        sums.get(d).add(inward, seam.jump(), seam.jump());
      }
    }
    films
        .computeIfAbsent(wall, HeatWalls::film)
        .ifPresent(h -> Arrays.setAll(penalty, q -> h.at(seam.x(q), seam.y(q))));
    walls.add(seam);
    points += weights.length;
  }

  /** One of the stabilization's own terms, with a factor for each G_d. */
  private void add(StabilizationTerms.Integral term, IntToDoubleFunction factor) {
    Rule rule =
        mesh.rule(term.piece(), 2 * space.degree() + (body.geometry() == Geometry.PLANAR ? 0 : 2));
    double[] weights = body.geometry().weights(mesh.frame(term.piece()), rule.x(), rule.weight());
    Sampled u = shown.of(term.u(), term.piece(), rule.x(), rule.y());
    Sampled w =
        term.w().equals(term.u()) ? u : shown.of(term.w(), term.piece(), rule.x(), rule.y());
    for (int d = 0; d < sums.size(); d++) {
      sums.get(d).add(Vectors.scaled(term.weight() * factor.applyAsDouble(d), weights), u, w);
    }
  }
}
