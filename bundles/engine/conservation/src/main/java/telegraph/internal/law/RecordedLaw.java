package telegraph.internal.law;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import telegraph.api.Settings;
import telegraph.api.law.Law;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.setup.Setup;

/** A law with the user's settings, as data alone. */
public final class RecordedLaw implements Law {
  private final Variables declared;
  private final Recording conserved;
  private final Recording primitive;
  private final Recording flux;
  private final Recording entropy;
  private final Recording entropyVariables;
  private final Recording fromEntropyVariables;
  private final Recording potential;
  private final Recording speed;
  private final Optional<Recording> mirror;

  private RecordedLaw(Law law, Settings settings) {
    declared = Variables.of(law);
    int size = declared.names().size();
    conserved = Recording.of("conserved", size, size, settings, (w, n) -> law.conserved(w));
    primitive = Recording.of("primitive", size, size, settings, (u, n) -> law.primitive(u));
    flux = Recording.of("flux", size, size, settings, (w, n) -> law.flux(w, n));
    entropy = Recording.of("entropy", size, 1, settings, (w, n) -> Tuple.of(law.entropy(w)));
    entropyVariables =
        Recording.of("entropyVariables", size, size, settings, (w, n) -> law.entropyVariables(w));
    fromEntropyVariables =
        Recording.of(
            "fromEntropyVariables", size, size, settings, (v, n) -> law.fromEntropyVariables(v));
    potential =
        Recording.of("potential", size, 1, settings, (w, n) -> Tuple.of(law.potential(w, n)));
    speed = Recording.of("speed", size, 1, settings, (w, n) -> Tuple.of(law.speed(w, n)));
    mirror =
        law.mirror(Formulas.unknowns(size), Normal.X)
            .map(
                any ->
                    Recording.of(
                        "mirror", size, size, settings, (w, n) -> law.mirror(w, n).orElseThrow()));
  }

  private RecordedLaw(RecordedLaw law, Recording image) {
    declared = law.declared;
    conserved = law.conserved;
    primitive = law.primitive;
    flux = law.flux;
    entropy = law.entropy;
    entropyVariables = law.entropyVariables;
    fromEntropyVariables = law.fromEntropyVariables;
    potential = law.potential;
    speed = law.speed;
    mirror = Optional.of(image);
  }

  /** The law that a setup names. */
  public static RecordedLaw of(Setup setup, Registry registry) {
    return registry.call(
        setup.provider(Kind.LAW), part -> new RecordedLaw((Law) part, setup.settings(Kind.LAW)));
  }

  public Variables declared() {
    return declared;
  }

  public int size() {
    return declared.names().size();
  }

  @Override
  public List<String> variables() {
    return declared.names();
  }

  @Override
  public List<String> positive() {
    return declared.positive();
  }

  @Override
  public OptionalInt velocity() {
    return declared.velocity();
  }

  @Override
  public Tuple conserved(Tuple w) {
    return conserved.at(w, Normal.X);
  }

  @Override
  public Tuple primitive(Tuple u) {
    return primitive.at(u, Normal.X);
  }

  @Override
  public Tuple flux(Tuple w, Normal n) {
    return flux.at(w, n);
  }

  @Override
  public Real entropy(Tuple w) {
    return entropy.at(w, Normal.X).get(0);
  }

  @Override
  public Tuple entropyVariables(Tuple w) {
    return entropyVariables.at(w, Normal.X);
  }

  @Override
  public Tuple fromEntropyVariables(Tuple v) {
    return fromEntropyVariables.at(v, Normal.X);
  }

  @Override
  public Real potential(Tuple w, Normal n) {
    return potential.at(w, n).get(0);
  }

  @Override
  public Real speed(Tuple w, Normal n) {
    return speed.at(w, n).get(0);
  }

  @Override
  public Optional<Tuple> mirror(Tuple w, Normal n) {
    return mirror.map(image -> image.at(w, n));
  }

  /** The same law, whose reflecting walls have a fixed state outside them. */
  public RecordedLaw withImage(Tuple state) {
    return new RecordedLaw(this, new Recording(Formulas.unknowns(size() + 2), state));
  }
}
