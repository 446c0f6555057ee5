package telegraph.internal.tile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import telegraph.api.law.Tuple;

/** Makes programs that share their scratch space and their constants. */
public final class TileCompiler {
  private final List<Double> constants = new ArrayList<>();
  private int scratchTiles;

  /** The value of each tile of constants, of all programs so far. */
  public List<Double> constants() {
    return List.copyOf(constants);
  }

  public int scratchTiles() {
    return scratchTiles;
  }

  /**
   * A program whose arguments are the inputs and then the outputs, each a row of tiles. An output
   * may lie in the place of an input that no other output depends on, as a running sum does.
   */
  public TileProgram compile(List<Tuple> inputs, List<Tuple> outputs) {
    Graph graph = new Graph(this::placeOfConstant);
    int base = TileProgram.FIRST_ARGUMENT;
    for (Tuple input : inputs) {
      for (int k = 0; k < input.size(); k++) {
        graph.bind(input.get(k), place(base, k));
      }
      base++;
    }
    int[] results =
        outputs.stream().flatMap(output -> output.entries().stream()).mapToInt(graph::of).toArray();
    Listing listing = new Listing(graph.fused(results), results);
    List<Integer> targets = new ArrayList<>();
    for (Tuple output : outputs) {
      for (int k = 0; k < output.size(); k++) {
        targets.add(place(base, k));
      }
      base++;
    }
    return listing.program(targets);
  }

  private int placeOfConstant(double value) {
    if (!constants.contains(value)) {
      constants.add(value);
    }
    return place(TileProgram.CONSTANTS, constants.indexOf(value));
  }

  private static int place(int base, int tile) {
    return base << TileProgram.BASE | tile * TileKernel.LANES;
  }

  /** Orders the nodes depth first, so that few are alive at once, and gives each a place. */
  private final class Listing {
    private final List<Graph.Node> nodes;
    private final int[] results;
    private final int[] places;
    private final int[] readers;
    private final BitSet busy = new BitSet();
    private final BitSet done = new BitSet();
    private final List<Instruction> instructions = new ArrayList<>();
    private final IntStream.Builder code = IntStream.builder();

    Listing(List<Graph.Node> nodes, int[] results) {
      this.nodes = nodes;
      this.results = results;
      places =
          nodes.stream().mapToInt(node -> node.instruction() == null ? node.a() : -1).toArray();
      readers = new int[places.length];
      Arrays.stream(results).forEach(result -> readers[result]++);
      for (int k = places.length - 1; k >= 0; k--) {
        for (int operand : readers[k] > 0 ? nodes.get(k).operands() : new int[0]) {
          readers[operand]++;
        }
      }
    }

    TileProgram program(List<Integer> targets) {
      for (int k = 0; k < results.length; k++) {
        places[results[k]] = places[results[k]] < 0 ? targets.get(k) : places[results[k]];
      }
      for (int k = 0; k < results.length; k++) {
        compute(results[k]);
        if (places[results[k]] != targets.get(k)) {
          add(Instruction.COPY, targets.get(k), new int[] {results[k]});
        }
      }
      return new TileProgram(instructions.toArray(Instruction[]::new), code.build().toArray());
    }

    private void compute(int number) {
      Instruction instruction = nodes.get(number).instruction();
      if (instruction == null || done.get(number)) {
        return;
      }
      int[] operands = nodes.get(number).operands();
      for (int operand : operands) {
        compute(operand);
      }
      for (int operand : operands) {
        if (--readers[operand] == 0 && places[operand] >> TileProgram.BASE == TileProgram.SCRATCH) {
          busy.clear(places[operand] / TileKernel.LANES);
        }
      }
      if (places[number] < 0) {
        int free = busy.nextClearBit(0);
        busy.set(free);
        scratchTiles = Math.max(scratchTiles, free + 1);
        places[number] = place(TileProgram.SCRATCH, free);
      }
      add(instruction, places[number], operands);
      done.set(number);
    }

    private void add(Instruction instruction, int target, int[] operands) {
      instructions.add(instruction);
      code.add(target);
      for (int k = 0; k < 3; k++) {
        code.add(k < operands.length ? places[operands[k]] : 0);
      }
    }
  }
}
