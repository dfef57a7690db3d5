package dev.primacy.maskingfield;

import java.util.Arrays;

/** What the working memory does with any list of one length. Each array goes by position. */
final class MemoryCourse {
  /** {@code x_i} from the end of the last pulse on. */
  final double[] activity;

  /** {@code Z_i} at the end of the last pulse. */
  final double[] gates;

  /** {@code x_i / X}. */
  final double[] pattern;

  /** The largest {@code x_i} of the trial. */
  final double[] highest;

  /** The smallest {@code x_i} from the end of the item's own pulse on. */
  final double[] lowest;

  MemoryCourse(double[] activity, double[] gates, double[] highest, double[] lowest) {
    this.activity = activity;
    this.gates = gates;
    this.highest = highest;
    this.lowest = lowest;
    double total = Arrays.stream(activity).sum();
    this.pattern = Arrays.stream(activity).map(x -> x / total).toArray();
  }
}
