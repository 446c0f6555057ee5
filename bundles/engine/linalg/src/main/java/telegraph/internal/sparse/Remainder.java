package telegraph.internal.sparse;

/**
 * What a front leaves to the next: its Schur complement, column by column, and for a symmetric
 * matrix from the diagonal down. The rows and columns that found no pivot come first, and then
 * those of the border.
 */
record Remainder(int[] delayedRows, int[] delayedColumns, int[] border, double[] entries) {}
