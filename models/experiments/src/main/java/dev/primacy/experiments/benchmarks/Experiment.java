package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.Observations;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import dev.primacy.experiments.internal.formats.Cells;
import java.util.ArrayList;
import java.util.List;

/** The conditions that a model is fitted to together. Timings that a file lacks are assumed. */
enum Experiment {
  SIX_ITEMS(Task.SERIAL, "six items at 500 ms each, without interference", DataFile.SIX_ITEMS),
  SERIAL_LENGTHS(Task.SERIAL, "ten lengths at 1 s per word", DataFile.SERIAL_LENGTHS),
  SIMILARITY(
      Task.SERIAL, "lists of six that are all dissimilar or all similar", DataFile.SIMILARITY),
  GROUPING(
      Task.SERIAL,
      "nine digits seen with no pauses, or with 1 s between threes",
      DataFile.GROUPING),
  MODALITY(Task.SERIAL, "forward recall of eight items, heard or seen", DataFile.MODALITY),
  DISTRACTION(
      Task.SERIAL,
      "five letters at 500 ms each, plus the mean time of each condition's distracters",
      DataFile.DISTRACTION),
  PROTRUSIONS(Task.SERIAL, "seven letters seen, at their mean pace of 1.8 s", DataFile.PROTRUSIONS),
  /** Stands for the experiments of which there are no trials. */
  MEANS(Task.SERIAL, "no trials"),
  FREE_LENGTHS(
      Task.FREE,
      "eight lengths at 1 s per word, with the task known beforehand",
      DataFile.FREE_LENGTHS),
  FREE_DELAY(
      Task.FREE,
      "twelve words at 1 s each, recalled at once or after 10 s",
      DataFile.IMMEDIATE,
      DataFile.DELAYED),
  MURDOCK(
      Task.FREE,
      "Murdock's four conditions",
      DataFile.TEN_SLOW,
      DataFile.TWENTY_FAST,
      DataFile.TWENTY_SLOW,
      DataFile.FORTY_FAST);

  static final ListDesign SIX = ListDesign.of(6, 500);
  static final ListDesign SEVEN = ListDesign.of(7, 1800);
  private static final String SUBJECT = "subject";

  final Task task;
  final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable, and so is a DataFile.
  final List<DataFile> files;

  Experiment(Task task, String description, DataFile... files) {
    this.task = task;
    this.description = description;
    this.files = List.of(files);
  }

  List<Observations> read(DataFolder folder) {
    if (files.isEmpty()) {
      return List.of();
    }
    RecallData data = folder.trials(files.get(0));
    ListDesign eight = ListDesign.of(8, 500);
    ListDesign nine = ListDesign.of(9, 500);
    ListDesign twelve = ListDesign.of(12, 1000);
    return switch (this) {
      case SIX_ITEMS -> List.of(condition(data, 0, SIX));
      case SERIAL_LENGTHS -> byLength(data, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15);
      case SIMILARITY ->
          List.of(condition(data, 0, SIX), condition(data, 1, SIX.withSimilar(0, 1, 2, 3, 4, 5)));
      case GROUPING ->
          List.of(
              condition(data.where("auditory", "0"), 1, nine),
              condition(data.where("auditory", "0"), 4, nine.grouped(1000, 3, 3, 3)));
      // Column 3 is the modality, and column 4 the direction of recall.
      case MODALITY ->
          List.of(
              set(data.where("4", "1").where("3", "1"), eight.spoken()),
              set(data.where("4", "1").where("3", "2"), eight));
      // Column 3 is the condition.
      case DISTRACTION ->
          List.of(
              set(data.where("3", "0"), ListDesign.of(5, 500)),
              set(data.where("3", "1"), ListDesign.of(5, 1900).withDistracters()),
              set(data.where("3", "3"), ListDesign.of(5, 2700).withDistracters()),
              set(data.where("3", "13"), ListDesign.of(5, 3100).withDistracters()));
      case PROTRUSIONS -> List.of(set(data.where("3", "v"), SEVEN));
      case MEANS -> List.of();
      case FREE_LENGTHS -> byLength(data.where("group", "PreFR"), 2, 4, 5, 6, 7, 8, 12, 15);
      case FREE_DELAY ->
          List.of(set(data, twelve), file(folder, DataFile.DELAYED, twelve.withDelay(10_000)));
      case MURDOCK ->
          List.of(
              file(folder, DataFile.TEN_SLOW, ListDesign.of(10, 2000)),
              file(folder, DataFile.TWENTY_FAST, ListDesign.of(20, 1000)),
              file(folder, DataFile.TWENTY_SLOW, ListDesign.of(20, 2000)),
              file(folder, DataFile.FORTY_FAST, ListDesign.of(40, 1000)));
    };
  }

  /**
   * What a model is fitted to: every other subject from the first, or all lists if none is named.
   */
  List<Observations> fitted(DataFolder folder) {
    List<Observations> sets = read(folder);
    List<String> subjects =
        sets.stream()
            .flatMap(set -> set.data().by(SUBJECT).keySet().stream())
            .distinct()
            .sorted(Cells.NATURAL_ORDER)
            .toList();
    List<Observations> half = new ArrayList<>();
    for (Observations set : sets) {
      List<Trial> trials = new ArrayList<>();
      set.data()
          .by(SUBJECT)
          .forEach(
              (name, own) ->
                  trials.addAll(subjects.indexOf(name) % 2 == 0 ? own.trials() : List.of()));
      half.add(
          new Observations(set.name(), RecallData.of(set.data().task(), trials), set.design()));
    }
    return half;
  }

  Observations condition(RecallData data, int condition, ListDesign design) {
    return set(data.where("condition", Integer.toString(condition)), design);
  }

  private List<Observations> byLength(RecallData data, int... lengths) {
    List<Observations> sets = new ArrayList<>();
    for (int length : lengths) {
      sets.add(set(data.where("length", Integer.toString(length)), ListDesign.of(length, 1000)));
    }
    return sets;
  }

  private Observations set(RecallData data, ListDesign design) {
    return new Observations(files.get(0).name(), data, design);
  }

  private static Observations file(DataFolder folder, DataFile file, ListDesign design) {
    return new Observations(file.name(), folder.trials(file), design);
  }
}
