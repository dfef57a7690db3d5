package dev.primacy.listparse;

import static dev.primacy.kernel.support.Numbers.text;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Which items are presented and when, in units of 100 ms. Each item is a pulse of 1 unit. The
 * recall cue comes one inter-onset interval (IOI) after the last onset, plus any delay. Immutable.
 */
public final class StudyList {
  /** The longest list, and the number of different items. */
  public static final int MAX_LENGTH = 200;

  /** The latest time of the recall cue: one hour. */
  public static final double MAX_TIME = 36_000;

  static final double PULSE = 1;
  static final double USUAL_IOI = 5;

  // Lets onsets such as 0.1 and 1.1 count as one pulse apart.
  private static final double ROUNDING = 1e-9;

  /** A stretch of time in which the gain {@code F} has another value. */
  record GainChange(double from, double until, double inhibition) {}

  /** The settings while a changed copy is being made. */
  private static final class Draft {
    double ioi = USUAL_IOI;
    double delay;
    boolean auditory;
    boolean distracters;
    // Empty while the onsets are one IOI apart.
    double[] givenOnsets = {};
    double[] pauses = {};
    List<GainChange> gainChanges = new ArrayList<>();

    Draft copy() {
      var copy = new Draft();
      copy.ioi = ioi;
      copy.delay = delay;
      copy.auditory = auditory;
      copy.distracters = distracters;
      copy.givenOnsets = givenOnsets;
      copy.pauses = pauses.clone();
      copy.gainChanges.addAll(gainChanges);
      return copy;
    }
  }

  private final int[] items;
  private final Draft settings;
  private final double[] onsets;

  private StudyList(int[] items, Draft settings) {
    this.items = items;
    this.settings = settings;
    onsets = new double[items.length];
    double paused = 0;
    for (int p = 0; p < items.length; p++) {
      onsets[p] =
          paused + (settings.givenOnsets.length == 0 ? p * settings.ioi : settings.givenOnsets[p]);
      paused += settings.pauses[p];
      if (p > 0) {
        requireRoom(
            "onsets at " + milliseconds(onsets[p - 1]) + " and " + milliseconds(onsets[p]),
            onsets[p] - onsets[p - 1]);
      }
    }
    if (cueTime() > MAX_TIME) {
      throw new PrimacyException("the recall cue must come within one hour of the list's start");
    }
  }

  /** Items 0 to {@code length - 1} in turn, with an IOI of 5. */
  public static StudyList of(int length) {
    return ofItems(IntStream.range(0, requireLength(length)).toArray());
  }

  /** The given items in turn, with an IOI of 5. A repeat adds to that item's one cell. */
  public static StudyList ofItems(int... items) {
    var draft = new Draft();
    draft.pauses = new double[requireLength(items.length)];
    for (int item : items) {
      Require.count("an item", item, 0, MAX_LENGTH - 1);
    }
    return new StudyList(items.clone(), draft);
  }

  /** This list with another inter-onset interval. */
  public StudyList withIoi(double ioi) {
    requireRoom("onsets " + milliseconds(Require.finite("the IOI", ioi)) + " apart", ioi);
    return changed(draft -> draft.ioi = ioi);
  }

  /** This list with one onset per item. The IOI then only times the cue. */
  public StudyList withOnsets(double... times) {
    Require.sameSize("the array of onsets", times.length, "the list", length());
    double[] checked = Require.allFinite("onsets", times);
    Require.nonNegative("the first onset", checked[0]);
    return changed(draft -> draft.givenOnsets = checked);
  }

  /** This list with extra time after a position, which delays all later onsets. */
  public StudyList withPause(int afterPosition, double extra) {
    if (afterPosition < 0 || afterPosition >= length() - 1) {
      throw new PrimacyException("a pause must lie between two items of the list");
    }
    return changed(draft -> draft.pauses[afterPosition] = Require.nonNegative("a pause", extra));
  }

  /** This list with a retention interval, free of rehearsal, before the cue. */
  public StudyList withDelay(double delay) {
    return changed(draft -> draft.delay = Require.nonNegative("the delay", delay));
  }

  /** This list spoken: its last item stays out of the memory, and is always recalled in place. */
  public StudyList auditory() {
    return changed(draft -> draft.auditory = true);
  }

  /**
   * This list with a distracter task after every item. Nothing is rehearsed, and {@code F} is
   * {@code distractedInhibition} from the end of each pulse to the end of its IOI.
   */
  public StudyList withDistracters() {
    return changed(draft -> draft.distracters = true);
  }

  /** This list with the gain {@code F} at another value for a while: a change of volition. */
  public StudyList withInhibition(double inhibition, double from, double until) {
    Require.within("inhibition (F)", inhibition, 0, Settings.MOST_INHIBITION);
    Require.positive("the length of a change of F", until - Require.nonNegative("from", from));
    var change = new GainChange(from, until, inhibition);
    return changed(draft -> draft.gainChanges.add(change));
  }

  /** The number of positions. */
  public int length() {
    return items.length;
  }

  /** The item at each position. */
  public List<Integer> items() {
    return Arrays.stream(items).boxed().toList();
  }

  /** The onset of each position. */
  public double[] onsets() {
    return onsets.clone();
  }

  /** The time of the recall cue. */
  public double cueTime() {
    return gapEnd(length() - 1) + settings.delay;
  }

  /** The pulses, of height 1, for an input with one cell per item. */
  public Stimulus stimulus() {
    Stimulus all = Stimulus.silence(0);
    for (int p = 0; p < storedLength(); p++) {
      all = all.and(pulse(items[p]).after(onsets[p]));
    }
    return all;
  }

  @Override
  public String toString() {
    return "items " + items() + " at " + Arrays.toString(onsets) + ", cue at " + text(cueTime());
  }

  /** The items in turn, numbered in the order in which they first appear. */
  static StudyList numbering(List<?> items) {
    if (items.stream().anyMatch(Objects::isNull)) {
      throw new PrimacyException("an item is null");
    }
    requireLength(items.size());
    List<?> distinct = items.stream().distinct().toList();
    return ofItems(items.stream().mapToInt(distinct::indexOf).toArray());
  }

  static Stimulus pulse(int item) {
    return Stimulus.cells(item).lasting(PULSE);
  }

  /** Refuses pulses that start less than their own length apart. */
  static void requireRoom(String what, double spacing) {
    if (spacing < PULSE - ROUNDING) {
      throw new PrimacyException(
          what + " make pulses overlap or run backwards: each lasts " + milliseconds(PULSE));
    }
  }

  int item(int position) {
    return items[position];
  }

  double onset(int position) {
    return onsets[position];
  }

  /** The next onset, or the end of the last IOI. */
  double gapEnd(int position) {
    return position + 1 < length() ? onsets[position + 1] : onsets[position] + settings.ioi;
  }

  /** The number of positions that enter the memory. */
  int storedLength() {
    return settings.auditory ? length() - 1 : length();
  }

  int cells() {
    return Arrays.stream(items).max().orElseThrow() + 1;
  }

  boolean hasDistracters() {
    return settings.distracters;
  }

  List<GainChange> gainChanges(double distractedInhibition) {
    List<GainChange> changes = new ArrayList<>(settings.gainChanges);
    for (int p = 0; settings.distracters && p < length(); p++) {
      if (gapEnd(p) > onsets[p] + PULSE) {
        changes.add(new GainChange(onsets[p] + PULSE, gapEnd(p), distractedInhibition));
      }
    }
    return changes;
  }

  /** Rearranges one value per cell into one per stored position. */
  double[] byPosition(double[] perCell) {
    double[] values = new double[storedLength()];
    Arrays.setAll(values, p -> perCell[items[p]]);
    return values;
  }

  void requireDistinct(String task) {
    if (Arrays.stream(items).distinct().count() < length()) {
      throw new PrimacyException(
          task + " needs a list without repeats, since the memory has one cell per item");
    }
  }

  void requireVisual(String task) {
    if (settings.auditory) {
      throw new PrimacyException(task + " is not defined for an auditory list");
    }
  }

  private StudyList changed(Consumer<Draft> change) {
    Draft draft = settings.copy();
    change.accept(draft);
    return new StudyList(items, draft);
  }

  private static int requireLength(int length) {
    return Require.count("the length of a list", length, 1, MAX_LENGTH);
  }

  static String milliseconds(double time) {
    return text(time * ListParse.MILLISECONDS_PER_UNIT) + " ms";
  }
}
