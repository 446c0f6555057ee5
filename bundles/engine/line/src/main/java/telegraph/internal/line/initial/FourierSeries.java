package telegraph.internal.line.initial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;
import telegraph.api.Mesh;
import telegraph.internal.formula.Formula;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.model.Mode;

/** The Fourier series of equally spaced samples of a period. */
final class FourierSeries {
  private static final int SAMPLES = 1 << 15;

  /** Shifts the samples off the round numbers, where a formula such as sin(x)/x has its gaps. */
  private static final double SHIFT = 0.3819660112501051;

  private static final double FORMULA_TOLERANCE = 1e-11;
  private static final int PROBES = 32;

  static {
    // The pool of JTransforms would ignore threads=1, and swallow an interrupt with a trace. These
    // transforms take a millisecond on one thread, and the library's copy is this bundle's own.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final double[] cos;
  private final double[] sin;
  private final double size;

  /** The first sample lies at the phase ξ = {@code firstPhase}. */
  FourierSeries(double[] samples, double firstPhase) {
    int count = samples.length;
    double[] spectrum = Arrays.copyOf(samples, 2 * count);
    new DoubleFFT_1D(count).realForwardFull(spectrum);
    size = Vectors.maxAbs(samples);
    cos = new double[count / 2 + 1];
    sin = new double[count / 2 + 1];
    for (int n = 0; n < cos.length; n++) {
      double weight = (n == 0 || 2 * n == count ? 1.0 : 2.0) / count;
      // The phase is taken apart, so that n·π is not rounded.
      double turn = n * (firstPhase + Math.PI);
      double re = (n % 2 == 0 ? weight : -weight) * spectrum[2 * n];
      double im = (n % 2 == 0 ? weight : -weight) * spectrum[2 * n + 1];
      cos[n] = re * Math.cos(turn) + im * Math.sin(turn);
      sin[n] = re * Math.sin(turn) - im * Math.cos(turn);
    }
  }

  /** The series of a formula, if it converges to the formula. */
  static Optional<FourierSeries> of(Formula formula, Mesh mesh) {
    double length = mesh.right() - mesh.left();
    double[] samples = new double[SAMPLES];
    Arrays.setAll(samples, j -> formula.valueOrNaN(mesh.left() + length * (j + SHIFT) / SAMPLES));
    FourierSeries series = new FourierSeries(samples, 2 * Math.PI * SHIFT / SAMPLES - Math.PI);
    if (!series.converges(FORMULA_TOLERANCE)) {
      return Optional.empty();
    }
    series.dropNoise();
    // A wave shorter than the samples would pose as a longer one, but not between them.
    Mode[] terms = modes(series, null).toArray(new Mode[0]);
    double[] values = new double[2];
    for (int probe = 1; probe <= PROBES; probe++) {
      double place = probe * Math.E % 1;
      ExactSolution.sum(terms, 2 * Math.PI * (place - 0.5), values);
      double miss = values[0] - formula.valueOrNaN(mesh.left() + length * place);
      if (!(Math.abs(miss) <= 10 * FORMULA_TOLERANCE * series.size)) {
        return Optional.empty();
      }
    }
    return Optional.of(series);
  }

  static List<Mode> modes(FourierSeries rho, @Nullable FourierSeries g) {
    List<Mode> modes = new ArrayList<>();
    for (int n = 0; n < rho.cos.length; n++) {
      Mode mode =
          new Mode(n, rho.cos[n], rho.sin[n], g == null ? 0 : g.cos[n], g == null ? 0 : g.sin[n]);
      if (mode.rhoCos() != 0 || mode.rhoSin() != 0 || mode.gCos() != 0 || mode.gSin() != 0) {
        modes.add(mode);
      }
    }
    return modes;
  }

  /** Whether the upper half of the modes adds less than this share of the largest sample. */
  boolean converges(double tolerance) {
    double tail = 0;
    for (int n = cos.length / 2 + 1; n < cos.length; n++) {
      tail += Math.hypot(cos[n], sin[n]);
    }
    return tail <= tolerance * size;
  }

  /** The upper half of a converged series shows the level of the round-off in all of it. */
  private void dropNoise() {
    double noise = 1e-16 * size;
    for (int n = cos.length / 2; n < cos.length; n++) {
      noise = Math.max(noise, 2 * Math.hypot(cos[n], sin[n]));
    }
    for (int n = 0; n < cos.length; n++) {
      if (Math.hypot(cos[n], sin[n]) <= noise) {
        cos[n] = 0;
        sin[n] = 0;
      }
    }
  }
}
