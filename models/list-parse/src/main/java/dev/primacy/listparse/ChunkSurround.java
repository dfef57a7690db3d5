package dev.primacy.listparse;

import dev.primacy.kernel.Pathway;
import java.util.Arrays;

/**
 * The masking inhibition of Eq. 5: chunk {@code j} gets the mean of all signals, its own included,
 * weighted by {@code J_k (1 + O_jk)}. Summing item by item makes the cost linear in the synapses.
 */
final class ChunkSurround implements Pathway {
  private final int itemCount;
  private final int[][] itemsOfChunk;
  private final double[] totalWeights;

  ChunkSurround(int itemCount, int[][] itemsOfChunk) {
    this.itemCount = itemCount;
    this.itemsOfChunk = itemsOfChunk;
    double[] ones = new double[itemsOfChunk.length];
    Arrays.fill(ones, 1);
    totalWeights = new double[ones.length];
    weigh(ones, new double[itemCount], totalWeights);
  }

  @Override
  public String name() {
    return "masking";
  }

  @Override
  public int sourceSize() {
    return itemsOfChunk.length;
  }

  @Override
  public int targetSize() {
    return itemsOfChunk.length;
  }

  @Override
  public Transmitter newTransmitter() {
    double[] perItem = new double[itemCount];
    return (source, target) -> {
      weigh(source, perItem, target);
      for (int j = 0; j < target.length; j++) {
        target[j] /= totalWeights[j];
      }
    };
  }

  private void weigh(double[] signals, double[] perItem, double[] sums) {
    Arrays.fill(perItem, 0);
    double common = 0;
    for (int k = 0; k < signals.length; k++) {
      double sent = itemsOfChunk[k].length * signals[k];
      common += sent;
      for (int item : itemsOfChunk[k]) {
        perItem[item] += sent;
      }
    }
    for (int j = 0; j < sums.length; j++) {
      sums[j] = common;
      for (int item : itemsOfChunk[j]) {
        sums[j] += perItem[item];
      }
    }
  }
}
