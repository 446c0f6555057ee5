package telegraph.internal.plane.excerpt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import telegraph.internal.linalg.Operator;
import telegraph.internal.plane.medium.PlaneDatum;
import telegraph.internal.plane.operator.PlaneOperator;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register;
import telegraph.internal.program.Register.Summand;

/** A program as its patches need it: where each register lives, and which others read it. */
final class Links {
  /** The register {@code to} has the term weight·operator·{@code from}. */
  record Link(int from, int to, double weight, int operator) {}

  /** The operator of a link that has none. */
  static final int IDENTITY = -1;

  private final List<PackedOperators.Packed> packed = new ArrayList<>();
  private final List<PlaneOperator> operators = new ArrayList<>();
  private final List<List<Link>> terms = new ArrayList<>();
  private final List<List<Link>> products = new ArrayList<>();
  private final List<List<Link>> readers = new ArrayList<>();
  private final Sites.Kind[] kinds;
  private final List<int[]> batches = new ArrayList<>();
  private final int[] counts = new int[Sites.Kind.values().length];

  Links(Program program, PackedOperators packing) {
    Map<Operator, Integer> numbers = new IdentityHashMap<>();
    for (Operator any : program.operators()) {
      PlaneOperator operator = (PlaneOperator) any;
      numbers.put(operator, operators.size());
      operators.add(operator);
      packed.add(packing.of(operator));
      counts[operator.rows().kind().ordinal()] = operator.rows().count();
      counts[operator.columns().kind().ordinal()] = operator.columns().count();
    }
    counts[Sites.Kind.PIECES.ordinal()] = packing.excerpt().size();
    kinds = new Sites.Kind[program.registers().size()];
    int[] depths = new int[kinds.length];
    for (int to = 0; to < kinds.length; to++) {
      Register register = program.registers().get(to);
      terms.add(new ArrayList<>());
      readers.add(new ArrayList<>());
      kinds[to] =
          register instanceof Register.Given given
              ? ((PlaneDatum) given.datum()).sites().kind()
              : Sites.Kind.PIECES;
      for (Summand summand : register.summands()) {
        int from = program.number(summand.operand());
        int operator = numbers.getOrDefault(summand.operator(), IDENTITY);
        Link link = new Link(from, to, summand.weight(), operator);
        terms.get(to).add(link);
        readers.get(from).add(link);
        kinds[to] = operator == IDENTITY ? kinds[from] : operator(operator).rows().kind();
        depths[to] = Math.max(depths[to], depths[from] + 1);
      }
      products.add(terms.get(to).stream().filter(link -> matrix(link.operator()) != null).toList());
    }
    IntStream.range(0, kinds.length)
        .boxed()
        .sorted(Comparator.comparingInt(register -> depths[register]))
        .collect(
            Collectors.groupingBy(
                register ->
                    List.of(
                        depths[register], products(register).stream().map(Link::operator).toList()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(this::addBatches);
  }

  int registers() {
    return kinds.length;
  }

  int operators() {
    return operators.size();
  }

  /**
   * All registers, each after those that it reads. Those of one batch have the same matrices, as
   * the directions of a transport problem do, and so fetch them together.
   */
  List<int[]> batches() {
    return batches;
  }

  /** The terms of a register that have a matrix. */
  List<Link> products(int register) {
    return products.get(register);
  }

  Sites.Kind kind(int register) {
    return kinds[register];
  }

  /** The sites of a kind in the excerpt. */
  int count(Sites.Kind kind) {
    return counts[kind.ordinal()];
  }

  List<Link> terms(int register) {
    return terms.get(register);
  }

  List<Link> readers(int register) {
    return readers.get(register);
  }

  PlaneOperator operator(int operator) {
    return operators.get(operator);
  }

  double @Nullable [] factors(int operator) {
    return operator == IDENTITY ? null : packed.get(operator).factors();
  }

  @Nullable Columns matrix(int operator) {
    return operator == IDENTITY ? null : packed.get(operator).matrix();
  }

  /** Whether a link has a part that takes each number to the same place. */
  boolean isDiagonal(Link link) {
    return link.operator() == IDENTITY || factors(link.operator()) != null;
  }

  private void addBatches(List<Integer> alike) {
    for (int from = 0, size; from < alike.size(); from += size) {
      size = from + ColumnKernel.BATCH <= alike.size() ? ColumnKernel.BATCH : 1;
      batches.add(alike.subList(from, from + size).stream().mapToInt(Integer::intValue).toArray());
    }
  }
}
