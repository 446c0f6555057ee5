package telegraph.api.plane;

import org.osgi.annotation.versioning.ConsumerType;
import telegraph.api.Part;
import telegraph.api.Settings;

/**
 * Keeps the small pieces of a mesh in the plane from limiting the step. It is chosen by the setting
 * {@code stabilization}, like its twin for the line; one class may be both.
 */
@ConsumerType
public interface PlaneStabilization extends Part {
  /** Says, through {@code forms}, what it changes in the plain scheme. */
  void stabilize(PlaneForms forms, Settings settings);
}
