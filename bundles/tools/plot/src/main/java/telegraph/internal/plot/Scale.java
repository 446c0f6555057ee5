package telegraph.internal.plot;

/** How values become heights or colours. */
public enum Scale {
  /** Logarithmic where the values call for it. */
  AUTO,
  LINEAR,
  /** By magnitude, with the negative values marked. */
  LOG
}
