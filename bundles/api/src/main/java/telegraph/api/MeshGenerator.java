package telegraph.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Supplies the cuts of a mesh. */
@ConsumerType
public interface MeshGenerator extends Part {
  /** The uniform background mesh with cuts, as made by {@link Mesh#withSplits}. */
  Mesh cut(Mesh background, Settings settings);
}
