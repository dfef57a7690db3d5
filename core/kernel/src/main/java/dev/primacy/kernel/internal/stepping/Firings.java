package dev.primacy.kernel.internal.stepping;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** When an event fired, and in which cell, oldest first. */
public final class Firings {
  private static final int FIRST_CAPACITY = 1024;

  private final int kept;
  private final boolean dropsOldest;
  // Pairs of time and cell, in a ring once it is full.
  private double[] pairs;
  private long count;

  Firings(int kept, boolean dropsOldest) {
    this.kept = kept;
    this.dropsOldest = dropsOldest;
    pairs = new double[2 * (dropsOldest ? kept : Math.min(kept, FIRST_CAPACITY))];
  }

  /** The times of the firings whose cell passes the test. */
  public double[] times(IntPredicate cells) {
    double[] all = save();
    return IntStream.range(0, all.length / 2)
        .filter(k -> cells.test((int) all[2 * k + 1]))
        .mapToDouble(k -> all[2 * k])
        .toArray();
  }

  boolean hasRoomFor(long more) {
    return dropsOldest || count + more <= kept;
  }

  void add(double time, int cell) {
    int at = 2 * (int) (count++ % kept);
    if (at == pairs.length) {
      pairs = Arrays.copyOf(pairs, Math.min(2 * at, 2 * kept));
    }
    pairs[at] = time;
    pairs[at + 1] = cell;
  }

  double[] save() {
    int held = (int) Math.min(count, kept);
    double[] saved = new double[2 * held];
    for (int k = 0; k < held; k++) {
      System.arraycopy(pairs, 2 * (int) ((count - held + k) % kept), saved, 2 * k, 2);
    }
    return saved;
  }

  void restore(double[] saved) {
    count = 0;
    for (int at = 0; at < saved.length; at += 2) {
      add(saved[at], (int) saved[at + 1]);
    }
  }
}
