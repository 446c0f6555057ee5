package telegraph.internal.analysis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.band.CellSets;
import telegraph.internal.geometry.Grid;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.plane.stepper.ProgramRunner;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Program;
import telegraph.internal.stages.StageFormulas;
import telegraph.internal.stepper.Passes;

/** The matrices of a scheme in the plane. A row of cells makes their bandwidth. */
final class PlaneMatrices extends Matrices {
  private final PlaneScheme scheme;
  private final Equations equations;
  private final double[] weights;

  PlaneMatrices(PlaneScheme scheme) {
    super(scheme);
    this.scheme = scheme;
    equations = scheme.homogeneous();
    Model model = scheme.model();
    weights =
        IntStream.range(0, model.isKinetic() ? model.directions().size() : 0)
            .mapToDouble(model.directions()::weight)
            .toArray();
  }

  @Override
  BandMatrix operator() {
    return scaled(equations.program(equations::rate), 1);
  }

  /** With g in units that make its couplings to and from ρ of one size. */
  @Override
  BandMatrix increment(double dt) {
    return scaled(
        change(dt),
        equations.relaxes()
            ? Math.max(1, 1 / (equations.derivativeSize() * equations.epsilon()))
            : 1);
  }

  @Override
  Passes noise(double dt) {
    ProgramRunner runner =
        new ProgramRunner(change(dt).plusIdentity(), scheme.excerpts(), new Workers(1));
    runner.choose("auto", 10_000);
    // A mean of g belongs to no solution.
    Program admitted = equations.program((u, data) -> equations.withoutMeanOfG(u));
    runner.load(new Evaluation(admitted).at(Vectors.noise(size()), 0));
    return new Passes() {
      @Override
      public void pass() {
        runner.run(0);
      }

      @Override
      public void store(double[] state) {
        runner.store(state);
      }
    };
  }

  @Override
  int size() {
    return Math.toIntExact(scheme.unknowns());
  }

  @Override
  double square(double[] noise) {
    return scheme.energy(noise);
  }

  @Override
  int crossing() {
    Grid grid = scheme.space().grid();
    return scheme.problem().isPeriodic()
        ? 0
        : 4 * (grid.nx() + grid.ny()) * (scheme.space().degree() + 1);
  }

  @Override
  double constant(int cell, int node) {
    Grid grid = scheme.space().grid();
    return node == 0 ? scheme.space().firstMoment(cell) / Math.sqrt(grid.dx() * grid.dy()) : 0;
  }

  private Program change(double dt) {
    return StageFormulas.change(equations, scheme.stepping(), scheme.pair(), dt);
  }

  /** In the unknowns of the energy, with those of g times a factor. */
  private BandMatrix scaled(Program program, double factor) {
    Coefficient cholesky = equations.terms().forms().mass().factor();
    IntToDoubleFunction scale =
        field -> scheme.model().energyScale(field) * (field == 0 ? 1 : factor);
    BandMatrix basis = fieldByField(cholesky, scale);
    return meanFree(
        basis
            .times(matrix(program))
            .times(fieldByField(cholesky.inverse(), field -> 1 / scale.applyAsDouble(field))),
        weights,
        0);
  }

  private BandMatrix fieldByField(Coefficient operator, IntToDoubleFunction scale) {
    return matrix(
        equations.program(
            (u, data) ->
                IntStream.range(0, u.size())
                    .mapToObj(
                        field -> u.get(field).under(operator).times(scale.applyAsDouble(field)))
                    .toList()));
  }

  /**
   * Column by column, which is quicker than assembly for a step that reaches over much of a small
   * mesh.
   */
  private BandMatrix matrix(Program program) {
    ProgramRunner runner = new ProgramRunner(program, scheme.excerpts(), new Workers(1));
    runner.choose("auto", size());
    double[][] lines = new double[size()][size()];
    for (int j = 0; j < lines.length; j++) {
      double[] unit = new double[lines.length];
      unit[j] = 1;
      double[] column = runner.apply(unit);
      for (int i = 0; i < lines.length; i++) {
        lines[i][j] = column[i];
      }
    }
    int block = equations.block();
    return BandMatrix.of(
        equations.cells(),
        BlockRow.zero(block, block),
        CellSets.range(0, equations.cells()),
        cell ->
            new BlockRow(-cell, block, Arrays.copyOfRange(lines, cell * block, (cell + 1) * block))
                .trimmed());
  }
}
