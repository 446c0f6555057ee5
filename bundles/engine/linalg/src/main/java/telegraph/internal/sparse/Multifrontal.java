package telegraph.internal.sparse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Factorization;
import telegraph.internal.linalg.Vectors;

/**
 * The plan for factoring a sparse matrix whose vertices lie on a grid, with its cost. A definite
 * matrix gets L·D·Lᵀ. Any other gets an LU of its scaled rows, at twice the cost. Neither threads
 * nor kernels change a bit of the factors.
 */
public final class Multifrontal {
  /** The multiply-adds that the plain panel makes while the vector panel is compiled. */
  private static final double WORTH_COMPILING = 2e9;

  /** Room in an LU for the pivots that are delayed. */
  private static final double DELAYS = 1.1;

  /** Threads take whole branches of the dissection, about so many each, and share the rest. */
  private static final int BRANCHES = 8;

  private final SparseMatrix matrix;
  private final Dissection dissection;
  private final boolean symmetric;

  /**
   * @param x the column of the grid in which each vertex lies
   * @param y its row
   * @param dissipative whether the caller knows it to be definite if it is symmetric
   */
  public Multifrontal(SparseMatrix matrix, long[] x, long[] y, boolean dissipative) {
    this.matrix = matrix;
    dissection = new Dissection(Graph.of(matrix.columns()), x, y, matrix.block());
    symmetric = dissipative && matrix.isSymmetric();
  }

  public boolean isSymmetric() {
    return symmetric;
  }

  /** The multiply-adds of factoring. */
  public double work() {
    double work = 0;
    for (Separator separator : dissection.separators()) {
      work += separator.work();
    }
    return work * Math.pow(matrix.block(), 3) * share();
  }

  /** The numbers in the factors. A solve reads those of L·D·Lᵀ twice. */
  public double entries() {
    double blocks = 0;
    for (Separator separator : dissection.separators()) {
      blocks += square(separator.order()) - square(separator.border().length);
    }
    return blocks * square(matrix.block()) * share();
  }

  /** The heap for factoring and solving, beside the matrix. */
  public double bytes(int threads) {
    double indices = 0;
    double front = 0;
    for (Separator separator : dissection.separators()) {
      indices += 30 + separator.order() * matrix.block();
      front = Math.max(front, square(separator.order()));
    }
    double waiting = 0;
    for (Separator branch : branches(threads)) {
      waiting += square(branch.border().length);
    }
    double passing = (1.3 * front + share() * Math.max(waiting, front)) * square(matrix.block());
    return Double.BYTES
        * ((symmetric ? 1 : DELAYS) * (entries() + passing) + indices + 4.0 * matrix.size());
  }

  /**
   * @param progress is told the share done, often and by any thread, and stops the work by throwing
   * @throws ArithmeticException if a pivot is zero or not a number
   */
  public Factorization factor(int threads, DoubleConsumer progress) {
    return factor(threads, work() > WORTH_COMPILING, progress);
  }

  Factorization factor(int threads, boolean vectors, DoubleConsumer progress) {
    return new Factoring(vectors, progress).run(threads);
  }

  /** Splits the widest branch until there are enough. */
  private List<Separator> branches(int threads) {
    List<Separator> branches = new ArrayList<>(List.of(dissection.root()));
    while (threads > 1 && branches.size() < BRANCHES * threads) {
      Separator widest = Collections.max(branches, Comparator.comparingInt(Multifrontal::vertices));
      if (widest.parts().isEmpty()) {
        break;
      }
      branches.remove(widest);
      branches.addAll(widest.parts());
    }
    return branches;
  }

  private static int vertices(Separator branch) {
    Separator leaf = branch;
    while (!leaf.parts().isEmpty()) {
      leaf = leaf.parts().get(0);
    }
    return branch.to() - leaf.from();
  }

  private double share() {
    return symmetric ? 0.5 : 1;
  }

  private static double square(double number) {
    return number * number;
  }

  private final class Factoring {
    private final boolean vectors;
    private final DoubleConsumer progress;
    private final double[] scales;
    private final double total = work() / share();
    private final DoubleAdder done = new DoubleAdder();
    private final Map<Separator, Eliminated> factors =
        Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<Separator, Remainder> waiting =
        Collections.synchronizedMap(new IdentityHashMap<>());

    Factoring(boolean vectors, DoubleConsumer progress) {
      this.vectors = vectors;
      this.progress = progress;
      scales = symmetric ? Vectors.filled(matrix.size(), 1) : matrix.lineScales();
    }

    Factorization run(int threads) {
      try (Workers workers = new Workers(threads);
          Workers alone = new Workers(1)) {
        List<Separator> branches = branches(threads);
        workers.forEach(
            branches.size(),
            k -> waiting.put(branches.get(k), eliminate(branches.get(k), front(alone))));
        if (eliminate(dissection.root(), front(workers)).delayedRows().length > 0) {
          throw new ArithmeticException("the system is singular");
        }
      }
      List<Eliminated> fronts = new ArrayList<>();
      dissection
          .separators()
          .forEach(each -> fronts.add(Objects.requireNonNull(factors.get(each))));
      return new SparseFactors(fronts, scales, symmetric);
    }

    private Remainder eliminate(Separator separator, Front front) {
      Remainder known = waiting.remove(separator);
      if (known != null) {
        return known;
      }
      List<Remainder> remainders = new ArrayList<>(2);
      for (Separator part : separator.parts()) {
        remainders.add(eliminate(part, front));
      }
      FrontAssembly assembly =
          new FrontAssembly(matrix, dissection, separator, remainders, symmetric);
      assembly.fill(front, scales);
      remainders.forEach(front::recycle);
      remainders.clear();
      factors.put(separator, front.eliminate(assembly.complete()));
      return front.remainder(assembly.complete(), separator.border());
    }

    private Front front(Workers workers) {
      return new Front(
          symmetric,
          vectors ? Panel.vector().orElseGet(Panel::new) : new Panel(),
          workers,
          work -> {
            done.add(work);
            progress.accept(Math.min(1, done.sum() / total));
          });
    }
  }
}
