package dev.primacy.experiments;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.listparse.FreeRecall;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.RecallTrial;
import dev.primacy.listparse.SerialRecall;
import dev.primacy.listparse.StudyList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** LIST PARSE behind the face that fits and sweeps use. */
final class ListParseRecall extends RecallModel {
  private static final int ROUGH_ORDERS = 32;
  private static final Parallel ONE_THREAD = Parallel.threads(1);

  private final ListParse model;

  ListParseRecall(ListParse model) {
    this.model = model;
  }

  @Override
  public Parameters parameters() {
    return model.parameters();
  }

  @Override
  public RecallModel with(Map<String, Double> values) {
    return new ListParseRecall(changed(values));
  }

  @Override
  public double[] curve(Task task, StudyList list, int samples, long seed) {
    return task == Task.SERIAL
        ? model.serialRecall(list).expectedCorrect()
        : model.freeRecall(list, samples, seed, ONE_THREAD).recall();
  }

  @Override
  RecallData trials(Task task, StudyList list, int lists, long seed, Parallel parallel) {
    IntFunction<RecallTrial> trials;
    if (task == Task.SERIAL) {
      SerialRecall stored = model.serialRecall(list);
      trials = index -> stored.trial(seed, index);
    } else {
      int orders = Math.min(lists, FreeRecall.MAX_VALUES / list.length());
      trials = model.freeRecall(list, orders, seed, parallel)::trial;
    }
    return RecallData.of(
        task == Task.SERIAL ? task : Task.UNORDERED,
        parallel.map(lists, index -> converted(trials.apply(index))));
  }

  @Override
  CurveModel roughCurve(Task task, StudyList list) {
    if (task == Task.SERIAL) {
      var patterns = new RecentPatterns<SerialRecall>((varied, seed) -> varied.serialRecall(list));
      return (values, seed) -> {
        ListParse varied = changed(values);
        return patterns.get(varied, 0).rescored(varied).expectedCorrect();
      };
    }
    var patterns =
        new RecentPatterns<FreeRecall>(
            (varied, seed) -> varied.freeRecall(list, ROUGH_ORDERS, seed, ONE_THREAD));
    return (values, seed) -> {
      ListParse varied = changed(values);
      return patterns.get(varied, seed).rescored(varied).recall();
    };
  }

  @Override
  Map<String, Bounds> usualBounds() {
    Map<String, Bounds> bounds = new LinkedHashMap<>();
    bounds.put("storageGain", new Bounds(0.05, 5));
    bounds.put("inhibition", new Bounds(0.1, 20));
    bounds.put("noise", new Bounds(0.001, 0.3));
    bounds.put("threshold", new Bounds(0, 0.6));
    bounds.put("feedbackGain", new Bounds(0.002, 0.4));
    bounds.put("input", new Bounds(0.02, 2));
    bounds.put("decay", new Bounds(0.005, 0.5));
    bounds.put("readDelay", new Bounds(0, 20));
    bounds.put("rehearsalStart", new Bounds(0, 1));
    bounds.put("rehearsalEnd", new Bounds(0, 1));
    bounds.put("rehearsalSpan", new Bounds(1, 80));
    bounds.put("rehearsalHabit", new Bounds(0, 0.2));
    bounds.put("thresholdPerMean", new Bounds(-2, 2));
    bounds.put("thresholdPerTotal", new Bounds(-0.1, 0.4));
    return bounds;
  }

  @Override
  List<String> usuallyFree() {
    return List.of("storageGain", "inhibition", "noise", "threshold");
  }

  @Override
  List<String> quickParameters() {
    return List.of("noise", "threshold", "thresholdPerMean", "thresholdPerTotal");
  }

  @Override
  public String toString() {
    return model.toString();
  }

  private ListParse changed(Map<String, Double> values) {
    ListParse.Builder builder = model.toBuilder();
    values.forEach(builder::set);
    return builder.build();
  }

  private static Trial converted(RecallTrial trial) {
    return Trial.of(
        trial.studied().size(),
        trial.recalled().stream()
            .mapToInt(
                item ->
                    item == RecallTrial.OMISSION ? Trial.OMISSION : trial.studied().indexOf(item))
            .toArray());
  }
}
