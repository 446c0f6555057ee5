package telegraph.internal.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import telegraph.internal.linalg.LocalOperator;
import telegraph.internal.linalg.Operator;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;

/**
 * Semidiscrete equations uₜ = L·u + d(t), in any dimension. The first field is the density, and any
 * others make up g:
 *
 * <pre>
 *   ρₜ = transport − A·ρ + q
 *   gₜ = transport − A·g + (force − S·g)/ε²
 * </pre>
 *
 * IMEX steps take the transport explicitly and the rest implicitly. A force reads ρ and no g, so a
 * stage solves for ρ and then for g, both locally. A state lies cell by cell, and in a cell field
 * by field.
 *
 * @param <O> the type of the coefficients
 */
public interface SplitSystem<O extends LocalOperator<O>> {
  int cells();

  /** The unknowns of one field in one cell. */
  int nodes();

  int fields();

  /** 0 for a model without g. */
  double epsilon();

  /** One for each field. */
  List<Field> transport(List<Field> u, Data data);

  /** One for each field of g. */
  List<Field> forces(Field rho, Data data);

  /** P·q. */
  Field source(Data data);

  /** S. */
  O scattering();

  /** A. */
  O absorption();

  /** The stabilization's P. */
  Operator projection();

  /** ⟨g⟩, which is zero in every solution, if the fields of g could hold another. */
  Field meanOfG(List<Field> u);

  /** About the largest entry of a derivative on a whole cell. */
  double derivativeSize();

  /** Whether there are fields that relax at the rate 1/ε², which makes the equations stiff. */
  default boolean relaxes() {
    return fields() > 1;
  }

  /** The unknowns of one cell. */
  default int block() {
    return fields() * nodes();
  }

  /** A program from the state, and the data of its time, to some fields. */
  default Program program(BiFunction<List<Field>, Data, List<Field>> formula) {
    List<Field> u = Field.unknowns(fields());
    return new Program(cells(), nodes(), u, formula.apply(u, Data.now()));
  }

  /** The same fields with ⟨g⟩ = 0. */
  default List<Field> withoutMeanOfG(List<Field> u) {
    Field mean = meanOfG(u);
    return IntStream.range(0, u.size())
        .mapToObj(field -> field == 0 ? u.get(0) : u.get(field).minus(mean).kept())
        .toList();
  }

  /** L·u + d. */
  default List<Field> rate(List<Field> u, Data data) {
    List<Field> transport = transport(u, data);
    List<Field> forces = forces(u.get(0), data);
    List<Field> rates = new ArrayList<>();
    for (int field = 0; field < u.size(); field++) {
      Field stiff =
          field == 0
              ? source(data)
              : forces
                  .get(field - 1)
                  .minus(u.get(field).under(scattering()))
                  .times(stiffness(field));
      rates.add(transport.get(field).plus(stiff).minus(u.get(field).under(absorption())));
    }
    return rates;
  }

  /**
   * The rate for a linear solve. In a void nothing else fixes ⟨g⟩, which is zero in every solution,
   * so it is made to decay as it would in matter.
   */
  default List<Field> anchoredRate(List<Field> u, Data data) {
    List<Field> rates = rate(u, data);
    Field mean = meanOfG(u);
    for (int field = 1; field < u.size(); field++) {
      rates.set(field, rates.get(field).plus(-stiffness(field), mean));
    }
    return rates;
  }

  /** Zero in the steady state alone: the part of u that a projection leaves out decays too. */
  default List<Field> steadyResidual(List<Field> u, Data data) {
    List<Field> rates = anchoredRate(u, data);
    for (int field = 0; field < u.size(); field++) {
      double weight = field == 0 ? derivativeSize() : stiffness(field);
      rates.set(
          field,
          rates
              .get(field)
              .plus(weight, u.get(field).under(projection()).minus(u.get(field)).kept()));
    }
    return rates;
  }

  private double stiffness(int field) {
    return field == 0 ? 1 : 1 / (epsilon() * epsilon());
  }
}
