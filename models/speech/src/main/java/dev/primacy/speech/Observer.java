package dev.primacy.speech;

import java.util.List;

/** Looks at a listener's cells from time to time. By default it never does. */
interface Observer {
  Observer NONE = new Observer() {};

  /** When the next sample is due. */
  default double nextTime() {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether any of these chunks must be awake where it would begin at this item of the input. */
  default boolean watches(long item, int firstChunk, int endChunk) {
    return false;
  }

  /** Takes the sample that is due. */
  default void sample(List<AwakeCell> cells, double[] activities, long erased) {}
}
