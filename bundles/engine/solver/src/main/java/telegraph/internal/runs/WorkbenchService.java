package telegraph.internal.runs;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.api.Solution;
import telegraph.api.Workbench;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.monitor.StoppedException;
import telegraph.internal.parts.Registry;
import telegraph.internal.parts.ServiceRegistry;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;

/** The entry point for Java clients. */
@Component
public final class WorkbenchService implements Workbench {
  private final Registry registry;

  private record Result(
      Map<String, @Nullable Object> values, List<String> warnings, Snapshot snapshot)
      implements Solution {
    @Override
    public double[] x() {
      return snapshot.pointValues().position().get(0);
    }

    @Override
    public double[] rho() {
      return snapshot.pointValues().components().get(0);
    }

    @Override
    public Optional<double[]> g() {
      return current(0);
    }

    @Override
    public Optional<double[]> y() {
      return snapshot.pointValues().position().stream().skip(1).findFirst();
    }

    @Override
    public Optional<double[]> gy() {
      return current(1);
    }

    @Override
    public Map<String, double[]> fields() {
      Iterator<double[]> components = snapshot.pointValues().components().iterator();
      Map<String, double[]> fields = new LinkedHashMap<>();
      snapshot.quantities().stream()
          .flatMap(field -> field.columns(snapshot.dimension()).stream())
          .forEach(name -> fields.put(name, components.next()));
      return fields;
    }

    /** A component of the model's first vector, such as g or the heat flux. */
    private Optional<double[]> current(int axis) {
      return snapshot.quantities().stream()
          .filter(field -> field.isVector() && axis < snapshot.dimension())
          .findFirst()
          .map(
              field ->
                  snapshot
                      .pointValues()
                      .components()
                      .get(snapshot.find(field).orElseThrow() + axis));
    }
  }

  @Activate
  public WorkbenchService(BundleContext context) {
    registry = new ServiceRegistry(context);
  }

  @Override
  public Solution run(Map<String, String> settings) {
    Request request = Request.EMPTY;
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      request = request.and(setting.getKey(), setting.getValue());
    }
    for (String key : List.of("from", "out", "format")) {
      if (request.has(key)) {
        throw new InputException(
            key + ": belongs to the commands, and not to the Workbench service");
      }
    }
    List<String> warnings = new CopyOnWriteArrayList<>();
    Monitor monitor = Monitor.of(warnings::add, Thread.currentThread()::isInterrupted);
    try {
      Simulation simulation = Runs.toEnd(Case.resolve(request, registry), registry, monitor, false);
      return new Result(
          Collections.unmodifiableMap(Summary.of(simulation)),
          List.copyOf(warnings),
          simulation.state().snapshot());
    } catch (StoppedException stopped) {
      throw new RunException("the thread was interrupted: " + stopped.getMessage());
    }
  }
}
