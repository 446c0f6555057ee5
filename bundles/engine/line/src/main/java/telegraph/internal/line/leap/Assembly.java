package telegraph.internal.line.leap;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.band.CellSets;
import telegraph.internal.band.SumOfProducts;
import telegraph.internal.line.kernel.BandOperators;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register;
import telegraph.internal.program.Register.Summand;

/**
 * The matrix of a program without its data: each register becomes the matrix that would make it
 * from the state. Where rows differ much, it is made for one window of the mesh at a time, since
 * the registers together take several times the memory of their result.
 */
public final class Assembly {
  /** The entries of the blocks on a window's diagonal: about what the cache holds. */
  private static final int WINDOW_ENTRIES = 20_000;

  private final Program program;
  private final int margin;
  private final int window;

  public Assembly(Program program) {
    this.program = program;
    margin = program.reach();
    int block = program.fields() * program.nodes();
    window = Math.max(8 * Math.max(margin, 4), Math.min(512, WINDOW_ENTRIES / (block * block)));
  }

  public static BandMatrix of(Program program) {
    return new Assembly(program).matrix(UnaryOperator.identity(), () -> {});
  }

  /** With each row finished as it is made. Calls the checkpoint now and then. */
  public BandMatrix matrix(UnaryOperator<BlockRow> finish, Runnable checkpoint) {
    if (isSmall()) {
      return BandMatrix.stacked(program.run(new OnMatrices(null))).map(finish);
    }
    IntFunction<BlockRow> rows = rows(checkpoint);
    BlockRow common = windowOf(new int[] {0}).common();
    BlockRow finishedCommon = finish.apply(common);
    BlockRow[] last = {common, finishedCommon};
    return BandMatrix.ofRuns(
        program.cells(),
        finishedCommon,
        CellSets.range(0, program.cells()),
        cell -> {
          BlockRow row = rows.apply(cell);
          if (!row.hasTheEntriesOf(last[0])) {
            last[1] = row.hasTheEntriesOf(common) ? finishedCommon : finish.apply(row);
          }
          last[0] = row;
          return last[1];
        });
  }

  /** The rows without holding them all, for a caller that walks in from one end or from both. */
  public IntFunction<BlockRow> rows(Runnable checkpoint) {
    if (isSmall()) {
      return matrix(UnaryOperator.identity(), checkpoint)::row;
    }
    Map<Integer, BandMatrix> recent = new LinkedHashMap<>(4, 1, true);
    return cell -> {
      BandMatrix rows = recent.get(cell / window);
      if (rows == null) {
        checkpoint.run();
        if (recent.size() == 2) {
          recent.remove(recent.keySet().iterator().next());
        }
        int start = cell / window * window;
        rows = windowOf(CellSets.range(start - margin, start + window + margin));
        recent.put(cell / window, rows);
      }
      return rows.row(cell % window + margin);
    };
  }

  private boolean isSmall() {
    for (BandMatrix operator : BandOperators.of(program)) {
      if (operator.runs() > 2 * window) {
        return false;
      }
    }
    return true;
  }

  private BandMatrix windowOf(int[] cells) {
    return BandMatrix.stacked(program.run(new OnMatrices(cells)));
  }

  private final class OnMatrices implements Program.Meaning<BandMatrix> {
    private final Map<BandMatrix, BandMatrix> selected = new IdentityHashMap<>();
    private final BandMatrix identity;
    private final int cells;
    private final int nodes = program.nodes();

    /** For these cells, or for all. */
    OnMatrices(int @Nullable [] kept) {
      cells = kept == null ? program.cells() : kept.length;
      identity = BandMatrix.identity(cells, nodes);
      for (BandMatrix operator : BandOperators.of(program)) {
        selected.put(operator, kept == null ? operator : operator.select(kept));
      }
    }

    @Override
    public BandMatrix unknown(int field) {
      return BandMatrix.selection(cells, nodes, field * nodes, program.fields() * nodes);
    }

    @Override
    public BandMatrix given(Register.Given given) {
      return zero();
    }

    @Override
    public BandMatrix sum(List<Summand> summands, List<BandMatrix> operands) {
      SumOfProducts sum = new SumOfProducts();
      for (int k = 0; k < summands.size(); k++) {
        sum.add(
            summands.get(k).weight(),
            selected.getOrDefault(summands.get(k).operator(), identity),
            operands.get(k));
      }
      return summands.isEmpty() ? zero() : sum.matrix();
    }

    private BandMatrix zero() {
      return BandMatrix.uniform(cells, BlockRow.zero(nodes, program.fields() * nodes));
    }
  }
}
