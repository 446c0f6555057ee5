package telegraph.internal.plane;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.Models;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Setup;

/** The kinetic models in the plane. */
@Component
public final class PlaneKinetics implements Models {
  @Override
  public List<Descriptor> descriptors(boolean plane) {
    return plane ? Kinetics.descriptors(true) : List.of();
  }

  @Override
  public Scheme compose(Setup setup, Registry registry) {
    return PlaneComposer.compose(setup, registry);
  }

  @Override
  public double bytes(Setup setup) {
    return Footprint.bytes(setup);
  }

  @Override
  public boolean takes(Setup setup) {
    return setup.method().tree().isEmpty() && Models.super.takes(setup);
  }
}
