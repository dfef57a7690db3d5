package dev.primacy.maskingfield;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the cells that hold some items, without looking at the rest of the field. */
final class ItemIndex {
  private final int[][] cellsOfItem;
  // One bit for each of a cell's items, modulo 64.
  private final long[] signatures;

  ItemIndex(int itemCount, int[][] itemsOfCell) {
    cellsOfItem = ItemSets.holders(itemCount, itemsOfCell);
    signatures = Arrays.stream(itemsOfCell).mapToLong(ItemIndex::signature).toArray();
  }

  /** In ascending order, every cell that holds all the items, and perhaps a few more. */
  IntStream candidates(int... items) {
    if (items.length == 0) {
      return IntStream.range(0, signatures.length);
    }
    int[] fewest = holders(items[0]);
    for (int item : items) {
      fewest = holders(item).length < fewest.length ? holders(item) : fewest;
    }
    long wanted = signature(items);
    return IntStream.of(fewest).filter(cell -> (signatures[cell] & wanted) == wanted);
  }

  private int[] holders(int item) {
    return item < cellsOfItem.length ? cellsOfItem[item] : new int[0];
  }

  private static long signature(int[] items) {
    long bits = 0;
    for (int item : items) {
      bits |= 1L << item;
    }
    return bits;
  }
}
