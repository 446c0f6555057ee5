package telegraph.internal.plane.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import telegraph.api.RunException;
import telegraph.api.plane.Axis;
import telegraph.api.plane.Fit;
import telegraph.api.plane.Piece;
import telegraph.api.plane.PlaneForms;
import telegraph.internal.plane.space.PlaneSpace;

/** What a stabilization changes in the plain scheme. */
public final class StabilizationTerms implements PlaneForms {
  /** weight·∫ u·w over a piece. */
  public record Integral(
      double weight, int piece, List<NearPolynomials.Term> u, List<NearPolynomials.Term> w) {}

  private final PlaneSpace space;
  private final MeshPiece.Adjacency adjacency;
  private final NearPolynomials polynomials;
  private final SortedMap<Integer, List<NearPolynomials.Term>> shown = new TreeMap<>();
  private final List<Integral> damping = new ArrayList<>();
  private final List<Integral> mass = new ArrayList<>();
  private final List<List<Integral>> derivative = List.of(new ArrayList<>(), new ArrayList<>());
  private boolean projects;

  /** No change yet. */
  public StabilizationTerms(PlaneSpace space) {
    this.space = space;
    adjacency = new MeshPiece.Adjacency(space.mesh());
    polynomials = new NearPolynomials(space);
  }

  @Override
  public int degree() {
    return space.degree();
  }

  @Override
  public List<Piece> cutPieces() {
    return Arrays.stream(space.mesh().cutPieces())
        .<Piece>mapToObj(piece -> new MeshPiece(adjacency, piece))
        .toList();
  }

  @Override
  public void show(Piece piece, Fit fit) {
    double sum = 0;
    for (Fit.Term term : fit.terms()) {
      sum += term.weight();
      if (term.derivative().isPresent()) {
        throw new RunException(piece + " shows a derivative");
      }
    }
    if (!(Math.abs(sum - 1) <= 1e-12)) {
      throw new RunException(
          "the weights of what " + piece + " shows add up to " + sum + ", not to 1");
    }
    shown.put(((MeshPiece) piece).index(), polynomials.terms(fit));
  }

  @Override
  public void damp(double weight, Piece over, Fit f) {
    damping.add(square(weight, over, f));
  }

  @Override
  public void addToMass(double weight, Piece over, Fit f) {
    mass.add(square(weight, over, f));
  }

  @Override
  public void addToDerivative(Axis axis, double weight, Piece over, Fit u, Fit w) {
    derivative.get(axis.ordinal()).add(integral(weight, over, u, w));
  }

  @Override
  public void project() {
    projects = true;
  }

  PlaneSpace space() {
    return space;
  }

  public NearPolynomials polynomials() {
    return polynomials;
  }

  /** ũ. */
  public List<NearPolynomials.Term> shown(int piece) {
    List<NearPolynomials.Term> terms = shown.get(piece);
    return terms == null ? List.of(polynomials.own(piece)) : terms;
  }

  /** The pieces that may show another polynomial than their own. */
  public Set<Integer> showing() {
    return shown.keySet();
  }

  public List<Integral> damping() {
    return damping;
  }

  public List<Integral> mass() {
    return mass;
  }

  public List<Integral> derivative(int axis) {
    return derivative.get(axis);
  }

  public boolean projects() {
    return projects;
  }

  private Integral square(double weight, Piece over, Fit f) {
    if (weight < 0) {
      throw new RunException("its term on " + over + " has the negative weight " + weight);
    }
    return integral(weight, over, f, f);
  }

  private Integral integral(double weight, Piece over, Fit u, Fit w) {
    if (!Double.isFinite(weight)) {
      throw new RunException("its term on " + over + " has the weight " + weight);
    }
    return new Integral(
        weight, ((MeshPiece) over).index(), polynomials.terms(u), polynomials.terms(w));
  }
}
