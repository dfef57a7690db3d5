package dev.primacy.experiments;

import dev.primacy.experiments.internal.formats.Cells;
import dev.primacy.experiments.internal.formats.Limits;
import dev.primacy.experiments.internal.formats.PsifrWriter;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The trials of a recall experiment, human or simulated. Immutable. */
public final class RecallData {
  /** A division of the trials into those to fit and those to test the fit on. */
  public record Split(RecallData kept, RecallData heldOut) {}

  static final int MAX_LISTS = Limits.LISTS;

  final PriorLists priorLists;
  final boolean scoresOnly;
  private final Task task;
  private final List<Trial> trials;
  private final List<String> notes;

  RecallData(Task task, List<Trial> trials, List<String> notes) {
    this(task, trials, notes, new PriorLists(List.copyOf(trials)));
  }

  private RecallData(Task task, List<Trial> trials, List<String> notes, PriorLists priorLists) {
    Require.count("the number of lists", trials.size(), 1, MAX_LISTS);
    this.task = task;
    this.trials = List.copyOf(trials);
    this.notes = List.copyOf(notes);
    this.priorLists = priorLists;
    this.scoresOnly = trials.stream().anyMatch(Trial::hasScoresOnly);
  }

  /** Data from one or more trials. */
  public static RecallData of(Task task, List<Trial> trials) {
    return new RecallData(task, trials, List.of());
  }

  /** Reads a file whose content tells its layout. A {@link RecallReader} reads the others. */
  public static RecallData read(Path file) {
    return RecallReader.builder().build().read(file);
  }

  /** What the order of the responses means. */
  public Task task() {
    return task;
  }

  /** The trials, in the order of the file. */
  public List<Trial> trials() {
    return trials;
  }

  /** How the file was understood, and then every row or value that it left out or found odd. */
  public List<String> notes() {
    return notes;
  }

  /** The length of the longest list. */
  public int length() {
    return trials.stream().mapToInt(Trial::length).max().orElseThrow();
  }

  /** The labels that {@link #where} and {@link #by} accept. */
  public List<String> labels() {
    Set<String> names = new LinkedHashSet<>(List.of(Trial.SUBJECT, Trial.LENGTH));
    trials.forEach(trial -> names.addAll(trial.labels().keySet()));
    return List.copyOf(names);
  }

  /** The trials whose label has this value, in any letter case. */
  public RecallData where(String label, String value) {
    String key = known(label);
    String wanted = Cells.label(value);
    var chosen = trials.stream().filter(t -> wanted.equalsIgnoreCase(t.label(key))).toList();
    if (chosen.isEmpty()) {
      throw new PrimacyException(
          "no list has " + label + " " + value + "; there are " + Cells.some(by(key).keySet()));
    }
    return part(chosen);
  }

  /** The trials for each value of a label, such as {@code subject}. Numbers are in rising order. */
  public Map<String, RecallData> by(String label) {
    String key = known(label);
    Map<String, RecallData> groups = new LinkedHashMap<>();
    trials.stream()
        .collect(Collectors.groupingBy(trial -> Objects.toString(trial.label(key), "")))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey(Cells.NATURAL_ORDER))
        .forEachOrdered(e -> groups.put(e.getKey(), part(e.getValue())));
    return Collections.unmodifiableMap(groups);
  }

  /** Holds out a random share of the subjects, or of the lists when there is only one subject. */
  public Split split(double heldOutShare, long seed) {
    List<List<Trial>> units = independentUnits();
    long count =
        Math.round(Require.within("the held-out share", heldOutShare, 0, 1) * units.size());
    if (count == 0 || count == units.size()) {
      throw new PrimacyException(
          "holding out "
              + count
              + " of "
              + units.size()
              + " subjects or lists leaves a side empty");
    }
    List<List<Trial>> shuffled = new ArrayList<>(units);
    Collections.shuffle(shuffled, Seeds.random(seed, 0));
    return new Split(
        joined(shuffled.subList((int) count, units.size())),
        joined(shuffled.subList(0, (int) count)));
  }

  /**
   * A measure pooled over all lists. Its intervals treat subjects as independent, or lists when
   * there is only one subject.
   */
  public Score score(Measure measure) {
    return Scorer.pooled(this, measure.tally(this));
  }

  /** A measure of item names or response times, pooled in the same way. */
  public Score score(DetailMeasure measure) {
    return Scorer.pooled(this, measure.tally(this));
  }

  /** The mean of the subjects' own scores, with Student's t intervals. */
  public Score meanOfSubjects(Measure measure) {
    return Scorer.meanOfSubjects(this, measure.tally(this));
  }

  /** The same mean for a measure of item names or response times. */
  public Score meanOfSubjects(DetailMeasure measure) {
    return Scorer.meanOfSubjects(this, measure.tally(this));
  }

  /** Whether the trials hold what a measure needs. Unordered trials and 0/1 scores allow few. */
  public boolean supports(Measure measure) {
    return measure.appliesTo(this);
  }

  /** Whether the trials have the item names or the response times that a measure needs. */
  public boolean supports(DetailMeasure measure) {
    return measure.appliesTo(this);
  }

  /**
   * By position, the chance that an item not yet recalled is the n-th list item recalled, counting
   * from 0. This is psifr's {@code pnr}.
   */
  public Score nthRecall(int n) {
    Measure.FIRST_RECALL.require(this);
    Require.count("n", n, 0, length() - 1);
    return Scorer.pooled(this, new Tally(0, length(), true, Counting.nthRecall(n)));
  }

  /** SHA-256 of the task and of each trial's subject, length and responses. */
  public String hash() {
    var digest = new Digest().add(task.name());
    for (Trial trial : trials) {
      digest.add(String.valueOf(trial.label(Trial.SUBJECT)));
      digest.add(trial.length()).add(trial.responseCount());
      for (int response : trial.responses()) {
        digest.add(response);
      }
    }
    return digest.hex();
  }

  /** Saves the trials in psifr's long format, with their labels, item names and times. */
  public void saveCsv(Path file) {
    PsifrWriter.write(this, file);
  }

  List<List<Trial>> independentUnits() {
    Set<String> subjects = new HashSet<>();
    trials.forEach(trial -> subjects.add(trial.label(Trial.SUBJECT)));
    return subjects.size() > 1
        ? by(Trial.SUBJECT).values().stream().map(RecallData::trials).toList()
        : trials.stream().map(List::of).toList();
  }

  private RecallData joined(List<List<Trial>> units) {
    return part(units.stream().flatMap(List::stream).toList());
  }

  private RecallData part(List<Trial> chosen) {
    return new RecallData(task, chosen, notes, priorLists);
  }

  private String known(String label) {
    String key = Cells.key(label);
    if (trials.stream().allMatch(trial -> trial.label(key) == null)) {
      throw new PrimacyException(
          "no label '" + label + "' describes whole lists; there are " + Cells.some(labels()));
    }
    return key;
  }
}
