package outsider;

import java.util.Dictionary;
import java.util.Hashtable;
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
    context.registerService(
        part.getInterfaces()[0].getName(),
        part.getConstructor().newInstance(),
        new Hashtable<>(properties));
  }

  @Override
  public void stop(BundleContext context) {}
}
