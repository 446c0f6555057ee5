package telegraph.internal.plane.solve;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Side;
import telegraph.internal.linalg.Factorization;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plane.DiscretePlane;
import telegraph.internal.plane.Footprint;
import telegraph.internal.plane.forms.Places;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.Balance;
import telegraph.internal.plane.state.PlaneState;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Solves;
import telegraph.internal.scheme.State;
import telegraph.internal.sparse.Multifrontal;
import telegraph.internal.sparse.SparseMatrix;
import telegraph.internal.stepper.SteadyState;
import telegraph.internal.text.Numbers;

/** Linear solves in the plane, by nested dissection. */
public record SparseSolves(DiscretePlane discrete) implements Solves {
  /** A solution whose last correction, or whose balance, is off by this share has lost digits. */
  private static final double LOST = 1e-4;

  @Override
  public String name() {
    return "sparse";
  }

  @Override
  public Optional<Factorization> factor(Program system, Monitor monitor) {
    Multifrontal plan = plan(system, monitor);
    int threads = discrete.setup().threads();
    Footprint.requireFactors(discrete.setup(), discrete.space().mesh(), plan.bytes(threads));
    try {
      return Optional.of(
          plan.factor(
              threads,
              share -> {
                monitor.progress(share);
                monitor.checkpoint();
              }));
    } catch (ArithmeticException singular) {
      return Optional.empty();
    }
  }

  /** The order of elimination for a program's matrix, which knows its cost. */
  public Multifrontal plan(Program system, Monitor monitor) {
    return plan(system, discrete.equations(), monitor);
  }

  /** The same for a program that is written in other equations. */
  public static Multifrontal plan(Program system, Equations equations, Monitor monitor) {
    SparseMatrix matrix = Assembly.of(system, equations.terms().forms(), monitor::checkpoint);
    return equations.space().dissect(matrix, equations.model().diffuses());
  }

  @Override
  public Optional<String> whySingular() {
    return discrete.equations().relaxes()
            && !discrete.model().isKinetic()
            && discrete.medium().scattering().least() == 0
        ? Optional.of(
            discrete.medium().scattering().leastAt()
                + ", where nothing slows a current that goes round in circles, so the steady state is not unique; give the void some scattering")
        : Optional.empty();
  }

  /** Each connected part of the domain needs absorption or an open wall of its own. */
  @Override
  public void requireUniqueSteadyState() {
    PieceMesh mesh = discrete.space().mesh();
    BitSet irregular = discrete.equations().terms().forms().irregular();
    BitSet drained = new BitSet();
    int[] queue = new int[mesh.pieces()];
    int[] count = {0};
    IntConsumer reach =
        piece -> {
          if (piece >= 0 && !drained.get(piece)) {
            drained.set(piece);
            queue[count[0]++] = piece;
          }
        };
    IntStream.range(0, mesh.pieces())
        .filter(piece -> discrete.medium().absorption().means().applyAsDouble(piece) > 0)
        .forEach(reach);
    discrete.equations().terms().wall().stream()
        .filter(wall -> wall.open() > 0)
        .forEach(wall -> reach.accept(wall.point().face().piece()));
    for (int k = 0; k < count[0] && count[0] < queue.length; k++) {
      if (irregular.get(queue[k])) {
        mesh.faces(queue[k]).forEach(face -> reach.accept(face.other()));
      } else {
        for (Side side : Side.values()) {
          reach.accept(mesh.firstPiece(mesh.grid().beyond(mesh.cell(queue[k]), side)));
        }
      }
    }
    if (count[0] < queue.length) {
      throw new InputException(
          discrete.setup().what("end")
              + ": the steady state is not unique, as nothing is absorbed and no wall lets anything out"
              + (count[0] == 0
                  ? ""
                  : " in the part of the domain around "
                      + Places.of(mesh, drained.nextClearBit(0))));
    }
  }

  /**
   * Round-off in the forms absorbs a little, which no correction can see, but the balance shows it.
   */
  @Override
  public List<Doubt> doubts(State steady, double lastCorrection) {
    if (!Double.isFinite(lastCorrection)) {
      throw SteadyState.singular(this, discrete.setup());
    }
    PlaneSpace space = discrete.space();
    Balance balance = discrete.balance((PlaneState) steady);
    double excess = -balance.outflow(face -> true);
    double parts = 0;
    for (int k = 0; k < balance.flux().length; k++) {
      parts += balance.wall().get(k).point().weight() * Math.abs(balance.flux()[k]);
    }
    for (int piece = 0; piece < space.pieces().count(); piece++) {
      double emitted = space.firstMoment(piece) * balance.emission()[piece * space.modes()];
      double absorbed = space.firstMoment(piece) * balance.absorption()[piece * space.modes()];
      excess += emitted - absorbed;
      parts += Math.abs(emitted) + Math.abs(absorbed);
    }
    // Where ρ is level nothing flows, and all that is left of the parts is round-off.
    double level = Math.sqrt(2 * discrete.energy(steady.values()) / space.mesh().area());
    double idle =
        1e-6
            * level
            / (discrete.model().epsilon()
                + discrete.medium().scattering().most()
                + Double.MIN_NORMAL);
    double lost =
        Math.max(
            lastCorrection,
            Math.abs(excess)
                / Math.max(Double.MIN_NORMAL, parts + (discrete.problem().hasSource() ? 0 : idle)));
    return lost <= LOST
        ? List.of()
        : List.of(
            new Doubt(
                "round-off has left the steady solve an error of about "
                    + Numbers.rounded(Math.min(1, lost), 1)
                    + ", as the materials differ too much or too little is absorbed",
                "bring the least scattering nearer to the greatest"));
  }
}
