package dev.primacy.speech;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** The time course of some cells during one input; see {@link StreamingField#trace}. Immutable. */
public final class Competition {
  // The field has settled again this long after a reset.
  private static final double RECOVERY = 1;

  private final List<HeardWord> words;
  private final List<Cell> cells;
  private final Recording activities;
  private final double recognized;

  Competition(List<HeardWord> words, List<Cell> cells, Recording activities, double signalScale) {
    this.words = words;
    this.cells = cells;
    this.activities = activities;
    recognized = signalScale * Math.pow(0.5, 0.25);
  }

  /** What was heard, in order. */
  public List<HeardWord> words() {
    return words;
  }

  /** The cells that were traced, in the order of the recordings. */
  public List<Cell> cells() {
    return cells;
  }

  /** The activities {@code c}, every 0.02 until the last word is out. */
  public Recording activities() {
    return activities;
  }

  /**
   * The shares {@code exp(k c) / sum exp(k c)} of Luce's choice rule among the traced cells, as
   * among the pictures of a visual-world display. A sharpness {@code k} of 40 suits the defaults.
   */
  public Recording choiceShares(double sharpness) {
    Require.nonNegative("the sharpness of the choice rule", sharpness);
    double[][] shares = new double[activities.sampleCount()][];
    for (int k = 0; k < shares.length; k++) {
      double[] sample = activities.sample(k);
      double most = Arrays.stream(sample).max().orElseThrow();
      double[] strengths =
          Arrays.stream(sample).map(c -> Math.exp(sharpness * (c - most))).toArray();
      double total = Arrays.stream(strengths).sum();
      shares[k] = Arrays.stream(strengths).map(strength -> strength / total).toArray();
    }
    return Recording.of("share", activities.times(), shares).labelled(activities.labels());
  }

  /**
   * When a traced cell's signal {@code g} rose past 0.5 for the last time, so that it did more than
   * half of the masking on its items from then on. Putting out an earlier word resets the field,
   * and a dip within 1 time unit of that does not count. Empty unless the cell's word was heard at
   * its start.
   */
  public OptionalDouble recognitionTime(Cell cell) {
    if (!cells.contains(cell)) {
      throw new PrimacyException(cell + " was not traced; the traced cells are " + cells);
    }
    double[] trace = activities.trace(cells.indexOf(cell));
    double[] times = activities.times();
    OptionalDouble since = OptionalDouble.empty();
    double settled = 0;
    int next = 0;
    for (int k = 1; k < times.length && next < words.size(); k++) {
      if (times[k] > words.get(next).time()) {
        if (isOf(words.get(next++), cell)) {
          return since;
        }
        settled = times[k] + RECOVERY;
      } else if (trace[k] > recognized) {
        if (since.isEmpty()) {
          double share = (recognized - trace[k - 1]) / (trace[k] - trace[k - 1]);
          since = OptionalDouble.of(times[k - 1] + share * (times[k] - times[k - 1]));
        }
      } else if (times[k] > settled) {
        since = OptionalDouble.empty();
      }
    }
    return next < words.size() && isOf(words.get(next), cell) ? since : OptionalDouble.empty();
  }

  private static boolean isOf(HeardWord heard, Cell cell) {
    return heard.start() == cell.start() && heard.word().filter(cell.word()::equals).isPresent();
  }
}
