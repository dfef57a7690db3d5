package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import java.util.List;

/** Trials whose lists were all presented alike: one condition of an experiment. */
public record Observations(String name, RecallData data, ListDesign design) {
  /** Refuses unordered trials, 0/1 scores, and lists of another length than the design's. */
  public Observations {
    if (data.task() == Task.UNORDERED || data.trials().stream().anyMatch(Trial::hasScoresOnly)) {
      throw new PrimacyException(name + " does not say which item each response was, in order");
    }
    for (Trial trial : data.trials()) {
      if (trial.length() != design.length()) {
        throw new PrimacyException(
            "%s has a list of %d items, but its design has %d; split the data by length"
                .formatted(name, trial.length(), design.length()));
      }
    }
  }

  /** The number of responses that a likelihood counts: words recalled, or serial outputs. */
  public int responses() {
    return data.trials().stream().mapToInt(trial -> responses(data.task(), trial)).sum();
  }

  static int responses(Task task, Trial trial) {
    int[] steps = Prediction.steps(task, trial);
    boolean stopped = task == Task.FREE && steps[steps.length - 1] == trial.length();
    return stopped ? steps.length - 1 : steps.length;
  }

  Observations with(List<Trial> trials) {
    return new Observations(name, RecallData.of(data.task(), trials), design);
  }
}
