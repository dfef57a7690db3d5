package dev.primacy.cli.report;

import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.maskingfield.Chunk;
import dev.primacy.maskingfield.Lead;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.maskingfield.Preset;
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

  private static final String SEQUENTIAL =
      "Only unprinted constants change: F is 0.014, L is 3,000, and H is 1,000,000 times the"
          + " number of cells.";
  private static final List<String> LONGEST = List.of("1", "2", "3", "4");
  // The preset's search saw the seeds 1 to 10.
  private static final long UNSEEN_SEED = 101;
  // Items and copies of the paper's ten fields.
  private static final int[][] FIELDS = {
    {4, 1}, {4, 2}, {4, 3}, {5, 1}, {5, 2}, {6, 1}, {5, 3}, {7, 1}, {8, 1}, {9, 1}
  };

  private MaskingFieldSection() {}

  static Section section() {
    var learning = new ChunkLearningExhibits(Preset.DEFAULT);
    return new Section(
            "Masking Field",
            "Kazerounian and Grossberg (2014), Real-time learning of predictive recognition"
                + " categories that chunk sequences of items stored in working memory",
            "Cells compete to code a whole list while its items arrive in working memory. Cells for"
                + " longer lists mask those for their parts, and the winner learns the order.")
        .add("gradients", MaskingFieldSection::gradients)
        .addAll(
            "competition",
            () -> List.of(competition(Preset.DEFAULT), competition(Preset.SEQUENTIAL)))
        .add("selectivity", MaskingFieldSection::selectivity)
        .add("order", () -> order(Preset.DEFAULT))
        .addAll("unsupervised", learning::unsupervised)
        .add("capacity", learning::capacity)
        .addAll("supervised", learning::supervised)
        .add("growth", FieldReconstructions::growth)
        .add("span", FieldReconstructions::span)
        .add("word-length", FieldReconstructions::wordLength);
  }

  /** The first item of a list, the first two, and so on to the whole. */
  static List<List<String>> beginnings(List<String> list) {
    return IntStream.rangeClosed(1, list.size()).mapToObj(n -> list.subList(0, n)).toList();
  }

  /** Whether a cell has exactly the items of a list. */
  static boolean holdsJust(Chunk chunk, List<String> list) {
    return chunk.symbols().size() == list.size() && chunk.symbols().containsAll(list);
  }

  static List<String> list(String dashed) {
    return List.of(dashed.split("-", -1));
  }

  /** The cells with exactly the items of a list. */
  static int[] cellsFor(MaskingField field, List<String> list) {
    return field.chunks().stream()
        .filter(chunk -> holdsJust(chunk, list))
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

  private static Exhibit competition(Preset preset) {
    MaskingField field = MaskingField.full(4).preset(preset).seed(UNSEEN_SEED).build();
    boolean sequential = preset == Preset.SEQUENTIAL;
    var exhibit =
        new Exhibit(
            "Figures 6 to 8",
            sequential ? "Chunks of growing size lead in turn" : "A chunk of the right size wins");
    List<List<String>> lists = beginnings(LONGEST).subList(1, 4);
    List<RecordedTrial> trials = new ArrayList<>();
    for (List<String> list : lists) {
      RecordedTrial trial = field.record(list, IntStream.range(0, field.size()).toArray());
      trials.add(trial);
      Plot plot = Patterns.panel("List " + String.join("-", list), "time", "highest activity");
      for (int size = 1; size <= 4; size++) {
        plot.add(Series.line(size + "-chunks", trial.cells().times(), highest(field, trial, size)));
      }
      exhibit.plot(
          sequential ? plot.xRange(0, 7).yRange(-0.02, 0.06) : plot.threshold(0.2, "choice"));
    }
    Claim wins =
        Claim.of(
            "A chunk with the items of the list wins, and quenches all other cells.",
            trials.stream().allMatch(RecordedTrial::selective),
            "That happens for %d of 3 lists; the winners end at %.3f or more.",
            trials.stream().filter(RecordedTrial::selective).count(),
            trials.stream().mapToDouble(RecordedTrial::finalActivity).min().orElseThrow());
    Claim inTurn =
        Claim.of(
            "On the way, chunks of growing size lead in turn, each once its last item has begun.",
            lists.stream().allMatch(list -> leadInTurn(field, list)),
            "For 1-2-3-4, whose items begin at 0, 1.5, 3 and 4.5, the lead goes to: %s.",
            Patterns.joined(
                field.leads(LONGEST).stream()
                    .map(lead -> lead.size() + "-chunks at " + Numbers.fixed(lead.onset(), 2))
                    .toList()));
    String shown = "The most active cell of each size, in a field of 64 cells, without learning.";
    return sequential
        ? exhibit
            .caption(
                shown + " This is the sequential preset, magnified to the time before the choice.")
            .claim(underSequential(wins, SEQUENTIAL))
            .claim(underSequential(inTurn, SEQUENTIAL))
        : exhibit.caption(shown).claim(wins.withChange(REPAIRS)).claim(inTurn);
  }

  private static boolean leadInTurn(MaskingField field, List<String> list) {
    List<Lead> leads = field.leads(list);
    double period = field.parameters().get("pulse") + field.parameters().get("gap");
    return leads.size() == list.size()
        && IntStream.range(0, list.size())
            .allMatch(
                k ->
                    holdsJust(leads.get(k).chunk(), list.subList(0, k + 1))
                        && leads.get(k).onset() >= k * period);
  }

  private static Claim underSequential(Claim claim, String change) {
    return claim.withChange(change).underPreset("sequential");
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

  /** The paper's ten fields with one H, where our presets would scale it with the field. */
  private static List<MaskingField> tenFields(Preset preset, double masking) {
    return Arrays.stream(FIELDS)
        .map(size -> MaskingField.full(size[0]).copies(size[1]).seed(UNSEEN_SEED))
        .map(builder -> builder.preset(preset).set("H", masking).build())
        .toList();
  }

  private static Exhibit selectivity() {
    List<MaskingField> fields = tenFields(Preset.DEFAULT, 1e8);
    List<MaskingField> sequential = tenFields(Preset.SEQUENTIAL, 1e9);
    double[] sizes = fields.stream().mapToDouble(MaskingField::size).toArray();
    Plot plot = Plot.of("cells in the field", "time of choice").logX().yRange(0, 12);
    long selective = 0;
    long inTurn = 0;
    for (List<String> list : beginnings(LONGEST)) {
      List<RecordedTrial> trials = fields.stream().map(field -> field.record(list, 0)).toList();
      double[] times = trials.stream().mapToDouble(t -> t.recognition().time()).toArray();
      plot.add(Series.line("list " + String.join("-", list), sizes, times).withMarkers());
      selective += trials.stream().filter(RecordedTrial::selective).count();
      inTurn +=
          sequential.stream()
              .filter(field -> field.record(list, 0).selective() && leadInTurn(field, list))
              .count();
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
                .withChange(REPAIRS + " H is 100,000,000 in every field."))
        .claim(
            underSequential(
                Claim.of(
                    "In every field, chunks lead in turn and one of the right size is chosen.",
                    inTurn == 40,
                    "That holds in %d of 40 trials, on fields that the preset's search never saw.",
                    inTurn),
                "F is 0.014, L is 3,000, and H is 1,000,000,000 in every field."));
  }

  static Exhibit order(Preset preset) {
    MaskingField field = MaskingField.full(5).preset(preset).seed(1).build();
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
