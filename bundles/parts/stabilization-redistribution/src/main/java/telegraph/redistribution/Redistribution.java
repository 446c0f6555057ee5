package telegraph.redistribution;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Settings;
import telegraph.api.plane.Fit;
import telegraph.api.plane.Piece;
import telegraph.api.plane.PlaneForms;
import telegraph.api.plane.PlaneStabilization;

/**
 * The state redistribution of Berger and Giuliani (J. Comput. Phys. 428, 2021). Each piece has a
 * neighbourhood, which is the piece alone unless it is small. A piece that lies in N of them has
 * the weight 1/N in their fits, and shows the mean of those N fits.
 *
 * <p>They replace u by that mean after each stage. Here u stays, and G = (p + 1)²·∫ (u − ũ)·(w −
 * w̃) draws it there, so the scheme does not depend on the step.
 */
@Component(property = "name=redistribution")
public final class Redistribution implements PlaneStabilization {
  private static final double SMALL = 0.5;

  @Override
  public String description() {
    return "Berger and Giuliani's average over neighbourhoods along the wall's normal";
  }

  @Override
  public void stabilize(PlaneForms forms, Settings settings) {
    Map<Piece, List<Set<Piece>>> overlaps = new LinkedHashMap<>();
    for (Piece piece : forms.cutPieces()) {
      if (piece.alpha() < SMALL) {
        Set<Piece> neighbourhood = Neighbourhoods.of(piece);
        for (Piece member : neighbourhood) {
          overlaps.computeIfAbsent(member, Redistribution::alone).add(neighbourhood);
        }
      }
    }
    overlaps.forEach(
        (piece, around) -> {
          Fit shown =
              around.stream()
                  .map(
                      patch ->
                          Fit.weighted(
                              patch,
                              member -> 1.0 / Objects.requireNonNull(overlaps.get(member)).size()))
                  .reduce(Fit::plus)
                  .orElseThrow()
                  .times(1.0 / around.size());
          forms.show(piece, shown);
          forms.damp(Math.pow(forms.degree() + 1, 2), piece, Fit.of(piece).minus(shown));
        });
  }

  /** What a piece lies in before the small ones have their neighbourhoods. */
  private static List<Set<Piece>> alone(Piece piece) {
    return new ArrayList<>(piece.alpha() < SMALL ? List.of() : List.of(Set.of(piece)));
  }
}
