package local.old;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import telegraph.api.Solution;
import telegraph.api.Workbench;

/** The shell command {@code client}, which runs a simulation from Java. */
@Component(
    service = OldClient.class,
    property = {"osgi.command.scope=old", "osgi.command.function=client"})
public final class OldClient {
  @Reference private Workbench workbench;

  public void client() {
    Solution solution = workbench.run(Map.of("cells", "16", "steps", "900"));
    System.out.println(solution.values().get("error_l2_rho") + " " + solution.warnings().size());
    System.out.println(
        solution.x().length
            + " "
            + solution.x()[7]
            + " "
            + solution.rho()[7]
            + " "
            + solution.g().orElseThrow()[7]);
  }
}
