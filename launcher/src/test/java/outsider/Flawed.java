package outsider;

import java.util.List;
import telegraph.api.Form;
import telegraph.api.Mesh;
import telegraph.api.Operators;
import telegraph.api.Patch;
import telegraph.api.Polynomial;
import telegraph.api.Setting;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Stabilization;

/** A stabilization whose forms look sound, with a choice of flaws that only a check can find. */
public final class Flawed implements Stabilization {
  private static final Setting<String> FLAW =
      Setting.choice("flaw", List.of("leaks", "swamps", "trace", "indefinite"), "what is wrong");

  @Override
  public List<Setting<?>> settings() {
    return List.of(FLAW);
  }

  @Override
  public Operators stabilize(Space space, Settings settings) {
    Operators q = space.background();
    Patch first = space.patch(0);
    Polynomial own = first.polynomial(0);
    Form mean = first.mean(own, own);
    return switch (settings.get(FLAW)) {
      case "leaks" ->
          new Operators(q.norm(), q.minus().plus(mean), q.plus().minus(mean), q.central());
      case "swamps" -> new Operators(q.norm().plus(gaps(space)), q.minus(), q.plus(), q.central());
      case "trace" -> withCentralTerm(q, first.atLeftFace(own, own).minus(mean).times(0.5));
      default -> withCentralTerm(q, mean);
    };
  }

  /** At a wall, W takes up such a term, so that summation by parts still holds. */
  private static Operators withCentralTerm(Operators q, Form term) {
    return new Operators(
        q.norm(), q.minus().plus(term), q.plus().plus(term), q.central().plus(term));
  }

  /** A ghost penalty that grows like α⁻², as one by face jumps does. */
  private static Form gaps(Space space) {
    Mesh mesh = space.mesh();
    Form sum = space.zero();
    for (int small : mesh.smallCells()) {
      Patch cell = space.patch(small);
      Polynomial gap = cell.polynomial(0).minus(cell.polynomial(mesh.outwardSide(small)));
      sum = sum.plus(cell.mean(gap, gap).times(mesh.spacing() / Math.pow(mesh.fraction(small), 2)));
    }
    return sum;
  }
}
