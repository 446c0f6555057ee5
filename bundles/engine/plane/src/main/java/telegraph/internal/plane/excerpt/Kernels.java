package telegraph.internal.plane.excerpt;

import telegraph.internal.lanes.SumKernel;

/** Those that run a program: one for the terms with a matrix of their own, one for all others. */
public record Kernels(ColumnKernel columns, SumKernel sums) {
  public static final Kernels PLAIN =
      new Kernels(ColumnKernel.CHOICE.plain(), SumKernel.CHOICE.plain());
}
