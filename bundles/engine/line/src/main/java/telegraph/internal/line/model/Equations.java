package telegraph.internal.line.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import telegraph.api.Mesh;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.band.CellSets;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.line.leap.Assembly;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;
import telegraph.internal.stages.SplitSystem;

/** A model on the operators of a line. */
public record Equations(Model model, Terms terms) implements SplitSystem<BandMatrix> {
  @Override
  public int cells() {
    return terms.cells();
  }

  @Override
  public int nodes() {
    return terms.nodes();
  }

  @Override
  public int fields() {
    return model.fields();
  }

  @Override
  public double epsilon() {
    return model.epsilon();
  }

  @Override
  public List<Field> transport(List<Field> u, Data data) {
    return model.transport(terms, u, data);
  }

  @Override
  public List<Field> forces(Field rho, Data data) {
    return model.forces(terms, rho, data);
  }

  @Override
  public Field source(Data data) {
    return terms.source(data);
  }

  @Override
  public BandMatrix scattering() {
    return terms.medium().scattering().operator();
  }

  @Override
  public BandMatrix absorption() {
    return terms.medium().absorption().operator();
  }

  @Override
  public BandMatrix projection() {
    return terms.projection();
  }

  @Override
  public Field meanOfG(List<Field> u) {
    return model.meanOfG(u);
  }

  @Override
  public double derivativeSize() {
    return terms.rho().common().maxAbs();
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

  /** L. */
  public BandMatrix operator() {
    return Assembly.of(program(this::rate));
  }

  /** L for the unknowns whose plain norm is the energy: ρ and εg, weighted by ordinate. */
  public BandMatrix operatorInEnergyUnknowns() {
    return Assembly.of(program((scaled, data) -> scaled(rate(scaled(scaled, -1), data), 1)));
  }

  private List<Field> scaled(List<Field> fields, int power) {
    List<Field> scaled = new ArrayList<>();
    for (int field = 0; field < fields.size(); field++) {
      scaled.add(fields.get(field).times(Math.pow(model.energyScale(field), power)));
    }
    return scaled;
  }
}
