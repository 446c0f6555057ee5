package telegraph.internal.scheme;

/** ρ and the current at one time, in the form of its dimension. */
public interface Snapshot {
  double time();
}
