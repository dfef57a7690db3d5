package dev.primacy.maskingfield;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;

/**
 * The recurrent off-surround of a Masking Field, in linear time. From the signals {@code g_k}, the
 * cell with the item set J receives
 *
 * <pre>{@code
 * M_j = sum_{k != j} g_k |K| (1 + |K and J|)
 * }</pre>
 *
 * <p>so larger chunks inhibit more, and chunks that share items inhibit each other most. With
 * {@code u_k = g_k |K|}, {@code S} the total of all {@code u_k}, and {@code T_i} their total over
 * the cells that hold item i, this equals {@code S + sum_{i in J} T_i - (1 + |J|) u_j}. A silent
 * cell costs one comparison. Immutable.
 */
public final class MaskingSurround implements Pathway {
  private final ItemSets sets;

  MaskingSurround(ItemSets sets) {
    this.sets = sets;
  }

  /** The surround among cells with the given items, which count from 0 and differ within a cell. */
  public static MaskingSurround of(int itemCount, int[][] itemsOfCell) {
    Require.count("the number of items", itemCount, 1, Network.MAX_VALUES);
    Require.count("the number of chunks", itemsOfCell.length, 1, Network.MAX_VALUES);
    int[] lastHolder = new int[itemCount];
    Arrays.fill(lastHolder, -1);
    for (int cell = 0; cell < itemsOfCell.length; cell++) {
      Require.count("the length of a chunk", itemsOfCell[cell].length, 1, Integer.MAX_VALUE);
      for (int item : itemsOfCell[cell]) {
        if (lastHolder[Require.count("an item of a chunk", item, 0, itemCount - 1)] == cell) {
          throw new PrimacyException("chunk " + cell + " holds item " + item + " twice");
        }
        lastHolder[item] = cell;
      }
    }
    return new MaskingSurround(new ItemSets(itemCount, itemsOfCell));
  }

  /** {@code N_j}: what each cell receives when every signal is 1. It is 0 for a lone cell. */
  public double[] normalizers() {
    double[] ones = new double[sourceSize()];
    Arrays.fill(ones, 1);
    return receivedFrom(ones);
  }

  double[] receivedFrom(double[] signals) {
    double[] received = new double[signals.length];
    newTransmitter().transmit(signals, received);
    return received;
  }

  @Override
  public String name() {
    return "maskingSurround";
  }

  @Override
  public int sourceSize() {
    return sets.setOfCell.length;
  }

  @Override
  public int targetSize() {
    return sourceSize();
  }

  @Override
  public Transmitter newTransmitter() {
    return new Sums(sets);
  }

  private static final class Sums implements Transmitter {
    private final ItemSets sets;
    private final double[] ownStrength;
    private final int[] senders;
    private final double[] sentBySet;
    private final double[] perItem;
    private final double[] perSet;

    Sums(ItemSets sets) {
      this.sets = sets;
      ownStrength = new double[sets.itemsOfSet.length];
      Arrays.setAll(ownStrength, set -> sets.size(set) * (1.0 + sets.size(set)));
      senders = new int[sets.setOfCell.length];
      sentBySet = new double[ownStrength.length];
      perItem = new double[sets.itemCount()];
      perSet = new double[ownStrength.length];
    }

    @Override
    public void transmit(double[] source, double[] target) {
      int senderCount = findSenders(source);
      if (senderCount == 0) {
        Arrays.fill(target, 0);
        return;
      }
      double total = sumSenders(senderCount);
      sets.sumInside(perItem, perSet);
      int[] setOfCell = sets.setOfCell;
      for (int cell = 0; cell < target.length; cell++) {
        target[cell] = total + perSet[setOfCell[cell]];
      }
      for (int k = 0; k < senderCount; k++) {
        int cell = senders[k];
        // A lone winner gets exactly 0, and not what rounding leaves of its own share.
        target[cell] =
            senderCount == 1 ? 0 : target[cell] - source[cell] * ownStrength[setOfCell[cell]];
      }
    }

    private int findSenders(double[] source) {
      int count = 0;
      for (int cell = 0; cell < source.length; cell++) {
        if (source[cell] != 0) {
          senders[count++] = cell;
          sentBySet[sets.setOfCell[cell]] += source[cell];
        }
      }
      return count;
    }

    /** Fills in each {@code T_i} and returns {@code S}, emptying {@link #sentBySet}. */
    private double sumSenders(int senderCount) {
      Arrays.fill(perItem, 0);
      double total = 0;
      for (int k = 0; k < senderCount; k++) {
        int set = sets.setOfCell[senders[k]];
        if (sentBySet[set] != 0) {
          double sent = sentBySet[set] * sets.size(set);
          sentBySet[set] = 0;
          total += sent;
          for (int item : sets.itemsOfSet[set]) {
            perItem[item] += sent;
          }
        }
      }
      return total;
    }
  }
}
