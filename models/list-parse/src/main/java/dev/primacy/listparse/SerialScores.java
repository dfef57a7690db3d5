package dev.primacy.listparse;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The scores of many serial recall trials, as shares from 0 to 1. Immutable. */
public final class SerialScores {
  private final int[][] placed;
  private int trials;
  private int whole;
  private int anticipations;
  private int fillIns;

  SerialScores(int length) {
    placed = new int[length][length];
  }

  static SerialScores pooled(List<SerialScores> batches) {
    int length = batches.get(0).placed.length;
    var all = new SerialScores(length);
    for (SerialScores batch : batches) {
      all.trials += batch.trials;
      all.whole += batch.whole;
      all.anticipations += batch.anticipations;
      all.fillIns += batch.fillIns;
      for (int item = 0; item < length; item++) {
        for (int output = 0; output < length; output++) {
          all.placed[item][output] += batch.placed[item][output];
        }
      }
    }
    return all;
  }

  /** Counts one trial, given the input position at each output position. */
  void add(int[] output) {
    trials++;
    for (int p = 0; p < output.length; p++) {
      if (output[p] != RecallTrial.OMISSION) {
        placed[output[p]][p]++;
      }
    }
    int error = 0;
    while (error < output.length && output[error] == error) {
      error++;
    }
    if (error == placed.length) {
      whole++;
    } else if (error < output.length && error + 2 < placed.length && output[error] == error + 1) {
      anticipations++;
      if (error + 1 < output.length && output[error + 1] == error) {
        fillIns++;
      }
    }
  }

  /** The number of trials. */
  public int trials() {
    return trials;
  }

  /** The serial position curve: how often each position's item was reported in its place. */
  public double[] correct() {
    return IntStream.range(0, placed.length).mapToDouble(p -> share(placed[p][p])).toArray();
  }

  /**
   * How often each item was reported at each place, as {@code [input position][output position]}.
   */
  public double[][] transposition() {
    return Arrays.stream(placed)
        .map(row -> Arrays.stream(row).mapToDouble(this::share).toArray())
        .toArray(double[][]::new);
  }

  /** How often each position's item was not reported at all. */
  public double[] omissions() {
    return Arrays.stream(placed)
        .mapToDouble(row -> share(trials - Arrays.stream(row).sum()))
        .toArray();
  }

  /** How often the whole list was right. */
  public double wholeList() {
    return share(whole);
  }

  /**
   * Among trials whose first error is an item one place early, with two or more places still to
   * come, how often the skipped item came next. Empty if there was no such trial.
   */
  public OptionalDouble fillInShare() {
    return anticipations == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) fillIns / anticipations);
  }

  private double share(int count) {
    return (double) count / trials;
  }
}
