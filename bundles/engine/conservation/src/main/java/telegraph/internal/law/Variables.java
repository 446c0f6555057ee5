package telegraph.internal.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.api.law.Law;
import telegraph.internal.setup.Quantity;
import telegraph.internal.text.Numbers;

/** What the variables of a law are called, and what is special about some. */
public record Variables(List<String> names, List<String> positive, OptionalInt velocity) {
  private static final int MOST = 16;

  /** Refuses declarations that do not fit together. */
  public static Variables of(Law law) {
    List<String> names = List.copyOf(law.variables());
    if (names.isEmpty()
        || names.size() > MOST
        || Set.copyOf(names).size() < names.size()
        || !names.stream()
            .allMatch(name -> name.matches("(?!(x|y|weight|piece|cell|time)$)[a-zA-Z]\\w{0,30}"))) {
      throw new RunException(
          "its variables "
              + names
              + " are not 1 to "
              + MOST
              + " different names of letters and digits, other than x and y");
    }
    if (!names.containsAll(law.positive())) {
      throw new RunException(
          "its positive variables " + law.positive() + " are not all among " + names);
    }
    if (law.velocity().stream().anyMatch(k -> k < 0 || k + 1 >= names.size())) {
      throw new RunException("its velocity needs two places among the variables " + names);
    }
    return new Variables(names, List.copyOf(law.positive()), law.velocity());
  }

  /** The places of those that users type and read: on a line, all but the velocity along y. */
  public int[] visible(int dimension) {
    return IntStream.range(0, names.size())
        .filter(k -> dimension == 2 || velocity.isEmpty() || k != velocity.getAsInt() + 1)
        .toArray();
  }

  public int[] positives() {
    return positive.stream().mapToInt(names::indexOf).toArray();
  }

  public List<Quantity> fields(int dimension) {
    return Arrays.stream(visible(dimension))
        .mapToObj(names::get)
        .map(name -> Quantity.scalar(name, name.equals("rho") ? "ρ" : name))
        .toList();
  }

  /** How a state is typed, such as rho:u:v:p. */
  public String pattern(int dimension) {
    return fields(dimension).stream().map(Quantity::name).collect(Collectors.joining(":"));
  }

  /** Why a state is not admissible, as in "p is -1". */
  public Optional<String> fault(IntToDoubleFunction state) {
    for (int k = 0; k < names.size(); k++) {
      double value = state.applyAsDouble(k);
      if (!Double.isFinite(value) || value <= 0 && positive.contains(names.get(k))) {
        return Optional.of(
            names.get(k)
                + " is "
                + (Double.isFinite(value) ? Numbers.rounded(value, 3) : "not a finite number"));
      }
    }
    return Optional.empty();
  }

  /** For a state that a user gave, with its {@link #fault}. */
  public static InputException refusal(
      String what, String fault, double x, double y, int dimension, String when) {
    String place =
        dimension == 1
            ? "x = " + Numbers.rounded(x, 4)
            : Numbers.rounded(x, 4) + ":" + Numbers.rounded(y, 4);
    return new InputException(
        what
            + ": the state is not admissible at "
            + place
            + when
            + ": "
            + fault
            + ", but must be positive");
  }
}
