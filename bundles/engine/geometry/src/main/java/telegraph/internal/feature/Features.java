package telegraph.internal.feature;

import java.util.ArrayList;
import java.util.List;

/** Finds the features of a painting. */
public final class Features {
  private Features() {}

  /** The vertices, and the specks, contacts and gaps that are smaller than the reach. */
  public static List<Feature> of(Painting painting, double reach) {
    Network network = new Network(painting, painting.near());
    List<Feature> features = new ArrayList<>(Specks.in(network, painting, reach));
    features.addAll(Gaps.in(network, painting, reach, painting.near()));
    features.addAll(network.vertices());
    return features;
  }
}
