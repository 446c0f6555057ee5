package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * The outlines of some shapes, numbered through. Each has a bit, which flips when a point crosses
 * it. A union holds the points at which any of its bits is set, and its outside those with all.
 */
public final class Layers {
  private final List<Shape> members = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>();
  private final int[] firsts;
  private final BitSet far = new BitSet();

  public Layers(List<Shape> shapes) {
    firsts = new int[shapes.size() + 1];
    for (int k = 0; k < shapes.size(); k++) {
      Shape shape = shapes.get(k);
      members.addAll(shape.members());
      firsts[k + 1] = members.size();
      owners.addAll(Collections.nCopies(firsts[k + 1] - firsts[k], k));
      for (; shape instanceof Shape.Outside outside; shape = outside.shape()) {
        far.flip(firsts[k], firsts[k + 1]);
      }
    }
  }

  public int size() {
    return members.size();
  }

  public Shape.Polygon outline(int layer) {
    return member(layer).outlines().get(0);
  }

  /** The disc or the polygon of a layer. */
  Shape member(int layer) {
    return members.get(layer);
  }

  /** The number of the shape that a layer belongs to. */
  public int owner(int layer) {
    return owners.get(layer);
  }

  /** The bits of a point that is far from all outlines. */
  public BitSet far() {
    return (BitSet) far.clone();
  }

  /** The last shape that holds a point with these bits, or −1. */
  public int top(BitSet bits) {
    for (int layer = bits.length() - 1; layer >= 0; ) {
      int shape = owner(layer);
      if (!far.get(layer) || bits.nextClearBit(firsts[shape]) >= firsts[shape + 1]) {
        return shape;
      }
      layer = bits.previousSetBit(firsts[shape] - 1);
    }
    return -1;
  }

  /** The last of a shape's layers that lies between two points, or −1. */
  public int lastBetween(int shape, BitSet one, BitSet other) {
    BitSet between = (BitSet) one.clone();
    between.xor(other);
    int layer = between.previousSetBit(firsts[shape + 1] - 1);
    return layer < firsts[shape] ? -1 : layer;
  }
}
