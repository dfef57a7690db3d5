package dev.primacy.maskingfield;

import dev.primacy.kernel.Formula;
import java.util.Arrays;

/**
 * The adaptive filter, from the weights and the items' signals. It goes item by item and skips
 * those that are not stored, which are most; the kernel's filter would visit every synapse.
 */
final class StoredItemFilter implements Formula {
  private final int[][] cellsOfItem;
  private final int[][] synapsesOfItem;

  StoredItemFilter(int itemCount, int[][] itemsOfCell) {
    cellsOfItem = ItemSets.holders(itemCount, itemsOfCell);
    synapsesOfItem = new int[itemCount][];
    Arrays.setAll(synapsesOfItem, item -> new int[cellsOfItem[item].length]);
    int[] filled = new int[itemCount];
    int synapse = 0;
    for (int[] items : itemsOfCell) {
      for (int item : items) {
        synapsesOfItem[item][filled[item]++] = synapse++;
      }
    }
  }

  @Override
  public void compute(double[][] operands, double[] result) {
    double[] weights = operands[0];
    double[] signals = operands[1];
    Arrays.fill(result, 0);
    for (int item = 0; item < signals.length; item++) {
      double signal = signals[item];
      if (signal != 0) {
        int[] cells = cellsOfItem[item];
        int[] synapses = synapsesOfItem[item];
        for (int k = 0; k < cells.length; k++) {
          result[cells[k]] += signal * weights[synapses[k]];
        }
      }
    }
  }
}
