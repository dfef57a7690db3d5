package dev.primacy.cli.report;

import dev.primacy.kernel.Recording;
import dev.primacy.maskingfield.Chunk;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.maskingfield.Recognition;
import dev.primacy.maskingfield.RecordedTrial;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The Masking Field before learning: its memory, its selectivity and its sense of order. */
final class MaskingFieldSection {
  static final String REPAIRS =
      "Four constants that the paper omits (E, F, L, H) were chosen or found by search, and the"
          + " surrounds leave out a cell's own items and its own signal.";

  private static final List<String> LONGEST = List.of("1", "2", "3", "4");
  // Items and copies of the paper's ten fields.
  private static final int[][] FIELDS = {
    {4, 1}, {4, 2}, {4, 3}, {5, 1}, {5, 2}, {6, 1}, {5, 3}, {7, 1}, {8, 1}, {9, 1}
  };

  private MaskingFieldSection() {}

  static Section section() {
    return new Section(
            "Masking Field",
            "Kazerounian and Grossberg (2014), Real-time learning of predictive recognition"
                + " categories that chunk sequences of items stored in working memory",
            "Cells compete to code a whole list while its items arrive in working memory. Cells for"
                + " longer lists mask those for their parts, and the winner learns the order.")
        .add("gradients", MaskingFieldSection::gradients)
        .add("competition", MaskingFieldSection::competition)
        .add("selectivity", MaskingFieldSection::selectivity)
        .add("order", MaskingFieldSection::order)
        .addAll("unsupervised", ChunkLearningExhibits::unsupervised)
        .add("capacity", ChunkLearningExhibits::capacity)
        .addAll("supervised", ChunkLearningExhibits::supervised);
  }

  static List<String> list(String dashed) {
    return List.of(dashed.split("-", -1));
  }

  /** The cells with exactly the items of a list. */
  static int[] cellsFor(MaskingField field, List<String> list) {
    return field.chunks().stream()
        .filter(chunk -> chunk.symbols().size() == list.size() && chunk.symbols().containsAll(list))
        .mapToInt(Chunk::cell)
        .toArray();
  }

  /** The winner in colour, and the other watched cells in grey. */
  static Plot race(RecordedTrial trial, int[] cells) {
    Plot plot = Plot.of("time", "chunk activity").threshold(0.2, "choice");
    int winner = winner(trial.recognition());
    for (int k = 0; k < cells.length; k++) {
      boolean won = cells[k] == winner;
      Series line =
          Series.line(
              won ? "winner: cell " + (winner + 1) : "rivals",
              trial.cells().times(),
              trial.cells().trace(k));
      plot.add(won ? line.color(0) : line.muted());
    }
    return plot;
  }

  private static Exhibit gradients() {
    MaskingField field = MaskingField.full(3).build();
    var exhibit = new Exhibit("Figure 3", "Order is stored as a primacy gradient");
    List<double[]> stored = new ArrayList<>();
    for (String name : List.of("1-2-3", "3-2-1")) {
      Recording memory = field.record(list(name)).memory();
      stored.add(memory.sample(memory.sampleCount() - 1));
      Plot plot = Plot.of("time", "activity").xRange(0, 6).title("List " + name);
      for (int item = 1; item <= 3; item++) {
        int position = list(name).indexOf(String.valueOf(item));
        plot.add(Series.line("item " + item, memory.times(), memory.trace(position)));
      }
      exhibit.plot(plot);
    }
    double[] x = stored.get(0);
    return exhibit
        .caption("STORE 2 takes in three items, each on for 0.75 time units and then off as long.")
        .claim(
            Claim.of(
                    "Earlier items are stored with more activity, whichever items they are.",
                    stored.stream().allMatch(each -> each[0] > each[1] && each[1] > each[2]),
                    "The items of 1-2-3 end at %.4f, %.4f and %.4f.",
                    x[0],
                    x[1],
                    x[2])
                .withChange(
                    "In Eq. 2 a cell is inhibited by the total activity, as in Eqs. 4 and 5."));
  }

  private static Exhibit competition() {
    MaskingField field = MaskingField.full(4).seed(1).build();
    var exhibit = new Exhibit("Figures 6 to 8", "A chunk of the right size wins");
    List<RecordedTrial> trials = new ArrayList<>();
    double mostOfPairs = Double.NEGATIVE_INFINITY;
    for (int length = 2; length <= 4; length++) {
      List<String> list = LONGEST.subList(0, length);
      RecordedTrial trial = field.record(list, IntStream.range(0, field.size()).toArray());
      trials.add(trial);
      Plot plot = Patterns.panel("List " + String.join("-", list), "time", "highest activity");
      for (int size = 1; size <= 4; size++) {
        plot.add(Series.line(size + "-chunks", trial.cells().times(), highest(field, trial, size)));
      }
      exhibit.plot(plot.threshold(0.2, "choice"));
      if (length > 2) {
        mostOfPairs = Math.max(mostOfPairs, highestAfterSecondItem(field, trial));
      }
    }
    return exhibit
        .caption("The most active cell of each size, in a field of 64 cells, without learning.")
        .claim(
            Claim.of(
                    "A chunk with the items of the list wins, and quenches all other cells.",
                    trials.stream().allMatch(RecordedTrial::selective),
                    "That happens for %d of 3 lists; the winners end at %.3f or more.",
                    trials.stream().filter(RecordedTrial::selective).count(),
                    trials.stream().mapToDouble(RecordedTrial::finalActivity).min().orElseThrow())
                .withChange(REPAIRS))
        .claim(
            Claim.of(
                "On the way, 2-chunks are active and take the lead once the second item is stored.",
                mostOfPairs > 0,
                "In the longer lists, no 2-chunk is above %.2f after the second item: the first"
                    + " item's chunk has pushed them all down.",
                mostOfPairs));
  }

  private static double[] highest(MaskingField field, RecordedTrial trial, int size) {
    int[] cells =
        field.chunks().stream()
            .filter(c -> c.symbols().size() == size)
            .mapToInt(Chunk::cell)
            .toArray();
    Recording ofSize = trial.cells().select(cells);
    return IntStream.range(0, ofSize.sampleCount())
        .mapToDouble(k -> Arrays.stream(ofSize.sample(k)).max().orElseThrow())
        .toArray();
  }

  private static double highestAfterSecondItem(MaskingField field, RecordedTrial trial) {
    double[] times = trial.cells().times();
    double[] pairs = highest(field, trial, 2);
    return IntStream.range(0, times.length)
        .filter(k -> times[k] >= 1.5)
        .mapToDouble(k -> pairs[k])
        .max()
        .orElseThrow();
  }

  private static Exhibit selectivity() {
    double[] sizes = new double[FIELDS.length];
    double[][] times = new double[LONGEST.size()][FIELDS.length];
    int selective = 0;
    for (int k = 0; k < FIELDS.length; k++) {
      MaskingField field = MaskingField.full(FIELDS[k][0]).copies(FIELDS[k][1]).seed(1).build();
      sizes[k] = field.size();
      for (int length = 1; length <= LONGEST.size(); length++) {
        RecordedTrial trial = field.record(LONGEST.subList(0, length), 0);
        times[length - 1][k] = trial.recognition().time();
        selective += trial.selective() ? 1 : 0;
      }
    }
    Plot plot = Plot.of("cells in the field", "time of choice").logX().yRange(0, 10);
    for (int length = 1; length <= LONGEST.size(); length++) {
      String name = "list " + String.join("-", LONGEST.subList(0, length));
      plot.add(Series.line(name, sizes, times[length - 1]).withMarkers());
    }
    return new Exhibit("Section 7.1", "Selectivity from 64 to 3,609 cells")
        .plot(plot)
        .caption("Six fields of 4 to 9 items, and four with redundant copies of each cell.")
        .claim(
            Claim.of(
                    "With one set of parameters, every field chooses a chunk of the right size.",
                    selective == 40,
                    "%d of 40 trials are selective.",
                    selective)
                .withChange(REPAIRS + " H is 30,000 times the number of cells."));
  }

  private static Exhibit order() {
    MaskingField field = MaskingField.full(5).seed(1).build();
    var exhibit = new Exhibit("Figures 9 and 10", "Another order selects another chunk");
    List<Integer> winners = new ArrayList<>();
    for (String name : List.of("1-2-3", "3-2-1", "1-2-3-4", "4-3-2-1")) {
      int[] cells = cellsFor(field, list(name));
      RecordedTrial trial = field.record(list(name), cells);
      winners.add(winner(trial.recognition()) + 1);
      exhibit.plot(race(trial, cells).title("List " + name));
    }
    return exhibit
        .caption("The cells that have the list's items, among 205 with balanced random weights.")
        .claim(
            Claim.of(
                    "Before any learning, a list and its reverse choose different cells.",
                    winners.stream().filter(cell -> cell > 0).distinct().count() == 4,
                    "The four lists choose cells %d, %d, %d and %d.",
                    winners.toArray())
                .withChange(REPAIRS));
  }

  private static int winner(Recognition recognition) {
    return recognition.winner().map(Chunk::cell).orElse(-1);
  }
}
