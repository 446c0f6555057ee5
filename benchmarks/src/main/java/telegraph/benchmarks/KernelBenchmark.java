package telegraph.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.band.CellSets;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.kernel.Kernel;
import telegraph.internal.line.kernel.Propagator;
import telegraph.internal.line.leap.Leap;

/** The time for one block row, on one thread and in cache, of a band full of noise. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.CELLS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "--add-modules=jdk.incubator.vector",
      "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"
    })
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class KernelBenchmark {
  static final int CELLS = 1920;

  @Param({"0", "1", "2", "4", "7", "10"})
  public int degree;

  /** A step of ARS(4,4,3) reaches 4 cells with alternating fluxes, and 8 with central ones. */
  @Param({"4", "8"})
  public int radius;

  private final Workers workers = new Workers(1);
  private Propagator vector;
  private Propagator plain;
  private Propagator exceptional;
  private Leap nearCuts;

  @Setup
  public void assemble() {
    int lanes = 2 * (degree + 1);
    BlockRow row = BlockRow.blank(lanes, lanes, -radius, radius);
    Random random = new Random(1);
    for (double[] line : row.lines()) { // so small that the state neither overflows nor vanishes
      Arrays.setAll(line, j -> 1e-12 * random.nextGaussian());
    }
    BandMatrix common = BandMatrix.uniform(CELLS, row);
    BandMatrix own = BandMatrix.of(CELLS, row, CellSets.range(0, CELLS), cell -> row.scaled(0.5));
    double[] state = Vectors.noise(CELLS * lanes);
    vector = new Propagator(common, state, Kernel.CHOICE.vector().orElseThrow(), workers);
    plain = new Propagator(common, state, Kernel.CHOICE.plain(), workers);
    exceptional = new Propagator(own, state, Kernel.CHOICE.plain(), workers);
    nearCuts = new Leap(own, null, degree + 1, true, 1);
  }

  @Benchmark
  public void vector() {
    vector.pass();
  }

  @Benchmark
  public void plain() {
    plain.pass();
  }

  @Benchmark
  public void exceptional() {
    exceptional.pass();
  }

  @Benchmark
  public Leap squaring() {
    return nearCuts.doubled(workers, () -> {});
  }
}
