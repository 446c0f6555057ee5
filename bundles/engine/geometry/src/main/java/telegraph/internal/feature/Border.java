package telegraph.internal.feature;

/** A visible stroke, with the regions on its two hands, numbered as in {@link Painting}. */
public record Border(Stroke stroke, int left, int right) {
  Border reversed() {
    return new Border(stroke.reversed(), right, left);
  }
}
