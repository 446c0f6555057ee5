package telegraph.internal.plane.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import telegraph.internal.plane.forms.AssembledForm;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.plane.forms.Form;
import telegraph.internal.plane.medium.Medium;
import telegraph.internal.plane.operator.Pointwise;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/** The operators and data that the equations are written in. */
public record Terms(Discretization forms, Medium medium, List<WallPlace> wall) {
  public Terms with(Medium other) {
    return new Terms(forms, other, wall);
  }

  Shown show(Field field) {
    return new Shown(field.kept(), field.under(forms.gather()).kept());
  }

  Load form(Form form, Shown u) {
    AssembledForm assembled = Objects.requireNonNull(forms.forms().get(form));
    return new Load(u.own().under(assembled.regular()), u.near().under(assembled.near()));
  }

  /** ũ at the points of the walls. */
  Field trace(Shown u) {
    return u.near().under(forms.walls().trace()).kept();
  }

  /** ∫ δ·w̃ over the walls. */
  Load wall(Field delta) {
    return new Load(Field.ZERO, delta.under(forms.walls().test()));
  }

  /** M⁻¹ times a sum of forms. */
  Field solved(Load load) {
    return load.regular().plus(load.near().under(forms.lift()));
  }

  /** b − ρ̃ at the points of the walls. */
  Field mismatch(Shown rho, Data data) {
    return data.of(medium.inflow()).minus(trace(rho)).kept();
  }

  /** A factor for each point of the walls. */
  Pointwise weights(ToDoubleFunction<WallPlace> function) {
    double[] factors = new double[wall.size()];
    Arrays.setAll(factors, k -> function.applyAsDouble(wall.get(k)));
    return new Pointwise(forms.walls().sites(), factors);
  }

  /** One for each axis. */
  List<Pointwise> weights(ToDoubleBiFunction<WallPlace, Integer> function) {
    return List.of(
        weights(place -> function.applyAsDouble(place, 0)),
        weights(place -> function.applyAsDouble(place, 1)));
  }
}
