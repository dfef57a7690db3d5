package dev.primacy.kernel.internal.stepping;

/**
 * Hands out the arrays of the lanes. Java cannot align an array, but HotSpot lays those of one
 * allocation end to end. If each fills whole cache lines, a loop that aligns one has aligned all.
 * Only the speed depends on this.
 */
final class Rows {
  private static final int VALUES_PER_LINE = 8;
  private static final int VALUES_PER_HEADER = 2;

  private final double[][] block;
  private int taken;

  Rows(int count, int width) {
    block = new double[count][width];
  }

  /** The least width from the given one on whose arrays fill whole cache lines. */
  static int widthFrom(int least) {
    return least + Math.floorMod(-least - VALUES_PER_HEADER, VALUES_PER_LINE);
  }

  /** Zeros, from the block while it lasts. */
  double[] take(int size) {
    return taken < block.length && size == block[taken].length ? block[taken++] : new double[size];
  }
}
