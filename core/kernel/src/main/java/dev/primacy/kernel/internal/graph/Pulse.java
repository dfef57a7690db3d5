package dev.primacy.kernel.internal.graph;

/**
 * Values added to some cells of an input during {@code [onset, end)}.
 *
 * @param cells empty when the values cover the whole input
 * @param slopes how fast each value changes from the onset on; empty for a flat pulse
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Pulse(double onset, double end, int[] cells, double[] values, double[] slopes) {
  public Pulse during(double newOnset, double newEnd) {
    return new Pulse(newOnset, newEnd, cells, values, slopes);
  }
}
