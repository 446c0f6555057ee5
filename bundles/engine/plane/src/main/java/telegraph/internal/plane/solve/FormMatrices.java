package telegraph.internal.plane.solve;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.plane.forms.AssembledForm;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.plane.forms.Form;
import telegraph.internal.plane.forms.StabilizationTerms;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;
import telegraph.internal.sparse.SparseMatrix;

/** The operators of a mesh as matrices, for those who study them. */
public record FormMatrices(Discretization forms) {
  /** The blends whose derivatives there are, by their bias. */
  public static final Map<Integer, String> BLENDS =
      Collections.unmodifiableSortedMap(
          new TreeMap<>(Map.of(1, "minus", 0, "central", -1, "plus")));

  /** With the upwind, downwind and central derivative along each axis. */
  public static FormMatrices of(StabilizationTerms stabilization) {
    List<Form> all =
        Stream.of(0, 1)
            .flatMap(axis -> BLENDS.keySet().stream().map(bias -> form(axis, bias)))
            .toList();
    return new FormMatrices(new Discretization(stabilization, all, piece -> 1));
  }

  /** Z + bias·J/2. */
  public static Form form(int axis, int bias) {
    return Form.streaming(axis, 1, bias);
  }

  /** D·u, for one of the forms. */
  public Field derivative(Form form, Field u) {
    AssembledForm assembled = Objects.requireNonNull(forms.forms().get(form));
    return u.under(assembled.regular())
        .plus(u.under(forms.gather()).kept().under(assembled.near()).kept().under(forms.lift()));
  }

  /** The matrix of a linear formula in one field. */
  public SparseMatrix of(UnaryOperator<Field> formula, Runnable checkpoint) {
    List<Field> u = Field.unknowns(1);
    return Assembly.of(
        new Program(
            forms.space().pieces().count(),
            forms.space().modes(),
            u,
            List.of(formula.apply(u.get(0)))),
        forms,
        checkpoint);
  }

  /** The same in a basis that is orthonormal in M. */
  public BandMatrix orthonormal(UnaryOperator<Field> formula) {
    Coefficient cholesky = forms.mass().factor();
    return of(
            u -> formula.apply(u.under(cholesky.inverse()).kept()).kept().under(cholesky), () -> {})
        .toBand();
  }
}
