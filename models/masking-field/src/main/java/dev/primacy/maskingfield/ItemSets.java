package dev.primacy.maskingfield;

import dev.primacy.kernel.Pathway;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The item set of each cell. Cells for different orders of the same items share a set, so a sum
 * over a cell's items is taken once per set: 255 times for the 3,609 cells of nine items.
 */
final class ItemSets {
  final int[] setOfCell;
  final int[][] itemsOfSet;
  private final int[][] setsOfItem;

  ItemSets(int itemCount, int[][] itemsOfCell) {
    Map<IntBuffer, Integer> numbers = new HashMap<>();
    List<int[]> sets = new ArrayList<>();
    setOfCell = new int[itemsOfCell.length];
    for (int cell = 0; cell < setOfCell.length; cell++) {
      int[] set = itemsOfCell[cell].clone();
      Arrays.sort(set);
      setOfCell[cell] = numbers.computeIfAbsent(IntBuffer.wrap(set), unused -> sets.size());
      if (setOfCell[cell] == sets.size()) {
        sets.add(set);
      }
    }
    itemsOfSet = sets.toArray(int[][]::new);
    setsOfItem = holders(itemCount, itemsOfSet);
  }

  /** For each item, the rows that hold it, in ascending order. */
  static int[][] holders(int itemCount, int[][] rows) {
    int[] counts = new int[itemCount];
    for (int[] row : rows) {
      for (int item : row) {
        counts[item]++;
      }
    }
    int[][] holders = new int[itemCount][];
    Arrays.setAll(holders, item -> new int[counts[item]]);
    for (int row = rows.length - 1; row >= 0; row--) {
      for (int item : rows[row]) {
        holders[item][--counts[item]] = row;
      }
    }
    return holders;
  }

  int itemCount() {
    return setsOfItem.length;
  }

  int size(int set) {
    return itemsOfSet[set].length;
  }

  /** Totals the values of each set's items. An item at 0 costs nothing. */
  void sumInside(double[] perItem, double[] perSet) {
    Arrays.fill(perSet, 0);
    for (int item = 0; item < setsOfItem.length; item++) {
      double value = perItem[item];
      if (value != 0) {
        for (int set : setsOfItem[item]) {
          perSet[set] += value;
        }
      }
    }
  }

  /** The feedforward surround: each cell gets the total of the items that it lacks. */
  Pathway outside(int sourceSize) {
    return new Outside(this, sourceSize);
  }

  private record Outside(ItemSets sets, int sourceSize) implements Pathway {
    @Override
    public String name() {
      return "lackedItems";
    }

    @Override
    public int targetSize() {
      return sets.setOfCell.length;
    }

    @Override
    public Transmitter newTransmitter() {
      int[] setOfCell = sets.setOfCell;
      double[] inside = new double[sets.itemsOfSet.length];
      return (source, target) -> {
        // Both sums run in the order of the items, so a cell that lacks none gets exactly 0.
        double total = 0;
        for (double value : source) {
          total += value;
        }
        sets.sumInside(source, inside);
        for (int cell = 0; cell < target.length; cell++) {
          target[cell] = total - inside[setOfCell[cell]];
        }
      };
    }
  }
}
