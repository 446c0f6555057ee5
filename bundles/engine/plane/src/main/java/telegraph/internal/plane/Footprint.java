package telegraph.internal.plane;

import java.util.ArrayList;
import java.util.List;
import telegraph.api.InputException;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.parts.Kind;
import telegraph.internal.plane.space.PolynomialBasis;
import telegraph.internal.problem.PlacedFormula;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.Heap;

/** The heap that a run will take, estimated before anything large is allocated. */
public final class Footprint {
  private Footprint() {}

  public static double bytes(Case settings, CutMesh mesh) {
    return bytes(settings, mesh, 1, settings.ordinates());
  }

  /** Before the grid is cut. */
  public static double bytes(Case settings) {
    Grid grid = ((PlaneProblem) settings.problem()).grid();
    return bytes(settings, grid, grid.cells(), 0, 1, settings.ordinates());
  }

  /** Refuses a case that the heap cannot hold, and says what it could. */
  static void require(Case settings, CutMesh mesh) {
    require(settings, mesh, 1);
  }

  /** The same once the room for the factors is known exactly. */
  public static void requireFactors(Case settings, CutMesh mesh, double factors) {
    double guess = factors(settings, mesh.pieces(), block(settings, settings.ordinates()));
    require(settings, mesh, (bytes(settings, mesh) - guess + factors) / bytes(settings, mesh));
  }

  private static void require(Case settings, CutMesh mesh, double correction) {
    double budget = Heap.budget() / correction;
    if (bytes(settings, mesh) <= budget
        && mesh.pieces() * block(settings, settings.ordinates()) < Integer.MAX_VALUE) {
      return;
    }
    List<String> fitting = new ArrayList<>();
    int cells = settings.cells();
    while (cells > 0
        && bytes(settings, mesh, (double) cells / settings.cells(), settings.ordinates())
            > budget) {
      cells = cells * 19 / 20;
    }
    int unit = (int) Math.pow(10, Math.max(0, Integer.toString(cells).length() - 2));
    if (cells > 0) {
      fitting.add("cells=" + cells / unit * unit);
    }
    int ordinates = settings.ordinates();
    while (ordinates > 0 && bytes(settings, mesh, 1, ordinates) > budget) {
      ordinates -= 2;
    }
    boolean kinetic = settings.kinds().contains(Kind.VELOCITIES);
    if (kinetic && ordinates > 0) {
      fitting.add("ordinates=" + ordinates);
    }
    String what =
        "cells="
            + settings.values().get("cells")
            + " at degree "
            + settings.degree()
            + (kinetic
                ? " with " + settings.ordinates() * settings.ordinates() + " directions"
                : "")
            + (fitting.isEmpty() ? "" : " (" + String.join(" or ", fitting) + " would fit)")
            + (kinetic && solves(settings)
                ? ", solved directly (a run with stepping=imex to a long end needs no factors)"
                : "");
    Heap.require(what, correction * bytes(settings, mesh));
    throw new InputException(what + ": is past the limit of 2e9 unknowns");
  }

  /** For a mesh of the same shapes with this share of the cells along each side. */
  private static double bytes(Case settings, CutMesh mesh, double scale, int ordinates) {
    return bytes(settings, mesh.grid(), mesh.pieces(), mesh.cutPieces(), scale, ordinates);
  }

  private static double bytes(
      Case settings, Grid grid, int allPieces, int cutPieces, double scale, int ordinates) {
    double pieces = allPieces * scale * scale;
    double modes = PolynomialBasis.modes(settings.degree());
    double block = block(settings, ordinates);

    double border =
        scale
            * (cutPieces
                + (grid.periodicX() ? 0 : 2 * grid.ny())
                + (grid.periodicY() ? 0 : 2 * grid.nx()));
    boolean graded =
        settings.problem().coefficients().stream()
            .map(PlacedFormula::formula)
            .anyMatch(f -> f.uses("x") || f.uses("y"));
    // The forms near a cut stand twice, and the pieces around it hold a dozen stages.
    double near = graded ? pieces : Math.min(pieces, 10 * border);
    double operators =
        16.0 * grid.cells() * scale * scale
            + (border * 250 + (graded ? 20 * pieces : 0)) * (8 * modes * modes + 40);
    double state = Double.BYTES * block * pieces;
    if (solves(settings)) {
      return operators
          + (settings.isSteady() ? 8 : 16) * state
          + factors(settings, pieces, block)
          + 8 * block * block * 8 * near;
    }
    double rows =
        25
            * block
            * Double.BYTES
            * Math.min(200, grid.nx() * scale + 64)
            * Math.min(4, settings.threads());
    return operators + 4.2 * state + 14 * state * near / pieces + rows;
  }

  /** A little less than nested dissection takes. */
  public static double factors(Case settings, double pieces, double block) {
    boolean symmetric = settings.get(CoreSettings.MODEL).equals("heat");
    return Double.BYTES
        * (symmetric ? 1 : 2)
        * block
        * block
        * pieces
        * Math.max(2, 1.8 * Math.log(pieces) - 4);
  }

  private static boolean solves(Case settings) {
    return settings.isSteady() || settings.stepping() == Stepping.IMPLICIT;
  }

  private static double block(Case settings, int ordinates) {
    int fields =
        switch (settings.get(CoreSettings.MODEL)) {
          case "transport" -> 1 + ordinates * ordinates;
          case "telegraph" -> 3;
          default -> 1;
        };
    return (double) fields * PolynomialBasis.modes(settings.degree());
  }
}
