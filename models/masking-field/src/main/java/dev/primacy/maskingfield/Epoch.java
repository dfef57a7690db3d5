package dev.primacy.maskingfield;

import java.util.List;

/**
 * One presentation of every list.
 *
 * @param trials what each list chose, with the winner's weights at the end of its trial
 * @param weightError the largest distance, at the end of the epoch, between a weight of a list's
 *     winner and that list's {@code x_i / X}
 */
public record Epoch(List<Recognition> trials, double weightError) {
  /** The number of different cells that won. */
  public int distinct() {
    return (int)
        trials.stream().flatMap(t -> t.winner().stream()).map(Chunk::cell).distinct().count();
  }

  /** The number of resets in all trials. */
  public int resets() {
    return trials.stream().mapToInt(Recognition::resets).sum();
  }
}
