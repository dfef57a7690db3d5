package dev.primacy.cli.report;

import static dev.primacy.cli.report.MaskingFieldSection.REPAIRS;
import static dev.primacy.cli.report.MaskingFieldSection.cellsFor;
import static dev.primacy.cli.report.MaskingFieldSection.holdsJust;
import static dev.primacy.cli.report.MaskingFieldSection.list;
import static dev.primacy.cli.report.MaskingFieldSection.race;

import dev.primacy.maskingfield.Chunk;
import dev.primacy.maskingfield.Epoch;
import dev.primacy.maskingfield.InitialWeights;
import dev.primacy.maskingfield.Learner;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.maskingfield.Preset;
import dev.primacy.maskingfield.Recognition;
import dev.primacy.maskingfield.RecordedTrial;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Learning in the Masking Field. A list teaches only the cell that wins it, so the long runs
 * present just the lists that a figure is about, and their rivals for the same cells.
 */
final class ChunkLearningExhibits {
  private static final int PAPER_EPOCHS = 442;
  private static final int FAST_EPOCHS = 200;
  private static final int SUPERVISED_EPOCHS = 40;
  private static final double CONVERGED = 0.002;
  private static final String FASTER = "The learning rate is 0.3, where the paper prints 0.001.";
  private static final String SUPERVISED_RATE =
      "The paper prints no rate for supervised learning; ours is 3. " + REPAIRS;

  private final Preset preset;

  ChunkLearningExhibits(Preset preset) {
    this.preset = preset;
  }

  List<Exhibit> unsupervised() {
    MaskingField printed = full(3).build();
    MaskingField field = printed.toBuilder().learningRate(0.3).build();
    List<List<String>> triples = List.of(list("1-2-3"), list("3-2-1"));
    List<Epoch> slow = printed.unsupervisedLearner().learn(triples.subList(0, 1), PAPER_EPOCHS);
    List<Epoch> fast = field.unsupervisedLearner().learn(triples, FAST_EPOCHS);
    Exhibit convergence =
        new Exhibit("Figure 11", "Weights converge on the stored pattern")
            .plot(
                weights(field, slow, 0).title("List 1-2-3, rate 0.001").size(380, 300),
                weights(field, fast, 0).title("List 1-2-3, rate 0.3").size(380, 300),
                weights(field, fast, 1).title("List 3-2-1, rate 0.3").size(380, 300))
            .caption(
                "The winner's weights in a balanced field of 15 cells, which hears only the lists"
                    + " shown. Dashed lines are the stored pattern, scaled to sum to 1.")
            .claim(converges("At the printed rate, the weights converge in 442 epochs.", slow))
            .claim(
                converges("Without a teacher, the weights converge on the pattern.", fast)
                    .withChange(FASTER));
    return List.of(convergence, finalWeights());
  }

  private Exhibit finalWeights() {
    MaskingField field = full(4).learningRate(0.3).build();
    List<List<String>> lists =
        ordersOfFour(field).stream().filter(list -> list.get(0).equals("1")).toList();
    List<Epoch> epochs = field.unsupervisedLearner().learn(lists, FAST_EPOCHS / 2);
    Plot plot =
        Plot.of("list", "weight")
            .xCategories(lists.stream().map(l -> String.join("-", l)).toList());
    for (String item : lists.get(0)) {
      List<Recognition> trials = last(epochs).trials();
      plot.add(
          Series.bars("item " + item, trials.stream().mapToDouble(t -> weight(t, item)).toArray()));
    }
    return new Exhibit("Figure 12", "Each order has its own weights")
        .plot(plot)
        .caption("The final weights for the six orders that start with item 1, among 64 cells.")
        .claim(
            converges("Each of the six chunks learns the gradient of its order.", epochs)
                .withChange(FASTER));
  }

  Exhibit capacity() {
    long balanced = distinct(full(5).build().unsupervisedLearner());
    long unbalanced = distinct(unbalanced().unsupervisedLearner());
    return new Exhibit("Section 7.2", "How many of 205 lists get their own chunk")
        .plot(
            Plot.bars(
                    "initial weights",
                    "distinct chunks",
                    List.of("balanced", "unbalanced"),
                    (double) balanced,
                    (double) unbalanced)
                .threshold(122, "the paper's lowest count"))
        .caption("One epoch of all lists of up to four out of five items, without a teacher.")
        .command("./primacy chunk learn --items 5 --mode unbalanced --epochs 1")
        .claim(
            Claim.of(
                    "With balanced initial weights, every list has its own chunk.",
                    balanced == 205,
                    "%d distinct chunks. Symmetry gives this before any learning.",
                    balanced)
                .withChange(REPAIRS))
        .claim(
            Claim.of(
                "With unbalanced weights, 122 to 135 lists do.",
                unbalanced >= 122 && unbalanced <= 135,
                "%d distinct chunks.",
                unbalanced));
  }

  List<Exhibit> supervised() {
    MaskingField field = unbalanced();
    List<List<String>> lists = ordersOfFour(field);
    List<String> reversed = lists.get(lists.size() - 1);
    int[] cells = cellsFor(field, reversed);
    Learner learner = field.supervisedLearner();
    var search = new Exhibit("Figure 13", "Reset searches for a free chunk");
    List<Epoch> epochs = new ArrayList<>();
    for (int epoch = 1; epoch <= SUPERVISED_EPOCHS; epoch++) {
      if (epoch == 1 || epoch == 4 || epoch == 15) {
        // A copy goes through the same epoch, so that its last trial can be watched.
        Learner copy = learner.field().supervisedLearner();
        copy.learn(lists.subList(0, lists.size() - 1), 1);
        RecordedTrial trial = copy.record(reversed, cells);
        search.plot(race(trial, cells).title("4-3-2-1, presentation " + epoch));
      }
      epochs.addAll(learner.learn(lists, 1));
    }
    double[] resets = epochs.stream().mapToDouble(Epoch::resets).toArray();
    int lastWithReset =
        IntStream.range(0, resets.length).filter(k -> resets[k] > 0).max().orElse(-1) + 1;
    int converged =
        Patterns.firstWhere(
            epochs.stream().mapToDouble(Epoch::weightError).toArray(), error -> error <= CONVERGED);
    long distinct = distinct(field.supervisedLearner());
    search
        .plot(
            Plot.of("epoch", "resets")
                .add(Series.line("", resets).withMarkers())
                .title("All 24 orders"))
        .caption(
            "An unbalanced field of 205 cells hears the 24 orders of 1-2-3-4. Each grey spike is a"
                + " cell that wins, belongs to another list, and is reset.")
        .command("./primacy chunk learn --items 5 --mode supervised --epochs 40 --plot learn.svg")
        .claim(
            Claim.of(
                    "With reset, all 205 lists get their own chunks.",
                    distinct == 205,
                    "%d distinct chunks in a first epoch of all the lists.",
                    distinct)
                .withChange(REPAIRS))
        .claim(
            Claim.of(
                    "Resets die out long before the weights converge.",
                    resets[0] > 0
                        && 2 * lastWithReset <= converged
                        && last(epochs).weightError() <= CONVERGED,
                    "%.0f resets in epoch 1, and none after epoch %d. The weights need %d epochs.",
                    resets[0],
                    lastWithReset,
                    converged)
                .withChange(SUPERVISED_RATE));
    Exhibit convergence =
        new Exhibit("Figure 14", "Supervised weights converge in 40 epochs")
            .plot(
                weights(field, epochs, 0).title("List 1-2-3-4"),
                weights(field, epochs, lists.size() - 1).title("List 4-3-2-1"))
            .caption("The same run. Dashed lines are the stored pattern, scaled to sum to 1.")
            .claim(
                converges("Each winner's weights reach the pattern of its list.", epochs)
                    .withChange(SUPERVISED_RATE));
    return List.of(search, convergence);
  }

  private MaskingField.Builder full(int items) {
    return MaskingField.full(items).preset(preset).seed(1);
  }

  private MaskingField unbalanced() {
    return full(5).initialWeights(InitialWeights.UNBALANCED).build();
  }

  /** The different cells that win in one epoch, with exactly the items of their lists. */
  private static long distinct(Learner learner) {
    return learner.learn(learner.field().lists(), 1).get(0).trials().stream()
        .flatMap(trial -> trial.winner().filter(c -> holdsJust(c, trial.input())).stream())
        .map(Chunk::cell)
        .distinct()
        .count();
  }

  private static List<List<String>> ordersOfFour(MaskingField field) {
    return IntStream.of(cellsFor(field, list("1-2-3-4")))
        .mapToObj(cell -> field.chunks().get(cell).symbols())
        .toList();
  }

  private static Claim converges(String text, List<Epoch> epochs) {
    Epoch last = last(epochs);
    return Claim.of(
        text,
        last.weightError() <= CONVERGED && last.distinct() == last.trials().size(),
        "The worst weight is off by %.3f after one epoch, and by %.2g after %d.",
        epochs.get(0).weightError(),
        last.weightError(),
        epochs.size());
  }

  /** The weights of the cell that wins one list, epoch by epoch. */
  private static Plot weights(MaskingField field, List<Epoch> epochs, int trial) {
    List<String> list = epochs.get(0).trials().get(trial).input();
    double[] pattern = field.tunedWeights(list.size());
    Plot plot = Plot.of("epoch", "weight");
    for (String item : list.stream().sorted().toList()) {
      plot.add(
          Series.line(
              "item " + item,
              epochs.stream().mapToDouble(e -> weight(e.trials().get(trial), item)).toArray()));
      plot.threshold(pattern[list.indexOf(item)], "");
    }
    return plot;
  }

  private static double weight(Recognition trial, String item) {
    Chunk winner = trial.winner().orElseThrow();
    return winner.weights()[winner.symbols().indexOf(item)];
  }

  private static Epoch last(List<Epoch> epochs) {
    return epochs.get(epochs.size() - 1);
  }
}
