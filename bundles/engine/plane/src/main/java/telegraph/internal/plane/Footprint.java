package telegraph.internal.plane;

import java.util.ArrayList;
import java.util.List;
import telegraph.api.InputException;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.parts.Kind;
import telegraph.internal.plane.space.PolynomialBasis;
import telegraph.internal.problem.PlacedFormula;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Setup;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.Heap;

/** The heap that a run will take, estimated before anything large is allocated. */
public final class Footprint {
  private Footprint() {}

  public static double bytes(Setup setup, PieceMesh mesh) {
    return bytes(setup, mesh, 1, setup.ordinates());
  }

  /** Before the grid is cut. */
  public static double bytes(Setup setup) {
    Grid grid = ((PlaneProblem) setup.problem()).grid();
    return bytes(setup, grid, grid.cells(), 0, 1, setup.ordinates());
  }

  /** Refuses a case that the heap cannot hold, and says what it could. */
  static void require(Setup setup, PieceMesh mesh) {
    require(setup, mesh, 1);
  }

  /** The same once the room for the factors is known exactly. */
  public static void requireFactors(Setup setup, PieceMesh mesh, double factors) {
    double guess = factors(setup, mesh.pieces(), block(setup, setup.ordinates()));
    require(setup, mesh, (bytes(setup, mesh) - guess + factors) / bytes(setup, mesh));
  }

  private static void require(Setup setup, PieceMesh mesh, double correction) {
    double budget = Heap.budget() / correction;
    if (bytes(setup, mesh) <= budget
        && mesh.pieces() * block(setup, setup.ordinates()) < Integer.MAX_VALUE) {
      return;
    }
    List<String> fitting = new ArrayList<>();
    int cells = setup.cells();
    while (cells > 0
        && bytes(setup, mesh, (double) cells / setup.cells(), setup.ordinates()) > budget) {
      cells = cells * 19 / 20;
    }
    int unit = (int) Math.pow(10, Math.max(0, Integer.toString(cells).length() - 2));
    if (cells > 0) {
      fitting.add("cells=" + cells / unit * unit);
    }
    int ordinates = setup.ordinates();
    while (ordinates > 0 && bytes(setup, mesh, 1, ordinates) > budget) {
      ordinates -= 2;
    }
    boolean kinetic = setup.kinds().contains(Kind.VELOCITIES);
    if (kinetic && ordinates > 0) {
      fitting.add("ordinates=" + ordinates);
    }
    String what =
        "cells="
            + setup.cellsInWords()
            + " at degree "
            + setup.degree()
            + (kinetic ? " with " + setup.ordinates() * setup.ordinates() + " directions" : "")
            + (fitting.isEmpty() ? "" : " (" + String.join(" or ", fitting) + " would fit)")
            + (kinetic && solves(setup)
                ? ", solved directly (a run with stepping=imex to a long end needs no factors)"
                : "");
    Heap.require(what, correction * bytes(setup, mesh));
    throw new InputException(what + ": is past the limit of 2e9 unknowns");
  }

  /** For a mesh of the same shapes with this share of the cells along each side. */
  private static double bytes(Setup setup, PieceMesh mesh, double scale, int ordinates) {
    return bytes(setup, mesh.grid(), mesh.pieces(), mesh.cutPieces().length, scale, ordinates);
  }

  private static double bytes(
      Setup setup, Grid grid, int allPieces, int cutPieces, double scale, int ordinates) {
    double pieces = allPieces * scale * scale;
    double modes = PolynomialBasis.modes(setup.degree());
    double block = block(setup, ordinates);

    double border =
        scale
            * (cutPieces
                + (grid.periodicX() ? 0 : 2 * grid.ny())
                + (grid.periodicY() ? 0 : 2 * grid.nx()));
    boolean graded =
        setup.problem().coefficients().stream()
            .map(PlacedFormula::formula)
            .anyMatch(f -> f.uses("x") || f.uses("y"));
    // The forms near a cut stand twice, and the pieces around it hold a dozen stages.
    double near = graded ? pieces : Math.min(pieces, 10 * border);
    double operators =
        16.0 * grid.cells() * scale * scale
            + (border * 250 + (graded ? 20 * pieces : 0)) * (8 * modes * modes + 40);
    double state = Double.BYTES * block * pieces;
    if (solves(setup)) {
      return operators
          + (setup.isSteady() ? 8 : 16) * state
          + factors(setup, pieces, block)
          + 8 * block * block * 8 * near;
    }
    double rows =
        25
            * block
            * Double.BYTES
            * Math.min(200, grid.nx() * scale + 64)
            * Math.min(4, setup.threads());
    return operators + 4.2 * state + 14 * state * near / pieces + rows;
  }

  /** A little less than nested dissection takes. */
  public static double factors(Setup setup, double pieces, double block) {
    boolean symmetric = Kinetics.of(setup.model()).diffuses();
    return Double.BYTES
        * (symmetric ? 1 : 2)
        * block
        * block
        * pieces
        * Math.max(2, 1.8 * Math.log(pieces) - 4);
  }

  private static boolean solves(Setup setup) {
    return setup.isSteady() || setup.stepping() == Stepping.IMPLICIT;
  }

  private static double block(Setup setup, int ordinates) {
    Kinetics kind = Kinetics.of(setup.model());
    int fields = kind.hasOrdinates() ? 1 + ordinates * ordinates : kind.relaxes() ? 3 : 1;
    return (double) fields * PolynomialBasis.modes(setup.degree());
  }
}
