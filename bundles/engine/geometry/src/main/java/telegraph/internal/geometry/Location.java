package telegraph.internal.geometry;

/** A point as (x, y) from 0 to 1 across the cell of its piece. */
public record Location(int piece, double x, double y) {}
