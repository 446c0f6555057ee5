package telegraph.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.FrameworkWiring;
import telegraph.api.InputException;

/** Refuses a bundle command that would end the shell, and lose its simulation. */
final class Foundations {
  private static final Set<String> RUNNING =
      Set.of("telegraph.console", "org.apache.felix.gogo.runtime", "org.apache.felix.scr");

  /** The open simulation is an object of this bundle's classes, so it may stop but must stay. */
  private static final String COMMANDS = "telegraph.commands";

  private Foundations() {}

  static void protect(String command, List<Object> arguments, BundleContext context) {
    if (!List.of("stop", "update", "uninstall", "refresh").contains(command)) {
      return;
    }
    List<Bundle> affected = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      List<String> names = List.of("" + bundle.getBundleId(), "" + bundle.getSymbolicName());
      if (arguments.stream().map(String::valueOf).anyMatch(names::contains)) {
        affected.add(bundle);
      }
    }
    if (command.equals("refresh")) {
      FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
      affected =
          List.copyOf(
              wiring.getDependencyClosure(
                  arguments.isEmpty() ? wiring.getRemovalPendingBundles() : affected));
    }
    for (Bundle bundle : affected) {
      String name = String.valueOf(bundle.getSymbolicName());
      if (RUNNING.contains(name) || name.equals(COMMANDS) && !command.equals("stop")) {
        throw new InputException(
            command
                + " would take away "
                + name
                + ", which this shell runs on: save, and start anew");
      }
    }
  }
}
