package telegraph.internal.entry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;
import telegraph.api.Part;

/** Says why a bundle that has started supplies nothing, or less than it means to. */
final class Diagnosis {
  private Diagnosis() {}

  static List<String> of(Bundle bundle, BundleContext context) {
    if (hasItsOwnApi(bundle)) {
      return List.of("has its own copy of telegraph.api, so its parts are not seen: import it");
    }
    ServiceReference<ServiceComponentRuntime> reference =
        context.getServiceReference(ServiceComponentRuntime.class);
    if (reference == null) {
      return List.of();
    }
    ServiceComponentRuntime runtime = context.getService(reference);
    Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
    if (components.isEmpty() && bundle.getHeaders().get("Service-Component") != null) {
      return List.of("has no component: the files that Service-Component names are absent or bad");
    }
    if (components.isEmpty()
        && bundle.getHeaders().get(Constants.BUNDLE_ACTIVATOR) == null
        && !isLibrary(bundle)) {
      return List.of(
          "has no component: mark the class @Component(property = \"name=...\"), and build with bnd");
    }
    List<String> problems = new ArrayList<>();
    for (ComponentDescriptionDTO component : components) {
      for (String problem : problems(component, runtime)) {
        problems.add("has a component, " + component.name + ", that " + problem);
      }
    }
    return problems;
  }

  private static List<String> problems(
      ComponentDescriptionDTO component, ServiceComponentRuntime runtime) {
    List<String> problems = new ArrayList<>();
    Collection<ComponentConfigurationDTO> states = runtime.getComponentConfigurationDTOs(component);
    if (!runtime.isComponentEnabled(component)) {
      problems.add("is disabled");
    } else if (states.isEmpty() && "require".equals(component.configurationPolicy)) {
      problems.add("waits for a configuration");
    } else if (component.serviceInterfaces.length == 0
        && component.properties.containsKey("name")) {
      problems.add("offers no service: it must itself implement an interface of telegraph.api");
    }
    for (ComponentConfigurationDTO state : states) {
      if (state.failure != null) {
        String[] causes = state.failure.split("Caused by: ");
        problems.add("failed: " + causes[causes.length - 1].lines().findFirst().orElse(""));
      }
      for (UnsatisfiedReferenceDTO missing : state.unsatisfiedReferences) {
        for (ReferenceDTO wanted : component.references) {
          if (wanted.name.equals(missing.name)) {
            String filter = missing.target == null ? "" : " " + missing.target;
            problems.add("waits for a service " + wanted.interfaceName + filter);
          }
        }
      }
    }
    return problems;
  }

  /** It exports packages, and either knows nothing of the API or is in use. */
  private static boolean isLibrary(Bundle bundle) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    return bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null
        && (!String.valueOf(bundle.getHeaders().get(Constants.IMPORT_PACKAGE))
                .contains(Part.class.getPackageName())
            || wiring != null && !wiring.getProvidedWires(null).isEmpty());
  }

  private static boolean hasItsOwnApi(Bundle bundle) {
    try {
      return bundle.loadClass(Part.class.getName()) != Part.class;
    } catch (ClassNotFoundException usesNoApi) {
      return false;
    }
  }
}
