package dev.primacy.experiments;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What one trial adds to the tally of each {@link Measure}. */
final class Counting {
  private interface Transition {
    void accept(int from, int to, BitSet recalledBefore);
  }

  private Counting() {}

  static void positionCurve(Trial trial, Tally tally) {
    BitSet recalled = recalledItems(trial);
    for (int item = 0; item < trial.length(); item++) {
      tally.chance(item, recalled.get(item));
    }
  }

  static BiConsumer<Trial, Tally> nthRecall(int n) {
    return (trial, tally) -> {
      var earlier = new BitSet();
      for (int response : trial.responses()) {
        if (response < 0 || earlier.get(response)) {
          continue;
        }
        if (earlier.cardinality() == n) {
          remaining(trial, earlier).forEach(item -> tally.chance(item, item == response));
          return;
        }
        earlier.set(response);
      }
    };
  }

  static void lags(Trial trial, Tally tally) {
    transitions(
        trial,
        (from, to, earlier) ->
            remaining(trial, earlier).forEach(item -> tally.chance(item - from, item == to)));
  }

  static void lagRanks(Trial trial, Tally tally) {
    transitions(
        trial,
        (from, to, earlier) -> {
          int rivals = trial.length() - earlier.cardinality() - 1;
          if (rivals > 0) {
            // A farther rival counts 1 and a nearer one 0, so a tie counts a half.
            int lead =
                remaining(trial, earlier)
                    .map(item -> Integer.signum(Math.abs(item - from) - Math.abs(to - from)))
                    .sum();
            tally.add(0, 0.5 + 0.5 * lead / rivals);
          }
        });
  }

  static void recalled(Trial trial, Tally tally) {
    tally.add(0, recalledItems(trial).cardinality());
  }

  static void intrusions(Trial trial, Tally tally) {
    tally.add(0, (int) Arrays.stream(trial.responses()).filter(r -> r == Trial.INTRUSION).count());
  }

  static void repeats(Trial trial, Tally tally) {
    int listItems = (int) Arrays.stream(trial.responses()).filter(r -> r >= 0).count();
    tally.add(0, listItems - recalledItems(trial).cardinality());
  }

  static void accuracy(Trial trial, Tally tally) {
    for (int position = 0; position < trial.length(); position++) {
      tally.chance(position, trial.response(position) == position);
    }
  }

  static void wholeList(Trial trial, Tally tally) {
    tally.chance(0, IntStream.range(0, trial.length()).allMatch(p -> trial.response(p) == p));
  }

  static void transpositions(Trial trial, Tally tally) {
    for (int position = 0; position < trial.length(); position++) {
      int item = trial.response(position);
      if (item >= 0 && item != position) {
        for (int distance = 1; distance <= tally.count.length; distance++) {
          tally.chance(distance, distance == Math.abs(item - position));
        }
      }
    }
  }

  static void latencies(Trial trial, Tally tally) {
    double[] times = trial.responseTimes();
    for (int output = 0; output < times.length; output++) {
      if (!Double.isNaN(times[output])) {
        tally.add(output, times[output]);
      }
    }
  }

  static void curveByName(Trial trial, Tally tally) {
    List<String> items = trial.items();
    Set<String> recalled =
        recalledItems(trial).stream().mapToObj(items::get).collect(Collectors.toSet());
    for (int item = 0; item < trial.length(); item++) {
      tally.chance(item, recalled.contains(items.get(item)));
    }
  }

  /** Each value is a chance for every x, and is counted at its own. */
  static void shares(int[] values, Tally tally) {
    for (int value : values) {
      for (int x = tally.first; x < tally.first + tally.count.length; x++) {
        tally.chance(x, x == value);
      }
    }
  }

  private static void transitions(Trial trial, Transition action) {
    var recalled = new BitSet();
    int previous = Trial.OMISSION;
    for (int response : trial.responses()) {
      boolean fresh = response >= 0 && !recalled.get(response);
      if (fresh) {
        if (previous >= 0) {
          action.accept(previous, response, recalled);
        }
        recalled.set(response);
      }
      previous = fresh ? response : Trial.OMISSION;
    }
  }

  private static IntStream remaining(Trial trial, BitSet recalled) {
    return IntStream.range(0, trial.length()).filter(item -> !recalled.get(item));
  }

  private static BitSet recalledItems(Trial trial) {
    var recalled = new BitSet();
    for (int response : trial.responses()) {
      if (response >= 0) {
        recalled.set(response);
      }
    }
    return recalled;
  }
}
