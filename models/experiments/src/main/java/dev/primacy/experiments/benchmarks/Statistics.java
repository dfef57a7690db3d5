package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.Measure;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.Trial;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What the benchmarks count in trials, people's and models' alike. */
final class Statistics {
  private Statistics() {}

  static double[] each(List<RecallData> sets, ToDoubleFunction<RecallData> statistic) {
    return sets.stream().mapToDouble(statistic).toArray();
  }

  static double[] curve(RecallData set, Measure measure) {
    return set.score(measure).values();
  }

  static double mean(RecallData set, ToDoubleFunction<Trial> score) {
    return set.trials().stream().mapToDouble(score).average().orElseThrow();
  }

  static double accuracy(RecallData set) {
    return mean(set, Statistics::shareInPlace);
  }

  static double shareInPlace(Trial trial) {
    long right = IntStream.range(0, trial.length()).filter(p -> response(trial, p) == p).count();
    return (double) right / trial.length();
  }

  /** By output, the share of responses that are omissions or intrusions. */
  static double[] itemErrors(RecallData set) {
    return IntStream.range(0, set.length())
        .mapToDouble(p -> mean(set, trial -> response(trial, p) < 0 ? 1 : 0))
        .toArray();
  }

  /** After a first error that is the next item, how much likelier is going back than going on. */
  static double fillInRatio(RecallData set) {
    double back = 0;
    double on = 0;
    for (Trial trial : set.trials()) {
      int p = 0;
      while (p < trial.length() && response(trial, p) == p) {
        p++;
      }
      if (p + 2 < trial.length() && response(trial, p) == p + 1) {
        back += response(trial, p + 1) == p ? 1 : 0;
        on += response(trial, p + 1) == p + 2 ? 1 : 0;
      }
    }
    return back / on;
  }

  static int response(Trial trial, int output) {
    int[] responses = trial.responses();
    return output < responses.length ? responses[output] : Trial.OMISSION;
  }
}
