package telegraph.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class PaperTableTest {
  private static Row row(String holes, double alpha, double current) {
    return new Row()
        .with("holes", holes)
        .with("steps", 0L)
        .with("error_l2_rho", 1e-17)
        .with("current_left", current)
        .with("probe_rho", List.of(0.0, 0.5))
        .with("dt", 1e-20)
        .with("solve_seconds", 2.0)
        .with("round_off", 1e-14)
        .with("smallest_fraction", alpha);
  }

  private static PaperTable paper(Row... rows) {
    return PaperTable.of(Table.of(List.of(rows)));
  }

  @Test
  void zerosAndRoundOffGoAndShapesBecomeTheirFractions() {
    PaperTable paper = paper(row("disc(0,0,1)", 0.25, 1e-16), row("disc(0,0,2)", 1e-4, 1e-9));
    assertEquals(
        List.of("smallest_fraction", "current_left", "probe_rho_2", "dt"), paper.table().columns());
    assertEquals(
        List.of(
            "alpha 0.25: holes=disc(0,0,1)",
            "alpha 1e-4: holes=disc(0,0,2)",
            "Left out as empty, zero or round-off: steps, error_l2_rho, probe_rho_1"),
        paper.notes());
  }

  @Test
  void shapesOfOneFractionKeepTheirText() {
    assertEquals(
        "holes",
        paper(row("disc(0,0,1)", 0.25, 1), row("disc(1,0,1)", 0.2500001, 1))
            .table()
            .columns()
            .get(0));
  }

  @Test
  void aFailedCaseTakesTheFractionOfItsShape() {
    Row failed = new Row().with("holes", "disc(0,0,1)").with("error", "too many steps");
    assertEquals(
        0.25,
        paper(row("disc(0,0,1)", 0.25, 1), failed)
            .table()
            .rows()
            .get(1)
            .number("smallest_fraction"));
    assertEquals("holes", paper(row("disc(0,0,2)", 0.25, 1), failed).table().columns().get(0));
  }
}
