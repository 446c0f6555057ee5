package local.second;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Mesh;
import telegraph.api.MeshGenerator;
import telegraph.api.Setting;
import telegraph.api.Settings;

/** Cuts every fourth cell: a working generator to turn into your own. */
@Component(property = "name=own-mesh")
public final class OwnMesh implements MeshGenerator {
  static final Setting<Double> SLIVER =
      Setting.real("sliver", Mesh.SMALLEST_FRACTION, 0.5, "the fraction left of each cut")
          .withDefault(0.01);

  @Override
  public String description() {
    return "a sliver in every fourth cell";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SLIVER);
  }

  @Override
  public Mesh cut(Mesh background, Settings settings) {
    double alpha = settings.get(SLIVER);
    List<Mesh.Split> splits = new ArrayList<>();
    for (int cell = 2; cell < background.backgroundCells(); cell += 4) {
      splits.add(new Mesh.Split(cell, List.of(alpha, 1 - alpha)));
    }
    return background.withSplits(splits);
  }
}
