package outsider;

import java.util.Map;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import telegraph.api.Workbench;

/** Solves the slab of {@code layers.csv} from Java, and prints what it is warned of. */
public final class WarnedClient implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    Workbench workbench = context.getService(context.getServiceReference(Workbench.class));
    workbench
        .run(Map.of("materials", "layers.csv", "walls", "1", "end", "steady"))
        .warnings()
        .forEach(warning -> System.out.println("heard: " + warning));
  }

  @Override
  public void stop(BundleContext context) {}
}
