package telegraph.internal.line.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import telegraph.api.Mesh;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.band.CellSets;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.line.leap.Assembly;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;

/**
 * The semidiscrete equations uₜ = L·u + d(t). In each cell the unknowns are ρ at the nodes, then
 * the fields of g.
 */
public record Equations(Model model, Terms terms) {
  public int cells() {
    return terms.cells();
  }

  public int nodes() {
    return terms.nodes();
  }

  /** The unknowns of one cell. */
  public int block() {
    return model.fields() * nodes();
  }

  /** The same equations with each operator changed. */
  public Equations map(UnaryOperator<BandMatrix> change) {
    return new Equations(model, terms.map(change));
  }

  /**
   * The same equations in an orthonormal basis, on a mesh whose long stretches without a cut, wall
   * or interface are left out.
   */
  public Equations orthonormalExcerpt(Discretization forms) {
    Mesh mesh = forms.space().mesh();
    BlockRow common = terms.rho().common();
    int[] interfaces = new int[mesh.interfaces().size()];
    int count = 0;
    for (int cell : mesh.interfaces()) {
      interfaces[count++] = cell;
    }
    BandMatrix marks = BandMatrix.of(cells(), common, interfaces, cell -> common.scaled(1));
    int[] kept =
        CellSets.excerpt(
            forms.orthonormal(terms.rho()),
            forms.orthonormal(terms.g()),
            forms.orthonormal(terms.dissipation()),
            marks);
    return map(matrix -> forms.orthonormal(matrix, kept));
  }

  /** A program from the state, and the data of its time, to some fields. */
  public Program program(BiFunction<List<Field>, Data, List<Field>> formula) {
    List<Field> u = Field.unknowns(model.fields());
    return new Program(cells(), nodes(), u, formula.apply(u, Data.now()));
  }

  /** L. */
  public BandMatrix operator() {
    return Assembly.of(program(this::rate));
  }

  /** L for the unknowns whose plain norm is the energy: ρ and εg, weighted by ordinate. */
  public BandMatrix operatorInEnergyUnknowns() {
    return Assembly.of(program((scaled, data) -> scaled(rate(scaled(scaled, -1), data), 1)));
  }

  /** L·u + d. */
  public List<Field> rate(List<Field> u, Data data) {
    List<Field> transport = model.transport(terms, u, data);
    List<Field> forces = model.forces(terms, u.get(0), data);
    List<Field> rates = new ArrayList<>();
    for (int field = 0; field < u.size(); field++) {
      Field stiff =
          field == 0
              ? terms.source(data)
              : forces
                  .get(field - 1)
                  .minus(u.get(field).under(terms.medium().scattering().operator()))
                  .times(stiffness(field));
      rates.add(
          transport
              .get(field)
              .plus(stiff)
              .minus(u.get(field).under(terms.medium().absorption().operator())));
    }
    return rates;
  }

  /**
   * The rate for a linear solve. In a void nothing else fixes ⟨g⟩, which is zero in every solution,
   * so it is made to decay as it would in matter.
   */
  public List<Field> anchoredRate(List<Field> u, Data data) {
    List<Field> rates = rate(u, data);
    Field mean = model.meanOfG(u);
    for (int field = 1; field < u.size(); field++) {
      rates.set(field, rates.get(field).plus(-stiffness(field), mean));
    }
    return rates;
  }

  /** Zero in the steady state alone: the part of u that a projection leaves out decays too. */
  public List<Field> steadyResidual(List<Field> u, Data data) {
    List<Field> rates = anchoredRate(u, data);
    for (int field = 0; field < u.size(); field++) {
      double weight = field == 0 ? terms.rho().common().maxAbs() : stiffness(field);
      rates.set(
          field,
          rates
              .get(field)
              .plus(weight, u.get(field).under(terms.projection()).minus(u.get(field)).kept()));
    }
    return rates;
  }

  private double stiffness(int field) {
    return field == 0 ? 1 : 1 / (model.epsilon() * model.epsilon());
  }

  private List<Field> scaled(List<Field> fields, int power) {
    List<Field> scaled = new ArrayList<>();
    for (int field = 0; field < fields.size(); field++) {
      scaled.add(fields.get(field).times(Math.pow(model.energyScale(field), power)));
    }
    return scaled;
  }
}
