package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import java.util.Locale;

/** What can be scored in {@link RecallData} whose trials have item names or response times. */
public enum DetailMeasure {
  /** By output position, the mean response time in the data's own unit. Timed omissions count. */
  LATENCY("response times"),
  /** Per list, the intrusions that name an item of one of the subject's earlier lists. */
  PRIOR_LIST_INTRUSIONS("the names of items and intrusions"),
  /** From 1 to 10 lists back, the share of prior-list intrusions that were last studied there. */
  PRIOR_LIST_LAGS("the names of items and intrusions"),
  /**
   * The position curve by psifr's rule: recalling an item credits every position at which it was
   * studied, where {@link Measure#POSITION_CURVE} credits one.
   */
  POSITION_CURVE_BY_NAME("item names");

  private static final int LISTS_BACK = 10;

  private final String needs;

  DetailMeasure(String needs) {
    this.needs = needs;
  }

  boolean appliesTo(RecallData data) {
    var trials = data.trials().stream();
    return switch (this) {
      case LATENCY -> trials.anyMatch(trial -> trial.responseTimes().length > 0);
      case PRIOR_LIST_INTRUSIONS, PRIOR_LIST_LAGS ->
          data.supports(Measure.INTRUSIONS)
              && trials.allMatch(t -> t.namesIntrusions() && !t.items().isEmpty());
      case POSITION_CURVE_BY_NAME ->
          data.supports(Measure.POSITION_CURVE) && trials.noneMatch(t -> t.items().isEmpty());
    };
  }

  Tally tally(RecallData data) {
    if (!appliesTo(data)) {
      throw new PrimacyException(
          name().toLowerCase(Locale.ROOT).replace('_', ' ')
              + " needs "
              + needs
              + ", which these trials lack");
    }
    return switch (this) {
      case LATENCY -> {
        int outputs =
            data.trials().stream().mapToInt(t -> t.responseTimes().length).max().orElseThrow();
        yield new Tally(0, outputs, false, Counting::latencies);
      }
      case PRIOR_LIST_INTRUSIONS ->
          new Tally(
              0, 1, false, (trial, tally) -> tally.add(0, data.priorLists.lags(trial).length));
      case PRIOR_LIST_LAGS ->
          new Tally(
              1,
              LISTS_BACK,
              true,
              (trial, tally) -> Counting.shares(data.priorLists.lags(trial), tally));
      case POSITION_CURVE_BY_NAME -> new Tally(0, data.length(), true, Counting::curveByName);
    };
  }
}
