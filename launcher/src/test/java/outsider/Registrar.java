package outsider;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Registers the part that the bundle's manifest names. */
public final class Registrar implements BundleActivator {
  @Override
  public void start(BundleContext context) throws ReflectiveOperationException {
    Dictionary<String, String> headers = context.getBundle().getHeaders();
    Class<?> part = Class.forName(headers.get("Part-Class"));
    Map<String, Object> properties =
        Map.of(
            "name",
            headers.get("Part-Name"),
            Constants.SERVICE_RANKING,
            Integer.valueOf(headers.get("Part-Ranking")));
    if (headers.get("Part-Counted") != null) {
      loaders().add(new WeakReference<>(part.getClassLoader()));
    }
    context.registerService(
        part.getInterfaces()[0].getName(),
        part.getConstructor().newInstance(),
        new Hashtable<>(properties));
  }

  @Override
  public void stop(BundleContext context) {}

  /**
   * For the census. They are kept among the system properties, which outlast every revision of a
   * bundle.
   */
  @SuppressWarnings("unchecked")
  static List<WeakReference<ClassLoader>> loaders() {
    return (List<WeakReference<ClassLoader>>)
        System.getProperties().computeIfAbsent("census", key -> new ArrayList<>());
  }
}
