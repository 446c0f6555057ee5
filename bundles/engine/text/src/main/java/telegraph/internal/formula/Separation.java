package telegraph.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Multiplies a formula out into products of a factor without one variable and one in it alone. */
final class Separation {
  private static final int MOST_PRODUCTS = 16;

  /** The two factors, as formulas. */
  record Factors(List<Term> without, List<Term> alone) {}

  /** The two factors, as indices of terms. A sum is a list of these, empty if there is none. */
  private record Pair(int without, int alone) {}

  private final Terms terms = new Terms();
  private final int one;

  private Separation(List<Term> formula) {
    formula.forEach(terms::add);
    one = terms.add(new Term.Constant(1));
  }

  static Optional<List<Factors>> of(List<Term> formula, int variable) {
    int bit = variable < 0 ? 0 : 1 << variable;
    Separation separation = new Separation(formula);
    List<List<Pair>> sums = new ArrayList<>();
    for (Term term : formula) {
      List<Pair> sum;
      if ((term.variables() & bit) == 0) {
        sum = List.of(new Pair(sums.size(), separation.one));
      } else if (term instanceof Term.Call call && term.variables() != bit) {
        sum = separation.of(call.operation(), sums.get(call.a()), sums.get(call.b()));
      } else {
        sum = List.of(new Pair(separation.one, sums.size()));
      }
      sums.add(sum.size() > MOST_PRODUCTS ? List.of() : sum);
    }
    Terms all = separation.terms;
    return Optional.of(
            sums.get(sums.size() - 1).stream()
                .map(pair -> new Factors(all.upTo(pair.without), all.upTo(pair.alone)))
                .toList())
        .filter(products -> !products.isEmpty());
  }

  private List<Pair> of(Operation operation, List<Pair> a, List<Pair> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return List.of();
    }
    return switch (operation) {
      case ADD -> Stream.concat(a.stream(), b.stream()).toList();
      case SUBTRACT -> of(Operation.ADD, a, of(Operation.NEGATE, b, b));
      case NEGATE -> a.stream().map(p -> new Pair(call(operation, p.without), p.alone)).toList();
      case MULTIPLY -> products(operation, a, b);
      case DIVIDE -> b.size() == 1 ? products(operation, a, b) : List.of();
      case SIN, COS -> byAdditionTheorem(operation, a);
      default -> List.of();
    };
  }

  private List<Pair> products(Operation operation, List<Pair> a, List<Pair> b) {
    List<Pair> products = new ArrayList<>();
    for (Pair p : a) {
      for (Pair q : b) {
        products.add(
            new Pair(call(operation, p.without, q.without), call(operation, p.alone, q.alone)));
      }
    }
    return products;
  }

  /** Of a travelling wave, whose phase is u + w with only w in the variable. */
  private List<Pair> byAdditionTheorem(Operation operation, List<Pair> phase) {
    int u = terms.add(new Term.Constant(0));
    int w = u;
    for (Pair p : phase) {
      if (p.alone == one) {
        u = call(Operation.ADD, u, p.without);
      } else if (terms.upTo(p.without).stream().allMatch(term -> term.variables() == 0)) {
        w = call(Operation.ADD, w, call(Operation.MULTIPLY, p.without, p.alone));
      } else {
        return List.of();
      }
    }
    int sin = call(Operation.SIN, u);
    int cos = call(Operation.COS, u);
    boolean sine = operation == Operation.SIN;
    return List.of(
        new Pair(sine ? sin : cos, call(Operation.COS, w)),
        new Pair(sine ? cos : call(Operation.NEGATE, sin), call(Operation.SIN, w)));
  }

  private int call(Operation operation, int a) {
    return terms.call(operation, a, a, a);
  }

  /** Multiplying or dividing by one leaves a term as it is. */
  private int call(Operation operation, int a, int b) {
    return b == one && operation != Operation.ADD ? a : terms.call(operation, a, b, b);
  }
}
