package telegraph.internal.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import telegraph.api.InputException;
import telegraph.api.Part;
import telegraph.api.RunException;
import telegraph.api.Stabilization;
import telegraph.api.plane.PlaneStabilization;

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
      if (kind.types().stream().map(Class::getName).anyMatch(types::contains)) {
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
    // Each version of a bundle yields its place to any newer one that ties with it.
    for (int i = 0; i < providers.size(); i++) {
      for (int j = i + 1; j < providers.size(); j++) {
        if (supersedes(providers.get(j), providers.get(i))) {
          Collections.swap(providers, i, j);
        }
      }
    }
    return providers;
  }

  @Override
  public <T> List<T> services(Class<T> type) {
    try {
      return context.getServiceReferences(type, null).stream()
          .sorted(Comparator.reverseOrder())
          .map(context::getService)
          .filter(Objects::nonNull)
          .toList();
    } catch (InvalidSyntaxException noFilterWasGiven) {
      throw new IllegalStateException(noFilterWasGiven);
    }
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

  @Override
  protected boolean isBuiltForFirstApi(Provider provider) {
    Map<String, Object> first =
        Map.of(
            BundleRevision.PACKAGE_NAMESPACE,
            Part.class.getPackageName(),
            "version",
            new Version(1, 0, 0));
    for (ServiceReference<?> reference : references(provider.kind())) {
      Bundle bundle = reference.getBundle();
      if (bundle != null && reference.getProperty(Constants.SERVICE_ID).equals(provider.id())) {
        for (BundleRequirement wanted :
            bundle
                .adapt(BundleRevision.class)
                .getDeclaredRequirements(BundleRevision.PACKAGE_NAMESPACE)) {
          try {
            if (FrameworkUtil.createFilter(wanted.getDirectives().get("filter")).matches(first)) {
              return true;
            }
          } catch (InvalidSyntaxException theFrameworksOwn) {
            throw new IllegalStateException(theFrameworksOwn);
          }
        }
      }
    }
    return false;
  }

  private static Optional<Provider> describe(Kind kind, ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    if (bundle == null) {
      return Optional.empty();
    }
    List<String> types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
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
            (Long) reference.getProperty(Constants.SERVICE_ID),
            kind != Kind.STABILIZATION || types.contains(Stabilization.class.getName()),
            kind != Kind.STABILIZATION || types.contains(PlaneStabilization.class.getName())));
  }

  /** OSGi's order: the highest ranking wins, and among equals the first registered. */
  private static int byNameThenRanking(Provider a, Provider b) {
    int order = a.name().compareToIgnoreCase(b.name());
    order = order != 0 ? order : Integer.compare(b.ranking(), a.ranking());
    return order != 0 ? order : Long.compare(a.id(), b.id());
  }

  private static boolean supersedes(Provider a, Provider b) {
    return a.name().equalsIgnoreCase(b.name())
        && a.ranking() == b.ranking()
        && a.bundle().equals(b.bundle())
        && Version.valueOf(a.version()).compareTo(Version.valueOf(b.version())) > 0;
  }

  private Set<ServiceReference<?>> references(Kind kind) {
    try {
      Set<ServiceReference<?>> all = new LinkedHashSet<>();
      for (Class<? extends Part> type : kind.types()) {
        all.addAll(context.getServiceReferences(type, null));
      }
      return all;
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
          String cause = causes[causes.length - 1];
          Matcher own =
              Pattern.compile(
                      "\\tat (?!java|jdk|org\\.apache\\.felix|telegraph\\.(?:api|internal))\\S+\\((\\S+:\\d+)\\)")
                  .matcher(cause);
          return cause.lines().findFirst().orElse("")
              + (own.find() ? " (at " + own.group(1) + ")" : "");
        }
      }
    }
    return "--debug shows the framework's log";
  }
}
