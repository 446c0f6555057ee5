package telegraph.internal.plane.excerpt;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.program.Program;

/** The excerpts of one scheme. Its steps of all lengths share their packed operators. */
public final class Excerpts {
  private final Discretization forms;
  private final Map<List<Object>, PackedOperators> known = new ConcurrentHashMap<>();

  public Excerpts(Discretization forms) {
    this.forms = forms;
  }

  public CutMesh mesh() {
    return (CutMesh) forms.space().mesh();
  }

  /** Where a program differs from its regular part, with a margin of so many cells. */
  public PackedOperators of(Program program, int margin) {
    BitSet core = Excerpt.core(forms, program);
    return known.computeIfAbsent(
        List.of(core, margin),
        first -> new PackedOperators(Excerpt.withSmallRest(mesh(), core, margin)));
  }
}
