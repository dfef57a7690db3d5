package dev.primacy.experiments;

import static dev.primacy.kernel.support.Numbers.text;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a list was presented, in terms that suit any {@link TrialModel}. Times are in milliseconds
 * and positions count from 0. The cue comes one interval after the last onset, plus any delay.
 * Immutable.
 */
public final class ListDesign {
  /** What a design can have beyond a length and a pace. A model names those that it covers. */
  public enum Feature {
    /** Pauses split the list into groups. */
    GROUPS,
    /** A filled interval comes before the cue. */
    DELAY,
    /** A distracter task follows every item. */
    DISTRACTERS,
    /** Some items sound alike. */
    SIMILARITY,
    /** The list is heard, not seen. */
    SPEECH,
    /** An item occurs twice. */
    REPEATS,
    /** The list, or a run of its items, has been studied before. */
    LEARNING
  }

  private final int length;
  private final double ioi;
  // Set only on a fresh copy, and the arrays are replaced rather than written.
  private int[] groups;
  private double pause;
  private double delay;
  private boolean distracters;
  private boolean spoken;
  private int[] similar = {};
  private int[] repeated = {};
  private int[] known = {};
  private int exposures;

  private ListDesign(int length, double ioi) {
    this.length = length;
    this.ioi = ioi;
    groups = new int[] {length};
  }

  /** A list of up to 200 different items that are seen one by one, so many ms between onsets. */
  public static ListDesign of(int length, double ioi) {
    return new ListDesign(length, ioi).changed(design -> {});
  }

  /** This design in groups of the given sizes, with an extra pause between them. */
  public ListDesign grouped(double pause, int... sizes) {
    Arrays.stream(sizes).forEach(size -> Require.count("the size of a group", size, 1, length));
    if (Arrays.stream(sizes).sum() != length) {
      throw new PrimacyException(
          "groups of " + joined(sizes, 0) + " do not make a list of " + length);
    }
    return changed(
        design -> {
          design.groups = sizes.clone();
          design.pause = Require.nonNegative("the pause", pause);
        });
  }

  /** This design with a filled interval before the cue. */
  public ListDesign withDelay(double delay) {
    return changed(design -> design.delay = Require.nonNegative("the delay", delay));
  }

  /** This design with a distracter task after every item, within the interval between onsets. */
  public ListDesign withDistracters() {
    return changed(design -> design.distracters = true);
  }

  /** This design with items that are heard. */
  public ListDesign spoken() {
    return changed(design -> design.spoken = true);
  }

  /** This design with items that sound alike at these positions. */
  public ListDesign withSimilar(int... positions) {
    return changed(design -> design.similar = checked(positions));
  }

  /** This design with the same item at two positions. Responses still name a position. */
  public ListDesign withRepeat(int first, int second) {
    if (first == second) {
      throw new PrimacyException("a repeat needs two different positions");
    }
    return changed(design -> design.repeated = checked(first, second));
  }

  /** This design with a run of items that was studied in the same order so many times before. */
  public ListDesign withKnownRun(int from, int size, int exposures) {
    Require.count("the start of a known run", from, 0, length - 1);
    Require.count("the size of a known run", size, 1, length - from);
    return changed(
        design -> {
          design.known = IntStream.range(from, from + size).toArray();
          design.exposures = Require.count("the exposures", exposures, 0, Integer.MAX_VALUE);
        });
  }

  /** The number of positions. */
  public int length() {
    return length;
  }

  /** The interval from one onset to the next, without any pause. */
  public double ioi() {
    return ioi;
  }

  /** The filled interval before the cue, or 0. */
  public double delay() {
    return delay;
  }

  /** The sizes of the groups. A list without pauses is one group. */
  public int[] groups() {
    return groups.clone();
  }

  /** The group of a position, from 0. */
  public int group(int position) {
    Require.count("the position", position, 0, length - 1);
    int group = 0;
    for (int end = groups[0]; end <= position; end += groups[group]) {
      group++;
    }
    return group;
  }

  /** The place of a position within its group, from 0. */
  public int rank(int position) {
    return position - Arrays.stream(groups, 0, group(position)).sum();
  }

  /** The time from a position's onset to the cue. */
  public double age(int position) {
    return (length - position) * ioi + (groups.length - 1 - group(position)) * pause + delay;
  }

  /** The positions of the items that sound alike. */
  public int[] similar() {
    return similar.clone();
  }

  /** The two positions that hold the same item, or none. */
  public int[] repeated() {
    return repeated.clone();
  }

  /** How often a position was studied before as part of the known run. */
  public int exposures(int position) {
    return Arrays.binarySearch(known, position) >= 0 ? exposures : 0;
  }

  /** Whether the design has a feature. */
  public boolean has(Feature feature) {
    return switch (feature) {
      case GROUPS -> groups.length > 1;
      case DELAY -> delay > 0;
      case DISTRACTERS -> distracters;
      case SIMILARITY -> similar.length > 1;
      case SPEECH -> spoken;
      case REPEATS -> repeated.length > 0;
      case LEARNING -> exposures > 0;
    };
  }

  /** Every feature that the design has. */
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.removeIf(feature -> !has(feature));
    return features;
  }

  /** The timing and the distracters as LIST PARSE takes them, with a cell for each position. */
  public StudyList studyList() {
    double unit = ListParse.MILLISECONDS_PER_UNIT;
    StudyList list = StudyList.of(length).withIoi(ioi / unit).withDelay(delay / unit);
    int end = 0;
    for (int group = 0; group < groups.length - 1; group++) {
      end += groups[group];
      list = list.withPause(end - 1, pause / unit);
    }
    return distracters ? list.withDistracters() : list;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ListDesign that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The whole design in words, with positions from 1. */
  @Override
  public String toString() {
    List<String> parts =
        new ArrayList<>(
            List.of(length + (length == 1 ? " item" : " items"), text(ioi) + " ms apart"));
    for (Feature feature : features()) {
      parts.add(
          switch (feature) {
            case GROUPS -> "grouped " + joined(groups, 0) + " by " + text(pause) + " ms";
            case DELAY -> "delayed " + text(delay) + " ms";
            case DISTRACTERS -> "with distracters";
            case SIMILARITY -> "similar at " + joined(similar, 1);
            case SPEECH -> "spoken";
            case REPEATS -> "one item at " + joined(repeated, 1);
            case LEARNING -> joined(known, 1) + " studied " + exposures + " times before";
          });
    }
    return String.join(", ", parts);
  }

  private ListDesign changed(Consumer<ListDesign> change) {
    var copy = new ListDesign(length, ioi);
    copy.groups = groups;
    copy.pause = pause;
    copy.delay = delay;
    copy.distracters = distracters;
    copy.spoken = spoken;
    copy.similar = similar;
    copy.repeated = repeated;
    copy.known = known;
    copy.exposures = exposures;
    change.accept(copy);
    // Every model has the limits of a StudyList on length and timing.
    var unused = copy.studyList();
    return copy;
  }

  private int[] checked(int... positions) {
    return Arrays.stream(positions)
        .map(position -> Require.count("a position", position, 0, length - 1))
        .sorted()
        .distinct()
        .toArray();
  }

  private static String joined(int[] numbers, int offset) {
    return Arrays.stream(numbers)
        .mapToObj(number -> Integer.toString(number + offset))
        .collect(Collectors.joining("-"));
  }
}
