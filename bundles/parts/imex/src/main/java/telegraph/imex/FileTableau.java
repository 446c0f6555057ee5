package telegraph.imex;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.ButcherPair;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.api.Tableau;
import telegraph.internal.text.TextFile;

/** The user's own pair. */
@Component(property = "name=file")
public final class FileTableau implements Tableau {
  private static final Setting<Path> FILE =
      Setting.file("tableau-file", "a file with an explicit and an implicit Butcher table");

  @Override
  public String description() {
    return "a pair typed in a file";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(FILE);
  }

  @Override
  public ButcherPair pair(Settings settings) {
    Path file = settings.get(FILE);
    return TableauParser.parse(file.toString(), TextFile.read(file, TextFile.SMALL_MEGABYTES));
  }
}
