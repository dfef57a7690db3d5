package dev.primacy.cli.report;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import dev.primacy.store.Gradient;
import dev.primacy.store.Store;
import dev.primacy.store.Store.Variant;
import dev.primacy.store.StoredList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The figures of STORE 3, which gives each repeat of an item a cell of its own. */
final class StoreRepeats {
  private static final int REPEATS = 7;
  private static final double THRESHOLD = 0.5;
  // The interval that the paper's Figure 7a shows.
  private static final double QUICK = 0.06;
  private static final String STRONG_INHIBITION =
      "The inhibition E is 2000. We could not read the values of the paper's Table 1 and use those"
          + " of Table 2, but with its E = 8 every repeat falls on the same cell.";
  private static final String INSTANT_COUNT =
      "The inhibitory integrator steps up at once at an item's onset, where Eqs. 28 and 29 ramp it"
          + " over 0.1 time units. The slice makes its choice sooner than that.";

  /** The cells of a slice in the first 0.1 time units of a presentation, and in all the rest. */
  private record Choice(Recording onset, Recording rest) {
    boolean passes(int cell) {
      return Math.max(Patterns.peak(onset, cell), Patterns.peak(rest, cell)) > THRESHOLD;
    }
  }

  private StoreRepeats() {}

  static Exhibit winnerTakeAll() {
    Store memory = Store.withRepeats().build();
    Choice choice = choice(memory, 1);
    StoredList<String> stored = repeated(memory);
    return new Exhibit("Figure 7", "A winner-take-all slice separates repeats")
        .plot(competition("The first presentation", choice.onset), repeats(stored))
        .caption(
            "One item feeds a slice of seven cells, through paths whose strengths fall from 0.9 at"
                + " cell 1 to 0.3 at cell 7. The paper draws them at random, and its strongest is"
                + " at cell 5. Our copy of its Table 1 has no values, so the others are those of Table 2.")
        .claim(
            onlyWinner(
                "The cell with the strongest path wins within 0.06 time units, and it alone passes the threshold.",
                choice,
                0,
                QUICK))
        .claim(sevenRepeats(stored).withChange(STRONG_INHIBITION))
        .command("./primacy store --variant 3-wta A A A A A A A");
  }

  static Exhibit gradientShift() {
    Store memory = Store.builder(Variant.STORE_3_PGS).build();
    Choice choice = choice(memory, 5);
    StoredList<String> stored = repeated(memory);
    return new Exhibit("Figure 11", "A shifting gradient separates repeats")
        .plot(competition("The fifth presentation", choice.onset), repeats(stored))
        .caption(
            "With each repeat, inhibition reaches one cell further along the slice. The parameters"
                + " are those of the paper's Table 2.")
        .claim(
            onlyWinner("At the fifth presentation, cell 5 wins the competition.", choice, 4, 0.1)
                .withChange(INSTANT_COUNT))
        .claim(sevenRepeats(stored).withChange(INSTANT_COUNT))
        .command("./primacy store --variant 3-pgs A A A A A A A");
  }

  static Exhibit lists() {
    var exhibit = new Exhibit("Figure 8", "Lists with repeated items");
    Store memory = Store.withRepeats().build();
    List<String> recalls = new ArrayList<>();
    boolean inOrder = true;
    for (String text : List.of("A B A C B D", "B A N A N A", "A A B B A C C")) {
      List<String> items = List.of(text.split(" ", -1));
      StoredList<String> stored = memory.store(items);
      List<String> recall = stored.recall();
      inOrder &= recall.equals(items);
      recalls.add(String.join(" ", recall));
      exhibit.plot(
          Patterns.panel(text, "item, in order of presentation", "activity")
              .xCategories(items)
              .add(Series.bars("", stored.activity())));
    }
    return exhibit
        .caption("STORE 3 with the winner-take-all preprocessor. The lists are ours.")
        .command("./primacy store B A N A N A")
        .claim(
            Claim.of(
                    "The activities encode the order of a list with repeats.",
                    inOrder,
                    "A rehearsal wave reads out %s.",
                    Patterns.joined(recalls))
                .withChange(STRONG_INHIBITION));
  }

  private static Choice choice(Store memory, int presentation) {
    var net = Network.builder();
    var input = net.input("input", 1);
    memory.addTo(net, "memory", input);
    Network network = net.build();
    Term slice =
        network.variables().stream()
            .filter(variable -> variable.name().equals("memory.w"))
            .findFirst()
            .orElseThrow();
    var simulation = network.simulate(Integrator.exponentialMidpoint(0.002));
    simulation.present(input, Stimulus.sequence(25, 25, new int[presentation]));
    simulation.run(50.0 * (presentation - 1));
    simulation.integrateWith(Integrator.exponentialMidpoint(0.0001));
    var probe = simulation.record(slice, 0.0005);
    simulation.run(0.1);
    probe.stop();
    simulation.integrateWith(Integrator.exponentialMidpoint(0.002));
    var rest = simulation.record(slice, 0.01);
    simulation.run(24.9);
    return new Choice(probe.recording(), rest.recording());
  }

  private static Plot competition(String title, Recording slice) {
    double[] times = slice.times();
    double[] sinceOnset = Arrays.stream(times).map(time -> time - times[0]).toArray();
    Plot plot = Plot.of("time from onset", "activity w in the slice").title(title).yRange(0, 1.05);
    for (int cell = 0; cell < slice.size(); cell++) {
      plot.add(Series.line((cell == 0 ? "cell " : "") + (cell + 1), sinceOnset, slice.trace(cell)));
    }
    return plot.threshold(THRESHOLD, "threshold T");
  }

  private static Claim onlyWinner(String text, Choice choice, int expected, double within) {
    int[] passing = IntStream.range(0, REPEATS).filter(choice::passes).toArray();
    double[] times = choice.onset.times();
    double[] winner = choice.onset.trace(expected);
    double time =
        IntStream.range(0, times.length)
            .filter(k -> winner[k] > THRESHOLD)
            .mapToDouble(k -> times[k] - times[0])
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    return Claim.of(
        text,
        Arrays.equals(passing, new int[] {expected}) && time <= within,
        "Passing the threshold while the item is on: cell %s. Cell %d does so after %.3f time units.",
        Patterns.fromOne(passing),
        expected + 1,
        time);
  }

  private static StoredList<String> repeated(Store memory) {
    return memory.store(Collections.nCopies(REPEATS, "A"));
  }

  private static Plot repeats(StoredList<String> stored) {
    int[] cells = stored.repeatCells();
    double[][] rows = new double[REPEATS][REPEATS];
    for (int event = 0; event < REPEATS; event++) {
      double[] activity = stored.activityAfter(event);
      for (int repeat = 0; repeat <= event; repeat++) {
        rows[event][cells[repeat]] = activity[repeat];
      }
    }
    return Plot.heatMap("cell of the slice", "presentations so far", "activity x", rows)
        .title("Working memory over seven repeats");
  }

  private static Claim sevenRepeats(StoredList<String> stored) {
    int[] cells = stored.repeatCells();
    boolean falling = stored.gradient() == Gradient.PRIMACY;
    return Claim.of(
        "Seven repeats of an item are stored in seven different cells, in order.",
        Arrays.equals(cells, IntStream.range(0, REPEATS).toArray()) && falling,
        "They go to cells %s, and their activities %s.",
        Patterns.fromOne(cells),
        falling ? "fall from first to last" : "do not fall throughout");
  }
}
