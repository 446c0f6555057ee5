package telegraph.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import telegraph.internal.analysis.Condition;
import telegraph.internal.experiment.Section;
import telegraph.internal.report.Row;
import telegraph.internal.text.Numbers;

/** The table of condition numbers. */
final class ConditionExperiment {
  /** As printed in the paper's Table 1: by degree, then variant, then flux. */
  private static final String[] PUBLISHED = {
    "1.0318 1.0080 7.9578e11 3.9790e4 1.0579 1.0095",
    "1.0955 1.0424 3.5257e12 7.9578e12 1.3269 1.0891",
    "1.236 1.1039 7.668e12 2.8648e12 2.1555 1.4514",
    "1.4990 1.2004 1.4353e13 5.9011e12 4.5745 2.1256",
    "1.9242 1.3424 2.4982e13 9.9692e12 12.0600 4.9771",
    "2.5501 1.5402 4.0679e13 1.5298e13 31.2335 9.4726"
  };

  /** Unstabilized, central, p = 1: its exponent is one too high. */
  private static final int MISPRINT = 9;

  private ConditionExperiment() {}

  static Section run(PaperSetup setup) {
    List<Row> rows =
        setup.map(IntStream.range(0, 36).boxed().toList(), index -> entry(setup, index));
    List<Row> checks = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      double expected = row.number("published") / (index == MISPRINT ? 10 : 1);
      // The authors' dense arithmetic leaves two or three digits in the largest entries.
      double tolerance = expected > 1e6 ? 1e-2 : 1e-4;
      checks.add(
          Section.check(
              "p = " + row.get("degree") + ", " + row.get("variant") + ", " + row.get("flux"),
              printed(index) + (index == MISPRINT ? " (misprint for e11)" : ""),
              Numbers.rounded(row.number("condition"), 6),
              Math.abs(row.number("condition") / expected - 1) <= tolerance));
    }
    double printedStep = Math.pow(2 * Math.PI / 128, 2) / 20;
    double asPrinted =
        condition(setup, PaperSetup.variant("background", "alternating", 0) + " dt=" + printedStep);
    return new Section(
        "condition",
        "Condition numbers of the implicit Euler matrix",
        "128 cells and six cuts, with Δt = Δx²/(2π·20(2p+1)) and the λ of the authors' scripts. An entry passes within"
            + " 1e-4 of the published one, or within 1% if it is above 1e6.",
        List.of(
            "The text gives Δt without the factor 2π. With that step the table's first entry would be "
                + Numbers.rounded(asPrinted, 5)
                + ", not "
                + printed(0)
                + ".",
            "The unstabilized entry for central fluxes at p = 1 is printed as "
                + printed(MISPRINT)
                + ". It is "
                + Numbers.rounded(rows.get(MISPRINT).number("condition"), 5)
                + "."),
        checks,
        rows,
        Optional.empty());
  }

  private static Row entry(PaperSetup setup, int index) {
    int degree = index / 6;
    String variant = PaperSetup.VARIANTS.get(index % 6 / 2);
    String flux = PaperSetup.FLUXES.get(index % 2);
    return new Row()
        .with("degree", degree)
        .with("variant", variant)
        .with("flux", flux)
        .with("published", Double.valueOf(printed(index)))
        .with("condition", condition(setup, PaperSetup.variant(variant, flux, degree)));
  }

  private static double condition(PaperSetup setup, String words) {
    return Condition.of(
            setup.request("model=heat cells=128 " + words), setup.registry(), setup.monitor())
        .values()
        .number("condition");
  }

  private static String printed(int index) {
    return PUBLISHED[index / 6].split(" ")[index % 6];
  }
}
