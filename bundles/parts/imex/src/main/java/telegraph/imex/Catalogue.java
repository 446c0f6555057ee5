package telegraph.imex;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import telegraph.api.ButcherPair;
import telegraph.api.Settings;
import telegraph.api.Tableau;

/** Registers one service for each of the tableau files that lie beside this class. */
@Component(immediate = true)
public final class Catalogue {
  static final List<String> NAMES =
      List.of(
          "ars111",
          "ars222",
          "ars232",
          "ars343",
          "ars443",
          "ssp2-222",
          "ssp2-322",
          "ssp2-332",
          "ssp3-433",
          "bpr353",
          "ark324",
          "ark436",
          "midpoint",
          "ssprk33",
          "ssprk104",
          "rk4");

  private final List<ServiceRegistration<Tableau>> registrations = new ArrayList<>();

  /** One pair, read when it is first needed. */
  private static final class Entry implements Tableau {
    private final String name;
    private volatile @Nullable ButcherPair pair;

    Entry(String name) {
      this.name = name;
    }

    @Override
    public String description() {
      return text().lines().findFirst().orElseThrow().substring("# ".length());
    }

    @Override
    public ButcherPair pair(Settings settings) {
      ButcherPair known = pair;
      if (known == null) {
        known = TableauParser.parse(name, text());
        pair = known;
      }
      return known;
    }

    private String text() {
      try (InputStream in = Catalogue.class.getResourceAsStream(name + ".tableau")) {
        return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
      } catch (IOException problem) {
        throw new UncheckedIOException(problem);
      }
    }
  }

  @Activate
  public Catalogue(BundleContext context) {
    for (String name : NAMES) {
      registrations.add(
          context.registerService(
              Tableau.class, tableau(name), new Hashtable<>(Map.of("name", name))));
    }
  }

  /** One of the pairs, for use without a framework. */
  public static Tableau tableau(String name) {
    return new Entry(name);
  }

  @Deactivate
  void deactivate() {
    for (ServiceRegistration<Tableau> registration : registrations) {
      registration.unregister();
    }
  }
}
