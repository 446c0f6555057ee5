package telegraph.internal.line.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.linalg.Operator;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register;
import telegraph.internal.program.Register.Summand;

/** The operators of a program on the line, which are all banded. */
public final class BandOperators {
  private BandOperators() {}

  public static List<BandMatrix> of(Program program) {
    List<BandMatrix> operators = new ArrayList<>();
    for (Operator operator : program.operators()) {
      operators.add((BandMatrix) operator);
    }
    return operators;
  }

  /** Null for the identity. */
  public static @Nullable BandMatrix of(Summand summand) {
    return (BandMatrix) summand.operator();
  }

  /** The multiply-adds for a cell with the operators' common rows. */
  public static long terms(Program program) {
    long terms = 0;
    for (Register register : program.registers()) {
      for (Summand summand : register.summands()) {
        BandMatrix operator = of(summand);
        terms += operator == null ? program.nodes() : operator.common().nonzeros();
      }
    }
    return terms;
  }
}
