package outsider;

import java.util.Map;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import telegraph.api.Solution;
import telegraph.api.Workbench;

/** Runs a simulation from Java. */
public final class Client implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    Workbench workbench = context.getService(context.getServiceReference(Workbench.class));
    Solution solution = workbench.run(Map.of("cells", "32", "steps", "1698"));
    System.out.println("error " + solution.values().get("error_l2_rho"));
    System.out.println(solution.rho().length + " nodes");
  }

  @Override
  public void stop(BundleContext context) {}
}
