package dev.primacy.experiments;

import java.util.List;

/**
 * One curve of some {@link Observations}, and a model's at the same points. Free recall is scored
 * after intrusions and repeats are removed, as the likelihood takes it, so its lag-CRP differs a
 * little from {@link RecallData#score}'s. Lags run from -5 to 5.
 */
public record Overlay(Observations people, Measure measure, Score human, Score model) {
  private static final int MOST_LAG = 5;

  /** The curves of a task: position, first recall and lag-CRP, or accuracy and transpositions. */
  public static List<Measure> measures(Task task) {
    return task == Task.SERIAL
        ? List.of(Measure.ACCURACY, Measure.TRANSPOSITIONS)
        : List.of(Measure.POSITION_CURVE, Measure.FIRST_RECALL, Measure.LAG_CRP);
  }

  /** Scores people's trials and a model's alike. */
  public static Overlay of(Observations people, RecallData simulated, Measure measure) {
    return new Overlay(people, measure, score(people.data(), measure), score(simulated, measure));
  }

  /** The root of the mean of the curves' mean squared errors for one measure; NaN if none. */
  public static double rmse(List<Overlay> overlays, Measure measure) {
    return Math.sqrt(
        overlays.stream()
            .filter(overlay -> overlay.measure == measure)
            .mapToDouble(overlay -> Math.pow(overlay.rmse(), 2))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));
  }

  /** The error over the points where people have a value; NaN if they have none. */
  public double rmse() {
    return Math.sqrt(
        human.estimates().stream()
            .filter(at -> !Double.isNaN(at.value()))
            .mapToDouble(at -> Math.pow(orZero(model.at(at.x()).value()) - at.value(), 2))
            .average()
            .orElse(Double.NaN));
  }

  /** Something that a model never had the chance to do counts as never done. */
  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }

  /** One curve of some trials, scored as an overlay scores it. */
  public static Score score(RecallData data, Measure measure) {
    RecallData scored = data;
    if (data.task() == Task.FREE) {
      scored = RecallData.of(Task.FREE, data.trials().stream().map(Overlay::cleaned).toList());
    }
    return new Score(
        scored.score(measure).estimates().stream()
            .filter(at -> measure != Measure.LAG_CRP || Math.abs(at.x()) <= MOST_LAG)
            .toList());
  }

  private static Trial cleaned(Trial trial) {
    Trial clean = Prediction.trial(trial.length(), Prediction.steps(Task.FREE, trial));
    String subject = trial.labels().get(Trial.SUBJECT);
    return subject == null ? clean : clean.with(Trial.SUBJECT, subject);
  }
}
