package dev.primacy.cli.report;

import dev.primacy.figures.StoreFigures;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import dev.primacy.store.Gradient;
import dev.primacy.store.Store;
import dev.primacy.store.Store.Variant;
import dev.primacy.store.StoredList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The section of Bradski, Carpenter and Grossberg (1994), and its figures of STORE 0 and 2. */
final class StoreSection {
  private static final List<Integer> SEVEN = Patterns.list(7);
  private static final int TIMINGS = 10;

  private StoreSection() {}

  static Section section() {
    return new Section(
            "STORE",
            "Bradski, Carpenter and Grossberg (1994), STORE working memory networks for storage and"
                + " recall of arbitrary temporal sequences",
            "A list is held as a gradient of activity, and the most active item is recalled first."
                + " A new item rescales the stored ones without changing their ratios.")
        .add("gradients", StoreSection::gradients)
        .add("timing", StoreSection::timing)
        .add("decay", StoreSection::decay)
        .add("winner-take-all", StoreRepeats::winnerTakeAll)
        .add("repeats", StoreRepeats::lists)
        .add("gradient-shift", StoreRepeats::gradientShift)
        .add("2a", StoreAlternatives::pooled)
        .add("2b", StoreAlternatives::simultaneous)
        .add("2c", StoreAlternatives::fallingFeedback);
  }

  private static Store oneLayer(double gain, double on) {
    return Store.builder(Variant.STORE_0).inputGain(gain).timing(on, 0.75).build();
  }

  private static Exhibit gradients() {
    var exhibit = new Exhibit("Figure 3a", "One layer stores recency, a bow or primacy");
    Plot totals =
        Plot.of("items stored", "total activity").title("Total activity is bounded").size(560, 280);
    List<StoredList<Integer>> runs = new ArrayList<>();
    double shortfall = 0;
    boolean rising = true;
    for (double gain : new double[] {1.3, 0.3, 0.04}) {
      Store memory = oneLayer(gain, 0.75);
      runs.add(memory.store(SEVEN));
      exhibit.plot(
          StoreFigures.growth(runs.get(runs.size() - 1)).title("A = " + Numbers.text(gain)));
      double[] total = Patterns.totals(memory.store(Patterns.list(14)));
      double limit = (1 + Math.sqrt(1 + 4 * gain)) / 2;
      rising &= IntStream.range(1, total.length).allMatch(i -> total[i] > total[i - 1] - 1e-8);
      shortfall = Math.max(shortfall, Math.abs(1 - total[total.length - 1] / limit));
      totals.add(Series.line("A = " + Numbers.text(gain), total).withMarkers());
      totals.threshold(limit, "");
    }
    List<Gradient> shapes = runs.stream().map(StoredList::gradient).toList();
    double drift = runs.stream().mapToDouble(Patterns::ratioDrift).max().orElseThrow();
    return exhibit
        .plot(totals)
        .caption(
            "STORE 0 with seven items, each on for 0.75. Bars are the final pattern; each line is"
                + " the pattern after an earlier item. Dashed lines are the limits of Eq. 6.")
        .command("./primacy store --variant 0 --set A=0.3 1 2 3 4 5 6 7")
        .claim(
            Claim.of(
                "A = 1.3 gives recency, A = 0.3 a bow at position 4, and A = 0.04 primacy.",
                shapes.equals(List.of(Gradient.RECENCY, Gradient.BOWED, Gradient.PRIMACY))
                    && runs.get(1).bowPosition() == 4,
                "The gradients are %s. With A = 0.3 the least active item is at position %d.",
                Patterns.joined(shapes).toLowerCase(Locale.ROOT),
                runs.get(1).bowPosition()))
        .claim(
            Claim.of(
                "Invariance: new items leave the ratios among stored items unchanged.",
                drift < 1e-6,
                "No ratio changes by more than %.0e of its value.",
                drift))
        .claim(
            Claim.of(
                "Normalization: total activity rises towards the limit of Eq. 6.",
                rising && shortfall < 0.001,
                "After 14 items every total is within %.3f%% of its limit.",
                100 * shortfall));
  }

  private static Exhibit timing() {
    Plot one = Plot.of("list position", "activity").title("STORE 0: timing moves the bow");
    List<Integer> bows = new ArrayList<>();
    for (double on : new double[] {0.3, 0.75, 1.2}) {
      StoredList<Integer> stored = oneLayer(0.3, on).store(SEVEN);
      bows.add(stored.bowPosition());
      one.add(Series.line("on for " + Numbers.text(on), stored.activity()).withMarkers());
    }
    Store twoLayers = Store.builder(Variant.STORE_1).inputGain(0.3).build();
    double[] even = twoLayers.store(SEVEN).activity();
    double[] uneven = twoLayers.store(StoreAlternatives.unevenlyTimed(7, 0)).activity();
    Plot two =
        Plot.of("list position", "activity")
            .title("STORE 1: timing hardly matters")
            .add(Series.line("on for 25", even))
            .add(Series.points("on for 10 to 40, at random", uneven));
    return new Exhibit(
            "Figure 3b and Section 4", "A second layer guards the pattern against timing")
        .plot(one, two)
        .caption(
            "Seven items with A = 0.3. In STORE 1 an item starts every 50 time units. The paper gives no A for that run, so we try the three of Figure 3a.")
        .command("./primacy store --variant 0 --set A=0.3 --on 1.2 1 2 3 4 5 6 7")
        .claim(
            Claim.of(
                "STORE 0 bows at positions 7, 4 and 2 when items last 0.3, 0.75 and 1.2.",
                bows.equals(List.of(7, 4, 2)),
                "The least active items are at positions %s.",
                Patterns.joined(bows)))
        .claim(
            ignoresTiming(
                "In STORE 1 with A = 1.3 or 0.3, durations from 10 to 40 do not affect the stored pattern.",
                1.3,
                0.3))
        .claim(
            ignoresTiming(
                "In STORE 1 with A = 0.04, durations from 10 to 40 do not affect the stored primacy gradient.",
                0.04));
  }

  private static Claim ignoresTiming(String text, double... gains) {
    double difference = 0;
    int sameOrder = 0;
    for (double gain : gains) {
      Store memory = Store.builder(Variant.STORE_1).inputGain(gain).build();
      StoredList<Integer> even = memory.store(SEVEN);
      for (int run = 0; run < TIMINGS; run++) {
        StoredList<Integer> uneven = memory.store(StoreAlternatives.unevenlyTimed(7, run));
        difference = Math.max(difference, Patterns.difference(even.activity(), uneven.activity()));
        sameOrder += uneven.recall().equals(even.recall()) ? 1 : 0;
      }
    }
    return Claim.of(
        text,
        difference < 0.001,
        "An activity differs by up to %.3f%% from that with even timing, and we allow 0.1%%. The order of recall is the same for %d of %d random timings.",
        100 * difference,
        sameOrder,
        gains.length * TIMINGS);
  }

  private static Exhibit decay() {
    var exhibit = new Exhibit("Figure 4", "Decay moderates the gradient");
    List<Integer> simulated = new ArrayList<>();
    List<Integer> predicted = new ArrayList<>();
    List<Double> steepness = new ArrayList<>();
    boolean recency = true;
    for (double gain : new double[] {0.02, 0.1, 0.3}) {
      Plot plot = Patterns.panel("A = " + Numbers.text(gain), "list position", "share of total");
      for (double decay : new double[] {0, 0.35, 0.7, 1}) {
        StoredList<Integer> stored =
            Store.builder().inputGain(gain).decay(decay).build().store(SEVEN);
        double[] x =
            Arrays.stream(stored.activity()).map(a -> a / stored.totalActivity()).toArray();
        plot.add(Series.line("B = " + Numbers.text(decay), x).withMarkers());
        simulated.add(stored.bowPosition());
        predicted.add(Patterns.firstWhere(Patterns.totals(stored), total -> total >= 1 - decay));
        recency &= decay < 1 || stored.gradient() == Gradient.RECENCY;
        if (gain == 0.02) {
          steepness.add(x[0] / x[x.length - 1]);
        }
      }
      exhibit.plot(plot.logY().yRange(0.015, 1));
    }
    return exhibit
        .caption(
            "STORE 2 after seven items, divided by its total activity, on a logarithmic axis."
                + " B = 0 is STORE 1. The values"
                + " of A and B are ours.")
        .command("./primacy store --set A=0.1,B=0.7 1 2 3 4 5 6 7")
        .claim(
            Claim.of(
                "Decay B smooths out the steep primacy gradient of STORE 1.",
                IntStream.range(1, 3).allMatch(i -> steepness.get(i) < steepness.get(i - 1))
                    && steepness.get(2) > 1,
                "With A = 0.02 the first item is %.1f, %.1f and %.1f times as active as the last, for"
                    + " B = 0, 0.35 and 0.7.",
                steepness.get(0),
                steepness.get(1),
                steepness.get(2)))
        .claim(
            Claim.of(
                "The bow lies at the first position where total activity reaches 1 − B (Eq. 23), so"
                    + " B ≥ 1 gives recency.",
                simulated.equals(predicted) && recency,
                "The twelve curves are lowest at %s. Eq. 23 gives %s. Those with B = 1 %s.",
                Patterns.joined(simulated),
                Patterns.joined(predicted),
                recency ? "rise throughout" : "do not all rise"));
  }
}
