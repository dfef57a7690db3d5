package dev.primacy.experiments;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.listparse.StudyList;
import dev.primacy.store.Store;
import dev.primacy.store.StoredList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** STORE behind the face that fits and sweeps use. */
final class StoreRecall extends RecallModel {
  private static final int ROUGH_TRIALS = 500;

  private final Store model;

  StoreRecall(Store model) {
    this.model = model;
  }

  @Override
  public Parameters parameters() {
    return model.parameters();
  }

  @Override
  public RecallModel with(Map<String, Double> values) {
    Store.Builder builder = model.toBuilder();
    values.forEach(builder::set);
    return new StoreRecall(builder.build());
  }

  @Override
  public double[] curve(Task task, StudyList list, int samples, long seed) {
    RecallData data = simulate(task, list, samples, seed, Parallel.threads(1));
    // The tally alone: a search has no use for intervals.
    Tally tally = measure(task).tally(data);
    tally.recount(data.trials());
    return IntStream.range(0, list.length()).mapToDouble(p -> tally.count[p] / samples).toArray();
  }

  @Override
  RecallData trials(Task task, StudyList list, int lists, long seed, Parallel parallel) {
    StoredList<Integer> stored = model.store(list.items());
    return RecallData.of(
        task,
        parallel.map(
            lists, i -> Trial.of(list.length(), stored.noisyOrder(Seeds.derive(seed, i)))));
  }

  @Override
  CurveModel roughCurve(Task task, StudyList list) {
    return (values, seed) -> with(values).curve(task, list, ROUGH_TRIALS, seed);
  }

  @Override
  Map<String, Bounds> usualBounds() {
    Map<String, Bounds> bounds = new LinkedHashMap<>();
    bounds.put("inputGain", new Bounds(0.002, 2));
    bounds.put("decay", new Bounds(0, 2));
    bounds.put("selfGain", new Bounds(0.1, 10));
    bounds.put("poolGain", new Bounds(0, 1));
    bounds.put("noise", new Bounds(0.0001, 0.5));
    bounds.put("threshold", new Bounds(0.0005, 1));
    bounds.keySet().retainAll(parameters().asMap().keySet());
    return bounds;
  }

  @Override
  List<String> usuallyFree() {
    return List.copyOf(usualBounds().keySet());
  }

  @Override
  List<String> quickParameters() {
    return List.of();
  }

  @Override
  public String toString() {
    return model.toString();
  }
}
