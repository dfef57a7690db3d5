package dev.primacy.listparse;

import dev.primacy.kernel.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One presentation of a list to a {@link ChunkLayer}, from rest until the read time. Immutable. */
public final class ChunkTrial {
  /**
   * A change of the most active chunk.
   *
   * @param chunk the new leader
   * @param time the first sample in which it leads
   */
  public record Takeover(int chunk, double time) {}

  private final Recording activity;
  private final double[] finalActivity;
  private final ChunkLayer layer;

  ChunkTrial(Recording activity, double[] finalActivity, ChunkLayer layer) {
    this.activity = activity;
    this.finalActivity = finalActivity;
    this.layer = layer;
  }

  /**
   * {@code max(C, 0) / h} of each chunk, every 0.1 units. A winner is near 0.1 untaught, 0.4
   * taught.
   */
  public Recording activity() {
    return activity;
  }

  /** The most active chunk at the read time; empty if none is above 0, or two are equal. */
  public Optional<Integer> winner() {
    return leader(finalActivity);
  }

  /** Each change of the most active chunk, in order of time. */
  public List<Takeover> takeovers() {
    List<Takeover> takeovers = new ArrayList<>();
    double[] times = activity.times();
    int last = -1;
    for (int sample = 0; sample < times.length; sample++) {
      int leader = leader(activity.sample(sample)).orElse(last);
      if (leader != last) {
        takeovers.add(new Takeover(leader, times[sample]));
        last = leader;
      }
    }
    return List.copyOf(takeovers);
  }

  /** The layer with its weights after this trial. */
  public ChunkLayer layer() {
    return layer;
  }

  static Optional<Integer> leader(double[] activities) {
    Optional<Integer> leader = Optional.empty();
    double most = 0;
    for (int chunk = 0; chunk < activities.length; chunk++) {
      if (activities[chunk] >= most) {
        leader = activities[chunk] > most ? Optional.of(chunk) : Optional.empty();
        most = activities[chunk];
      }
    }
    return leader;
  }
}
