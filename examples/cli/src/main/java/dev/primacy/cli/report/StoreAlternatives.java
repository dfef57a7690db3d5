package dev.primacy.cli.report;

import dev.primacy.figures.StoreFigures;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import dev.primacy.store.Gradient;
import dev.primacy.store.Presentation;
import dev.primacy.store.Store;
import dev.primacy.store.Store.Variant;
import dev.primacy.store.StoredList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The figures of STORE 2A, 2B and 2C. The paper's text gives no parameter values for them. */
final class StoreAlternatives {
  private static final int LENGTH = 8;
  private static final int TIMINGS = 5;

  private StoreAlternatives() {}

  /** An item every 50 time units, each on for 10 to 40 of them. */
  static Presentation<Integer> unevenlyTimed(int length, int run) {
    Random random = Seeds.random(1, run);
    Presentation<Integer> list = Presentation.empty();
    for (int item : Patterns.list(length)) {
      double on = 10 + 30 * random.nextDouble();
      list = list.then(item).lasting(on).pausing(50 - on);
    }
    return list;
  }

  static Exhibit pooled() {
    Plot early = Plot.of("list position", "activity").title("Early bows");
    Plot late = Plot.of("list position", "activity").title("Late bows");
    List<Integer> bows = new ArrayList<>();
    int sameOrder = 0;
    boolean oneBow = true;
    double[] gains = {0.1, 0.2, 0.3, 0.4, 0.55, 0.7, 0.85};
    for (double gain : gains) {
      Store memory = Store.builder(Variant.STORE_2A).set("A", gain).build();
      StoredList<Integer> stored = memory.store(unevenlyTimed(LENGTH, bows.size()));
      List<Integer> even = memory.store(Patterns.list(LENGTH)).recall();
      for (int run = 0; run < TIMINGS; run++) {
        var timed = unevenlyTimed(LENGTH, bows.size() + run * gains.length);
        sameOrder += memory.store(timed).recall().equals(even) ? 1 : 0;
      }
      oneBow &= fallsThenRises(stored);
      (bows.size() < 4 ? early : late).add(curve("A = " + Numbers.text(gain), stored));
      bows.add(stored.bowPosition());
    }
    return new Exhibit("Figure 12", "STORE 2A bows at any position")
        .plot(early, late)
        .caption(
            "Eight items, each on for a random time from 10 to 40. B is 0.9. The values of A and B"
                + " are ours, chosen to move the bow along the list.")
        .command("./primacy store --variant 2A --set A=0.4 1 2 3 4 5 6 7 8")
        .claim(
            Claim.of(
                "The bow can occur at any position.",
                oneBow && bows.containsAll(Patterns.list(LENGTH - 1).subList(1, LENGTH - 1)),
                "The least active of the eight items are at positions %s, and %s.",
                Patterns.joined(bows),
                oneBow
                    ? "every curve falls to there and then rises"
                    : "some curve has more than one bow"))
        .claim(
            Claim.of(
                "Random durations do not affect the order of storage.",
                sameOrder == gains.length * TIMINGS,
                "%d of %d lists are recalled in the same order as with even timing.",
                sameOrder,
                gains.length * TIMINGS));
  }

  static Exhibit simultaneous() {
    var exhibit = new Exhibit("Figure 13", "STORE 2B takes several items at once");
    Store memory = Store.builder(Variant.STORE_2B).build();
    double inequality = 0;
    double drift = 0;
    int primacies = 0;
    int[][] groupings = {{1, 1, 1, 1, 1, 1, 1, 1}, {2, 2, 2, 2}, {2, 1, 3, 2}, {3, 1, 3, 1}};
    for (int[] sizes : groupings) {
      Presentation<Integer> list = Presentation.empty();
      for (int size : sizes) {
        int first = list.items().size();
        list = list.thenTogether(Patterns.list(LENGTH).subList(first, first + size));
      }
      StoredList<Integer> stored = memory.store(list);
      double[] x = stored.activity();
      int first = 0;
      for (int size : sizes) {
        var group = Arrays.stream(x, first, first + size).summaryStatistics();
        inequality = Math.max(inequality, group.getMax() - group.getMin());
        first += size;
      }
      drift = Math.max(drift, Patterns.ratioDrift(stored));
      primacies += stored.gradient() == Gradient.PRIMACY ? 1 : 0;
      String title =
          sizes.length == LENGTH
              ? "One by one"
              : "Groups of " + Patterns.joined(Arrays.stream(sizes).boxed().toList());
      exhibit.plot(StoreFigures.growth(stored).title(title));
    }
    return exhibit
        .caption(
            "Bars are the final pattern; each line is the pattern after an earlier group. The values"
                + " A = 2 and B = 0.9 are ours.")
        .command("./primacy store --variant 2B --together 1-2,4-6,7-8 1 2 3 4 5 6 7 8")
        .claim(
            Claim.of(
                "Simultaneous items get identical activities, within a primacy gradient.",
                inequality < 1e-9 && primacies == groupings.length,
                "The greatest difference within a group is %s, and %d of %d patterns are primacy"
                    + " gradients.",
                Numbers.text(inequality),
                primacies,
                groupings.length))
        .claim(
            Claim.of(
                "Invariance holds even when items do not arrive one by one.",
                drift < 1e-6,
                "No ratio changes by more than %.0e of its value.",
                drift));
  }

  static Exhibit fallingFeedback() {
    Plot patterns = Plot.of("list position", "activity").title("The stored patterns");
    Plot feedback = Plot.of("items stored", "feedback f(y) = K − εy").title("The gain on them");
    List<Integer> bows = new ArrayList<>();
    List<Integer> crossings = new ArrayList<>();
    boolean oneBow = true;
    for (double fall : new double[] {0.25, 0.3, 0.4, 0.5, 0.8}) {
      Store memory = Store.builder(Variant.STORE_2C).set("eps", fall).build();
      StoredList<Integer> stored = memory.store(Patterns.list(LENGTH));
      double k = memory.parameters().get("K");
      double[] gain = Arrays.stream(Patterns.totals(stored)).map(y -> k - fall * y).toArray();
      String name = "ε = " + Numbers.text(fall);
      patterns.add(curve(name, stored));
      feedback.add(Series.line(name, gain).withMarkers());
      bows.add(stored.bowPosition());
      oneBow &= fallsThenRises(stored);
      crossings.add(Patterns.firstWhere(gain, f -> f < 1));
    }
    return new Exhibit("Figure 14", "STORE 2C bows where its feedback falls below 1")
        .plot(patterns, feedback.threshold(1, ""))
        .caption("Eight items. The values A = 0.1, K = 1.2 and those of ε are ours.")
        .command("./primacy store --variant 2C --set eps=0.4 1 2 3 4 5 6 7 8")
        .claim(
            Claim.of(
                "The bow can lie at various positions, according to where f(y) falls below 1.",
                oneBow && bows.equals(crossings) && bows.stream().distinct().count() > 2,
                "The least active items are at positions %s. The gain falls below 1 after %s items.",
                Patterns.joined(bows),
                Patterns.joined(crossings)));
  }

  private static boolean fallsThenRises(StoredList<?> stored) {
    double[] x = stored.activity();
    return IntStream.range(1, x.length)
        .allMatch(i -> i < stored.bowPosition() ? x[i] < x[i - 1] : x[i] > x[i - 1]);
  }

  private static Series curve(String name, StoredList<?> stored) {
    return Series.line(name, stored.activity()).withMarkers();
  }
}
