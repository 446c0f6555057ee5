package outsider;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import telegraph.api.Solution;
import telegraph.api.Workbench;

/** Prints the fields of uniform states, each with its mean. */
public final class FieldsClient implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    Workbench workbench = context.getService(context.getServiceReference(Workbench.class));
    for (Map<String, String> settings :
        List.of(
            Map.of("model", "euler", "initial", "1:2:3", "cells", "16", "end", "0.01"),
            Map.of(
                "model", "euler", "initial", "1:2:3:4", "domain", "0,1,0,1", "cells", "4", "end",
                "0.01"),
            Map.of(
                "model",
                "conduction",
                "conductivity",
                "2",
                "domain",
                "0,1",
                "left",
                "10",
                "right",
                "0",
                "cells",
                "4"))) {
      Solution solution = workbench.run(settings);
      StringBuilder line = new StringBuilder("fields");
      solution
          .fields()
          .forEach(
              (name, values) ->
                  line.append(' ')
                      .append(name)
                      .append('=')
                      .append(
                          values.length == solution.x().length
                              ? Math.round(Arrays.stream(values).average().orElseThrow())
                              : -1));
      System.out.println(line);
    }
  }

  @Override
  public void stop(BundleContext context) {}
}
