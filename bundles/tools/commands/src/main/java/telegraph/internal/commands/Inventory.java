package telegraph.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import telegraph.api.InputException;
import telegraph.api.Part;
import telegraph.api.RunException;
import telegraph.api.Setting;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.study.Findings;
import telegraph.internal.text.Words;

/** {@code list}: the installed parts. */
final class Inventory {
  private Inventory() {}

  static Findings list(Invocation call) {
    call.requireOperands(0, 1);
    List<Kind> kinds = List.of(Kind.values());
    if (!call.operands().isEmpty()) {
      String word = call.operands().get(0);
      kinds =
          List.of(
              Kind.ofKey(word)
                  .orElseThrow(() -> new InputException(Words.unknown("kind", word, Kind.keys()))));
    }
    List<Row> rows = new ArrayList<>();
    for (Kind kind : kinds) {
      Provider winner = null;
      for (Provider provider : call.registry().providers(kind)) {
        winner =
            winner != null && winner.name().equalsIgnoreCase(provider.name()) ? winner : provider;
        rows.add(row(provider, winner, call.registry()));
      }
    }
    return Findings.of(
        new Row(),
        new Table(List.of("kind", "name", "bundle", "version", "settings", "description"), rows));
  }

  private static Row row(Provider provider, Provider winner, Registry registry) {
    String settings = "";
    String description;
    try {
      settings =
          registry.settings(provider).stream().map(Setting::name).collect(Collectors.joining(" "));
      description = registry.call(provider, Part::description);
    } catch (RunException | InputException broken) {
      description = String.valueOf(broken.getMessage());
    }
    return new Row()
        .with("kind", provider.kind().key())
        .with("name", provider.name())
        .with("bundle", provider.bundle())
        .with("version", provider.version())
        .with("ranking", provider.ranking())
        .with("active", provider == winner)
        .with("settings", settings)
        .with(
            "description",
            provider == winner
                ? description
                : winner.bundle().equals(provider.bundle())
                        && !winner.version().equals(provider.version())
                        && winner.ranking() == provider.ranking()
                    ? "not in use: version " + winner.version() + " is newer"
                    : "not in use: "
                        + winner.bundle()
                        + " wins, with ranking "
                        + winner.ranking()
                        + " to "
                        + provider.ranking());
  }
}
