package telegraph.console;

import java.util.Hashtable;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceRegistration;
import telegraph.internal.parts.ServiceRegistry;

/** Tells the user which parts came and went, and what the launcher's folder watcher reports. */
final class Notices implements ServiceListener {
  private final BundleContext context;
  private final Consumer<String> out;
  private final ServiceRegistration<?> registration;

  Notices(BundleContext context, Consumer<String> out) {
    this.context = context;
    this.out = out;
    registration =
        context.registerService(
            Consumer.class.getName(), out, new Hashtable<>(Map.of("telegraph.notices", true)));
    context.addServiceListener(this);
  }

  @Override
  public void serviceChanged(ServiceEvent event) {
    boolean came = event.getType() == ServiceEvent.REGISTERED;
    if (came || event.getType() == ServiceEvent.UNREGISTERING) {
      ServiceRegistry.describe(event.getServiceReference())
          .ifPresent(part -> out.accept((came ? "+ " : "- ") + part.label()));
    }
  }

  void close() {
    try {
      context.removeServiceListener(this);
      registration.unregister();
    } catch (IllegalStateException stopped) {
      // Both went with the bundle.
    }
  }
}
