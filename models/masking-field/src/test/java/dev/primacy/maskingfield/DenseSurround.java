package dev.primacy.maskingfield;

import dev.primacy.kernel.Pathway;
import java.util.stream.IntStream;

/** The surround as the paper writes it: one strength for each pair of cells. */
final class DenseSurround {
  private DenseSurround() {}

  static Pathway of(int[][] itemsOfCell) {
    double[][] strengths = new double[itemsOfCell.length][itemsOfCell.length];
    for (int j = 0; j < itemsOfCell.length; j++) {
      for (int k = 0; k < itemsOfCell.length; k++) {
        strengths[j][k] =
            k == j ? 0 : itemsOfCell[k].length * (1 + shared(itemsOfCell[j], itemsOfCell[k]));
      }
    }
    return Pathway.dense(strengths);
  }

  private static int shared(int[] some, int[] others) {
    return (int) IntStream.of(some).filter(a -> IntStream.of(others).anyMatch(b -> a == b)).count();
  }
}
