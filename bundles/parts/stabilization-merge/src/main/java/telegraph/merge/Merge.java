package telegraph.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Form;
import telegraph.api.Mesh;
import telegraph.api.Operators;
import telegraph.api.Quadrature;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Stabilization;
import telegraph.api.plane.Fit;
import telegraph.api.plane.Piece;
import telegraph.api.plane.PlaneForms;
import telegraph.api.plane.PlaneStabilization;

/** Restricts the scheme to one polynomial over each group of merged cells: Q ← PᵀQP. */
@Component(property = "name=merge")
public final class Merge implements Stabilization, PlaneStabilization {
  @Override
  public String description() {
    return "one polynomial over a small cell and its outward neighbour: upwind SBP on any mesh";
  }

  @Override
  public Operators stabilize(Space space, Settings settings) {
    Operators background = space.background();
    Form p = projection(space);
    Form transpose = p.transpose();
    return new Operators(
        background.norm(),
        transpose.times(background.minus()).times(p),
        transpose.times(background.plus()).times(p),
        transpose.times(background.central()).times(p),
        p);
  }

  /** In the plane each piece shows the fit over its group: a partner, and all that lean on it. */
  @Override
  public void stabilize(PlaneForms forms, Settings settings) {
    Map<Piece, List<Piece>> groups = new LinkedHashMap<>();
    for (Piece small : forms.cutPieces()) {
      small
          .partner()
          .ifPresent(
              n -> groups.computeIfAbsent(n, first -> new ArrayList<>(List.of(n))).add(small));
    }
    for (List<Piece> group : groups.values()) {
      group.forEach(member -> forms.show(member, Fit.of(group)));
    }
    forms.project();
  }

  /**
   * P = V·(VᵀMV)⁻¹·VᵀM. V evaluates a group's polynomial, given by its values at the nodes of the
   * whole group and stored in the group's first cell, at the nodes of each member.
   */
  private static Form projection(Space space) {
    Mesh mesh = space.mesh();
    Quadrature basis = space.basis();
    List<Form> evaluations = new ArrayList<>();
    List<Form> members = new ArrayList<>();
    List<Form> unused = new ArrayList<>();
    for (Groups.Group group : Groups.of(mesh)) {
      double start = 0;
      for (int cell = group.first(); cell <= group.last(); cell++) {
        double[][] values = new double[basis.size()][];
        double[][] identity = new double[basis.size()][basis.size()];
        for (int i = 0; i < values.length; i++) {
          double x = start + mesh.fraction(cell) * (basis.node(i) + 1) / 2;
          values[i] = basis.lagrange(2 * x / group.size() - 1);
          identity[i][i] = 1;
        }
        start += mesh.fraction(cell);
        evaluations.add(space.block(cell, group.first(), values));
        members.add(space.block(cell, cell, identity));
        if (cell != group.first()) {
          unused.add(space.block(cell, cell, identity));
        }
      }
    }
    Form v = space.identity().minus(space.zero().plus(members)).plus(evaluations);
    Form moments = v.transpose().times(space.mass());
    // The places of the other members hold no unknowns; ones there keep the Gram matrix regular.
    return v.times(moments.times(v).plus(unused).inverse()).times(moments);
  }
}
