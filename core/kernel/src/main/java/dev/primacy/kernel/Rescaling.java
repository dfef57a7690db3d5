package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.List;

/** The formula of {@link MemoryCells#scaledTo}, from the held activity and the ready signal. */
final class Rescaling implements Formula {
  private static final double FAINTEST_SHARE = 1e-6;

  // The reader's cell for each occurrence of each item.
  private final int[][] targets;
  private final double[][] patterns;

  Rescaling(int[][] targets, List<double[]> ownPatterns) {
    this.targets = targets;
    patterns = new double[ownPatterns.size()][];
    for (int k = 0; k < patterns.length; k++) {
      patterns[k] = Require.allFinite("a reader's pattern", ownPatterns.get(k));
      Require.sameSize("a reader's pattern", patterns[k].length, "its list", k + 1);
    }
  }

  /** The cells that hold an item, most active first. */
  static int[] activeCells(double[] activity) {
    double floor = 0;
    for (double value : activity) {
      floor = Math.max(floor, FAINTEST_SHARE * value);
    }
    int[] cells = new int[activity.length];
    int count = 0;
    for (int cell = 0; cell < activity.length; cell++) {
      if (activity[cell] > floor) {
        int place = count++;
        for (; place > 0 && activity[cells[place - 1]] < activity[cell]; place--) {
          cells[place] = cells[place - 1];
        }
        cells[place] = cell;
      }
    }
    return Arrays.copyOf(cells, count);
  }

  @Override
  public void compute(double[][] operands, double[] result) {
    Arrays.fill(result, 0);
    if (operands[1][0] == 0) {
      return;
    }
    double[] held = operands[0];
    int[] cells = activeCells(held);
    if (cells.length == 0 || cells.length > patterns.length) {
      return;
    }
    int last = cells.length - 1;
    double[] own = patterns[last];
    double range = StrictMath.log(held[cells[0]] / held[cells[last]]);
    int[] occurrences = new int[targets.length];
    for (int cell : cells) {
      double place = range == 0 ? 0 : last * StrictMath.log(held[cells[0]] / held[cell]) / range;
      int before = (int) place;
      double value =
          own[before] + (place - before) * (own[Math.min(before + 1, last)] - own[before]);
      int item = cell / targets[0].length;
      result[targets[item][occurrences[item]++]] += value;
    }
  }
}
