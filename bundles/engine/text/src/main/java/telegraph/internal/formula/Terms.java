package telegraph.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A growing list of terms, each held once and named by its index. */
final class Terms {
  private final List<Term> terms = new ArrayList<>();
  private final Map<Term, Integer> indices = new HashMap<>();

  static List<Term> replacing(List<Term> terms, Operation old, Operation fresh) {
    return terms.stream()
        .map(
            term ->
                term instanceof Term.Call call && call.operation() == old
                    ? new Term.Call(fresh, call.a(), call.b(), call.c(), call.variables())
                    : term)
        .toList();
  }

  int add(Term term) {
    Integer known = indices.putIfAbsent(term, terms.size());
    if (known != null) {
      return known;
    }
    terms.add(term);
    return terms.size() - 1;
  }

  int call(Operation operation, int a, int b, int c) {
    int used = terms.get(a).variables() | terms.get(b).variables() | terms.get(c).variables();
    return add(new Term.Call(operation, a, b, c, used));
  }

  /** The formula whose value is this term, without the terms that it does not need. */
  List<Term> upTo(int last) {
    boolean[] needed = new boolean[last + 1];
    needed[last] = true;
    for (int k = last; k >= 0; k--) {
      if (needed[k] && terms.get(k) instanceof Term.Call call) {
        needed[call.a()] = true;
        needed[call.b()] = true;
        needed[call.c()] = true;
      }
    }
    Terms kept = new Terms();
    int[] moved = new int[last + 1];
    for (int k = 0; k <= last; k++) {
      if (needed[k]) {
        moved[k] =
            terms.get(k) instanceof Term.Call call
                ? kept.call(call.operation(), moved[call.a()], moved[call.b()], moved[call.c()])
                : kept.add(terms.get(k));
      }
    }
    return List.copyOf(kept.terms);
  }
}
