package dev.primacy.cli.report;

import dev.primacy.kernel.Recording;
import dev.primacy.plot.Plot;
import dev.primacy.store.StoredList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plots and measures of stored patterns. */
final class Patterns {
  private Patterns() {}

  /** A plot that fits three to a row. */
  static Plot panel(String title, String xLabel, String yLabel) {
    return Plot.of(xLabel, yLabel).title(title).size(380, 280);
  }

  /** The list 1, 2, 3 and so on. */
  static List<Integer> list(int length) {
    return IntStream.rangeClosed(1, length).boxed().toList();
  }

  /** The highest value of one cell. */
  static double peak(Recording recording, int cell) {
    return Arrays.stream(recording.trace(cell)).max().orElseThrow();
  }

  /** The total activity after each event. */
  static double[] totals(StoredList<?> stored) {
    return IntStream.range(0, stored.eventCount())
        .mapToDouble(event -> Arrays.stream(stored.activityAfter(event)).sum())
        .toArray();
  }

  /** The first position, from 1, whose value passes a test; the last if none does. */
  static int firstWhere(double[] values, DoublePredicate test) {
    int last = values.length - 1;
    return 1 + IntStream.range(0, last).filter(i -> test.test(values[i])).findFirst().orElse(last);
  }

  /** The greatest relative change in the ratio of an item to the first, once it is stored. */
  static double ratioDrift(StoredList<?> stored) {
    double[] last = stored.activity();
    double drift = 0;
    for (int event = 0; event < stored.eventCount(); event++) {
      double[] then = stored.activityAfter(event);
      for (int i = 1; i < then.length; i++) {
        drift = Math.max(drift, Math.abs(then[i] / then[0] / (last[i] / last[0]) - 1));
      }
    }
    return drift;
  }

  /** The greatest relative difference between two patterns. */
  static double difference(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(i -> Math.abs(one[i] / other[i] - 1))
        .max()
        .orElseThrow();
  }

  /** Cells as a reader counts them. */
  static String fromOne(int[] cells) {
    return joined(Arrays.stream(cells).map(cell -> cell + 1).boxed().toList());
  }

  static String joined(List<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
