package telegraph.internal.stages;

/** Which tables of the pair advance which terms. */
public enum Stepping {
  IMEX,
  EXPLICIT,
  IMPLICIT
}
