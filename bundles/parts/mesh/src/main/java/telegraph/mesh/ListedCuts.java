package telegraph.mesh;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.MeshGenerator;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** Cuts given as {@code cell:fraction}. A negative fraction is the size of the right-hand piece. */
@Component(property = "name=cut-cell")
public final class ListedCuts implements MeshGenerator {
  private static final String PAPER = "2:1e-7,4:1e-3,6:0.1,8:0.3,10:0.49";
  private static final Setting<String> CUTS =
      Setting.text(
              "cuts",
              "cell:fraction,... with cells from 0, negative from the right; none; paper = "
                  + PAPER)
          .withDefault("paper");

  @Override
  public String description() {
    return "cuts listed by cell and fraction";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(CUTS);
  }

  @Override
  public Mesh cut(Mesh background, Settings settings) {
    String list = settings.get(CUTS);
    if (list.equalsIgnoreCase("none")) {
      return background;
    }
    boolean paper = list.equalsIgnoreCase("paper");
    Cuts cuts = new Cuts();
    for (String item : (paper ? PAPER : list).split(",", -1)) {
      String name = "cuts: " + Words.quote(item.strip());
      String[] halves = item.split(":", -1);
      Optional<BigDecimal> fraction = Numbers.exact(halves[halves.length - 1]);
      if (halves.length != 2 || !halves[0].strip().matches("-?\\d{1,9}") || fraction.isEmpty()) {
        throw new InputException(
            name + " is not cell:fraction (with a decimal point, as in 3:0.25), paper or none");
      }
      int cell = Integer.parseInt(halves[0].strip());
      if (cell < 0 || cell >= background.backgroundCells()) {
        throw new InputException(
            name
                + " is outside the cells 0 to "
                + (background.backgroundCells() - 1)
                + (paper ? "; cuts=paper needs cells=11 or more, so try cuts=none" : ""));
      }
      BigDecimal size = fraction.get();
      cuts.add(cell, size.signum() < 0 ? BigDecimal.ONE.add(size) : size, name);
    }
    return cuts.applyTo(background);
  }
}
