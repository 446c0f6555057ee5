package telegraph.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import telegraph.api.InputException;
import telegraph.api.Part;
import telegraph.api.RunException;

/** Looks the parts up in the OSGi service registry at each use, and so keeps none. */
public final class ServiceRegistry extends Registry {
  private final BundleContext context;

  public ServiceRegistry(BundleContext context) {
    this.context = context;
  }

  /** Describes a service, if it is a part. */
  public static Optional<Provider> describe(ServiceReference<?> reference) {
    List<String> types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
    for (Kind kind : Kind.values()) {
      if (types.contains(kind.type().getName())) {
        return describe(kind, reference);
      }
    }
    return Optional.empty();
  }

  @Override
  public List<Provider> providers(Kind kind) {
    List<Provider> providers = new ArrayList<>();
    for (ServiceReference<?> reference : references(kind)) {
      Optional<Provider> provider = describe(kind, reference);
      if (provider.isPresent()) {
        providers.add(provider.get());
      }
    }
    providers.sort(ServiceRegistry::byNameThenRanking);
    return providers;
  }

  @Override
  protected <R> R lend(Provider provider, Function<Part, R> use) {
    for (ServiceReference<?> reference : references(provider.kind())) {
      if (reference.getProperty(Constants.SERVICE_ID).equals(provider.id())) {
        Object service = context.getService(reference);
        if (service == null) {
          throw new RunException("it could not be created: " + activationFailure(reference));
        }
        try {
          return use.apply((Part) service);
        } finally {
          context.ungetService(reference);
        }
      }
    }
    throw new InputException(provider.label() + " was removed just now");
  }

  private static Optional<Provider> describe(Kind kind, ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    if (bundle == null) {
      return Optional.empty();
    }
    // A part that forgot its name should still show up, under that of its bundle.
    String name =
        reference.getProperty("name") instanceof String own
            ? own
            : String.valueOf(bundle.getSymbolicName());
    return Optional.of(
        new Provider(
            kind,
            name,
            String.valueOf(bundle.getSymbolicName()),
            bundle.getVersion().toString(),
            reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer rank ? rank : 0,
            (Long) reference.getProperty(Constants.SERVICE_ID)));
  }

  /** OSGi's order: the highest ranking wins, and among equals the first registered. */
  private static int byNameThenRanking(Provider a, Provider b) {
    int order = a.name().compareToIgnoreCase(b.name());
    order = order != 0 ? order : Integer.compare(b.ranking(), a.ranking());
    return order != 0 ? order : Long.compare(a.id(), b.id());
  }

  private ServiceReference<?>[] references(Kind kind) {
    try {
      ServiceReference<?>[] found = context.getServiceReferences(kind.type().getName(), null);
      return found == null ? new ServiceReference<?>[0] : found;
    } catch (InvalidSyntaxException noFilterWasGiven) {
      throw new IllegalStateException(noFilterWasGiven);
    }
  }

  private String activationFailure(ServiceReference<?> reference) {
    var runtimeReference = context.getServiceReference(ServiceComponentRuntime.class);
    if (runtimeReference != null
        && reference.getProperty("component.name") instanceof String name) {
      ServiceComponentRuntime runtime = context.getService(runtimeReference);
      ComponentDescriptionDTO component =
          runtime.getComponentDescriptionDTO(reference.getBundle(), name);
      for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
        if (state.failure != null) { // a whole stack trace, whose last cause says most
          String[] causes = state.failure.split("Caused by: ");
          return causes[causes.length - 1].lines().findFirst().orElse("");
        }
      }
    }
    return "--debug shows the framework's log";
  }
}
