package local.second;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import telegraph.api.Solution;
import telegraph.api.Workbench;

/** The shell command {@code client}, which solves a slab from Java. */
@Component(
    service = OwnClient.class,
    property = {"osgi.command.scope=own", "osgi.command.function=client"})
public final class OwnClient {
  @Reference private Workbench workbench;

  public void client() {
    Solution solution =
        workbench.run(
            Map.of(
                "model", "slab", "epsilon", "1", "domain", "0,1", "left", "1", "right", "vacuum",
                "cells", "16", "end", "steady"));
    System.out.println(solution.values().get("current_right") + " " + solution.x().length);
    System.out.println(
        solution.x()[7] + " " + solution.rho()[7] + " " + solution.g().orElseThrow()[7]);
  }
}
