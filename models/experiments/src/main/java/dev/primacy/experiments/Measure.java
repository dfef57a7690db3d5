package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import java.util.Locale;

/** What can be scored in {@link RecallData}. A measure that is one number stands at x = 0. */
public enum Measure {
  /** By study position, the share of lists in which that item is recalled at least once. */
  POSITION_CURVE(false),
  /** By study position, the share of lists whose first list item recalled is that one. */
  FIRST_RECALL(true),
  /**
   * By lag, transitions made over transitions possible. One from or to an intrusion, an omission or
   * a repeat is dropped, not bridged; an item already recalled is not possible.
   */
  LAG_CRP(true),
  /** The mean percentile rank of a transition's distance among those possible; 0.5 is chance. */
  LAG_RANK(true),
  /** Distinct list items recalled per list. */
  RECALLED(false),
  /** Intrusions per list. */
  INTRUSIONS(false),
  /** Second and later recalls of a list item, per list. */
  REPEATS(false),
  /** By position, the share of lists with the right item at that output position. */
  ACCURACY(true),
  /** The share of lists with every position right. */
  WHOLE_LIST(true),
  /** By distance from 1, the share of the list items reported at a wrong position, repeats too. */
  TRANSPOSITIONS(true);

  private final boolean needsOrder;

  Measure(boolean needsOrder) {
    this.needsOrder = needsOrder;
  }

  /** Whether the measure is refused for {@link Task#UNORDERED} data. */
  public boolean needsOrder() {
    return needsOrder;
  }

  boolean appliesTo(RecallData data) {
    if (needsOrder && data.task() == Task.UNORDERED) {
      return false;
    } else if (!data.scoresOnly) {
      return true;
    }
    return data.task() == Task.SERIAL
        ? this == ACCURACY || this == WHOLE_LIST
        : this == POSITION_CURVE || this == RECALLED;
  }

  void require(RecallData data) {
    if (!appliesTo(data)) {
      throw new PrimacyException(
          name().toLowerCase(Locale.ROOT).replace('_', ' ')
              + (data.scoresOnly
                  ? " needs the responses, and these trials have only 0/1 scores"
                  : " needs recall order, and the model behind these trials gives none"));
    }
  }

  Tally tally(RecallData data) {
    require(data);
    int length = data.length();
    return switch (this) {
      case POSITION_CURVE -> new Tally(0, length, true, Counting::positionCurve);
      case FIRST_RECALL -> new Tally(0, length, true, Counting.nthRecall(0));
      case LAG_CRP -> new Tally(1 - length, 2 * length - 1, true, Counting::lags);
      case LAG_RANK -> new Tally(0, 1, true, Counting::lagRanks);
      case RECALLED -> new Tally(0, 1, false, Counting::recalled);
      case INTRUSIONS -> new Tally(0, 1, false, Counting::intrusions);
      case REPEATS -> new Tally(0, 1, false, Counting::repeats);
      case ACCURACY -> new Tally(0, length, true, Counting::accuracy);
      case WHOLE_LIST -> new Tally(0, 1, true, Counting::wholeList);
      case TRANSPOSITIONS -> new Tally(1, length - 1, true, Counting::transpositions);
    };
  }
}
