package telegraph.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import telegraph.api.ButcherTable;
import telegraph.api.RunException;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.bandlu.BlockLu;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plot.Chart;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.stability.StepSearch;
import telegraph.internal.stages.StabilityFunction;
import telegraph.internal.stages.Stepping;
import telegraph.internal.study.Parallel;
import telegraph.internal.text.Numbers;

/**
 * What one step does to each mode.
 *
 * @param factors the eigenvalues of the step
 * @param function the tableau's, if one table takes all terms; the factors are then its values
 * @param arguments the Δt·λ of those values
 * @param swells whether a wave grows on its way between the walls, whatever the factors say
 */
record StepSpectrum(
    double dt,
    List<Complex_F64> factors,
    Optional<StabilityFunction> function,
    List<Complex_F64> arguments,
    boolean swells) {

  /** Stands for a Δt·λ that round-off cannot tell from −∞. */
  private static final double STIFFEST = 1e13;

  /** For a scheme whose operator has these eigenvalues. */
  static StepSpectrum of(
      LinearScheme scheme, double dt, List<Complex_F64> eigenvalues, Monitor monitor) {
    Matrices matrices = Matrices.of(scheme);
    if (scheme.stepping() == Stepping.IMPLICIT) {
      return of(dt, scheme.pair().implicit(), stiffArguments(matrices, dt, monitor), false);
    }
    BandMatrix increment = matrices.increment(dt);
    if (!Double.isFinite(increment.maxAbs())) {
      throw new RunException(
          "dt = " + Numbers.brief(dt) + " is so far past the stable step that one step overflows");
    }
    boolean swells = Transient.swells(matrices, dt, monitor);
    boolean nothingImplicit =
        !scheme.equations().relaxes() && scheme.stepLimits().mostAbsorption() == 0;
    if (scheme.stepping() == Stepping.EXPLICIT || nothingImplicit) {
      List<Complex_F64> arguments =
          eigenvalues.stream().map(z -> new Complex_F64(dt * z.real, dt * z.imaginary)).toList();
      return of(dt, scheme.pair().explicit(), arguments, swells);
    }
    List<Complex_F64> factors =
        Parallel.abandonable(monitor, () -> Eigenvalues.of(increment.toDense())).stream()
            .map(z -> new Complex_F64(1 + z.real, z.imaginary))
            .toList();
    return new StepSpectrum(dt, factors, Optional.empty(), List.of(), swells);
  }

  double radius() {
    return factors.stream().mapToDouble(z -> Math.hypot(z.real, z.imaginary)).max().orElseThrow();
  }

  boolean anyFactorGrows() {
    return !factors.stream().allMatch(StepSpectrum::isStable);
  }

  boolean isStable() {
    return !anyFactorGrows() && !swells;
  }

  /** Δt·λ over the region of stability, or else the factors over the unit circle. */
  Chart chart() {
    String title =
        "Δt = "
            + Numbers.brief(dt)
            + (isStable() ? " is stable" : " is unstable")
            + (swells && !anyFactorGrows()
                ? ": waves swell on their way"
                : ", spectral radius " + Numbers.rounded(radius(), 6));
    if (function.isEmpty()) {
      List<Complex_F64> circle =
          IntStream.rangeClosed(0, 360)
              .mapToDouble(Math::toRadians)
              .mapToObj(angle -> new Complex_F64(Math.cos(angle), Math.sin(angle)))
              .toList();
      return chart(title, "μ, the step's eigenvalues", factors, 4, "unit circle", circle);
    }
    double reach = arguments.stream().mapToDouble(Complex_F64::getMagnitude).max().orElseThrow();
    double window = Math.min(40, Math.max(15, 1.1 * reach));
    return chart(
        title,
        "Δt·λ",
        arguments,
        window,
        "edge of the stable region",
        function.get().boundary(window));
  }

  /** Points outside the window would shrink the curve to a dot, so they are only counted. */
  private Chart chart(
      String title,
      String name,
      List<Complex_F64> points,
      double window,
      String curveName,
      List<Complex_F64> curve) {
    List<Chart.Series> series =
        new ArrayList<>(List.of(series(curveName, curve, Chart.Style.CIRCLE)));
    for (boolean stable : new boolean[] {false, true}) {
      List<Complex_F64> all =
          IntStream.range(0, points.size())
              .filter(k -> isStable(factors.get(k)) == stable)
              .mapToObj(points::get)
              .toList();
      List<Complex_F64> near = all.stream().filter(z -> z.getMagnitude() <= window).toList();
      int far = all.size() - near.size();
      series.add(
          series(
              all.size()
                  + (stable ? " stable" : " growing")
                  + (far == 0 ? "" : " (" + far + " outside the plot)"),
              near,
              Chart.Style.POINTS));
    }
    return new Chart(
        title, Chart.Axis.linear("Re " + name), Chart.Axis.linear("Im " + name), series);
  }

  private static boolean isStable(Complex_F64 factor) {
    return factor.getMagnitude() <= 1 + StepSearch.TOLERATED;
  }

  private static StepSpectrum of(
      double dt, ButcherTable table, List<Complex_F64> arguments, boolean swells) {
    StabilityFunction function = new StabilityFunction(table);
    return new StepSpectrum(
        dt,
        arguments.stream().map(function::at).toList(),
        Optional.of(function),
        arguments,
        swells);
  }

  /**
   * Δt·λ from the eigenvalues 1/(1 − Δt·λ) of (I − Δt·L)⁻¹. Among those of a stiff L itself, the
   * slow ones drown in round-off, and may seem to grow.
   */
  private static List<Complex_F64> stiffArguments(Matrices matrices, double dt, Monitor monitor) {
    BandMatrix euler = matrices.implicitEuler(dt);
    BlockLu factors = BlockLu.evenIfNearlySingular(euler, share -> monitor.checkpoint());
    int size = euler.cells() * euler.height();
    DMatrixRMaj transposedInverse = new DMatrixRMaj(size, size);
    for (int k = 0; k < size; k++) {
      monitor.checkpoint();
      double[] unit = new double[size];
      unit[k] = 1;
      System.arraycopy(factors.solve(unit), 0, transposedInverse.data, k * size, size);
    }
    Complex_F64 one = new Complex_F64(1, 0);
    return Parallel.abandonable(monitor, () -> Eigenvalues.of(transposedInverse)).stream()
        .map(
            z ->
                z.getMagnitude() * STIFFEST < 1
                    ? new Complex_F64(-STIFFEST, 0)
                    : one.minus(one.divide(z)))
        .toList();
  }

  static Chart.Series series(String label, List<Complex_F64> points, Chart.Style style) {
    return new Chart.Series(
        label,
        points.stream().mapToDouble(z -> z.real).toArray(),
        points.stream().mapToDouble(z -> z.imaginary).toArray(),
        style);
  }
}
