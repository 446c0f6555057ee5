package local.old;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Mesh;
import telegraph.api.MeshGenerator;
import telegraph.api.Setting;
import telegraph.api.Settings;

/** One cut in the middle cell. */
@Component(property = "name=old-mesh")
public final class OldMesh implements MeshGenerator {
  private static final Setting<Double> SLIVER =
      Setting.real("sliver", 1e-20, 0.5, "the small fraction").withDefault(0.01);

  @Override
  public List<Setting<?>> settings() {
    return List.of(SLIVER);
  }

  @Override
  public Mesh cut(Mesh background, Settings settings) {
    double alpha = settings.get(SLIVER);
    return background.withSplits(
        List.of(new Mesh.Split(background.backgroundCells() / 2, List.of(alpha, 1 - alpha))));
  }
}
