package telegraph.dod;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Form;
import telegraph.api.Operators;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Stabilization;
import telegraph.api.Upwinding;
import telegraph.api.plane.PlaneForms;
import telegraph.api.plane.PlaneStabilization;

/** The paper's final scheme: {@link DodHalf} with the symmetric part of its dissipation. */
@Component(property = "name=dod")
public final class Dod implements Stabilization, PlaneStabilization {
  @Override
  public String description() {
    return "symmetrized domain of dependence: upwind SBP";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DodForm.LAMBDA);
  }

  @Override
  public Operators stabilize(Space space, Settings settings) {
    DodForm form = new DodForm(space, settings);
    Form central = form.of(Upwinding.CENTRAL, 0.5);
    Form s = form.of(Upwinding.MINUS, 0.5).minus(central);
    Form dissipation = s.plus(s.transpose()).times(0.5);
    return new Operators(
        space.mass(), central.plus(dissipation), central.minus(dissipation), central);
  }

  @Override
  public void stabilize(PlaneForms forms, Settings settings) {
    PlaneDod.stabilize(forms, settings.find(DodForm.LAMBDA).orElse(1.0));
  }
}
