package telegraph.internal.plane.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.excerpt.Excerpt;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.plane.operator.Blocks;
import telegraph.internal.plane.operator.PlaneOperator;
import telegraph.internal.plane.sweep.RegularProgram;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register;
import telegraph.internal.program.Register.Summand;
import telegraph.internal.sparse.SparseMatrix;

/**
 * The matrix of a program, row by row. The regular cells of one region share their entries, so only
 * the rows near cuts, walls and sides take time and room.
 */
public final class Assembly {
  /** The rows of registers are forgotten when they hold more numbers than this. */
  private static final double REMEMBERED = 8e6;

  private final Program program;
  private final CutMesh mesh;
  private final int modes;
  private final int fields;

  /** For each register and site, its blocks by piece·fields + field. */
  private final List<Map<Integer, SortedMap<Integer, double[]>>> rows = new ArrayList<>();

  private double held;

  private Assembly(Program program, CutMesh mesh) {
    this.program = program;
    this.mesh = mesh;
    modes = program.nodes();
    fields = program.fields();
    program.registers().forEach(register -> rows.add(new HashMap<>()));
  }

  public static SparseMatrix of(Program program, Discretization forms, Runnable checkpoint) {
    CutMesh mesh = (CutMesh) forms.space().mesh();
    Grid grid = mesh.grid();
    int reach = new RegularProgram(program).reach();
    Excerpt near = new Excerpt(mesh, Excerpt.core(forms, program), reach);
    Assembly assembly = new Assembly(program, mesh);
    int[][] columns = new int[mesh.pieces()][];
    double[][] entries = new double[mesh.pieces()][];
    Map<Integer, Integer> patterns = new HashMap<>();
    for (int piece = 0; piece < columns.length; piece++) {
      int cell = mesh.cell(piece);
      boolean inner =
          near.place(piece) < 0
              && Math.min(grid.column(cell), grid.nx() - 1 - grid.column(cell)) >= reach
              && Math.min(grid.row(cell), grid.ny() - 1 - grid.row(cell)) >= reach;
      Integer pattern = inner ? patterns.putIfAbsent(mesh.region(piece), piece) : null;
      if (pattern == null) {
        checkpoint.run();
        assembly.assemble(piece, columns, entries);
      } else {
        int[] own = columns[pattern].clone();
        Arrays.setAll(own, k -> mesh.firstPiece(mesh.cell(own[k]) + cell - mesh.cell(pattern)));
        columns[piece] = own;
        entries[piece] = entries[pattern];
      }
    }
    return new SparseMatrix(program.fields() * program.nodes(), columns, entries);
  }

  private void assemble(int piece, int[][] columns, double[][] entries) {
    if (held > REMEMBERED) {
      rows.forEach(Map::clear);
      held = 0;
    }
    int block = fields * modes;
    SortedMap<Integer, double[]> blocks = new TreeMap<>(Map.of(piece, new double[block * block]));
    for (int field = 0; field < fields; field++) {
      for (Map.Entry<Integer, double[]> entry :
          compute(program.outputs().get(field), piece).entrySet()) {
        double[] large =
            blocks.computeIfAbsent(entry.getKey() / fields, first -> new double[block * block]);
        for (int i = 0; i < modes; i++) {
          System.arraycopy(
              entry.getValue(),
              i * modes,
              large,
              (field * modes + i) * block + entry.getKey() % fields * modes,
              modes);
        }
      }
    }
    blocks
        .entrySet()
        .removeIf(entry -> entry.getKey() != piece && Vectors.maxAbs(entry.getValue()) == 0);
    columns[piece] = blocks.keySet().stream().mapToInt(Integer::intValue).toArray();
    entries[piece] = new double[blocks.size() * block * block];
    int at = 0;
    for (double[] large : blocks.values()) {
      System.arraycopy(large, 0, entries[piece], at, large.length);
      at += large.length;
    }
  }

  private SortedMap<Integer, double[]> row(Register register, int site) {
    Map<Integer, SortedMap<Integer, double[]>> known = rows.get(program.number(register));
    SortedMap<Integer, double[]> row = known.get(site);
    if (row == null) {
      row = compute(register, site);
      known.put(site, row);
      held += 20 + row.size() * (modes * modes + 8.0);
    }
    return row;
  }

  private SortedMap<Integer, double[]> compute(Register register, int site) {
    SortedMap<Integer, double[]> sum = new TreeMap<>();
    if (register instanceof Register.Unknown unknown) {
      sum.put(site * fields + unknown.field(), Blocks.identity(modes, 1));
    }
    for (Summand summand : register.summands()) {
      if (summand.operator() instanceof PlaneOperator operator) {
        operator.forEachBlock(
            site,
            (column, left, start) ->
                row(summand.operand(), column)
                    .forEach(
                        (key, right) ->
                            Blocks.addProduct(
                                modes, summand.weight(), left, start, right, 0, block(sum, key))));
      } else {
        row(summand.operand(), site)
            .forEach((key, right) -> Vectors.addTo(block(sum, key), summand.weight(), right));
      }
    }
    return sum;
  }

  private double[] block(SortedMap<Integer, double[]> row, int key) {
    return row.computeIfAbsent(key, first -> new double[modes * modes]);
  }
}
