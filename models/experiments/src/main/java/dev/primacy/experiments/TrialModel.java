package dev.primacy.experiments;

import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.kernel.support.Parameters;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A model that gives the chance of each response in turn, and so both simulates trials and gives
 * their exact likelihood. Implement it to fit a model of your own and hold it against the others.
 * Several threads use it at once.
 */
public interface TrialModel {
  /** A short name for tables, such as {@code cmr}. */
  String name();

  /** {@link Task#FREE} or {@link Task#SERIAL}. */
  Task task();

  /** The parameters at their defaults, where a fit starts. */
  Parameters parameters();

  /** The parameters that a fit may move, and how far. */
  List<SearchRange> ranges();

  /**
   * Studies a list. Do here whatever does not depend on the responses: the supplier is called once
   * for each trial, and must start a new recall each time. {@link #predict} is the way to use it.
   */
  Supplier<Retrieval> study(Parameters values, ListDesign list);

  /** What the model covers. A list with any other feature is refused, not treated as plain. */
  default Set<Feature> features() {
    return Set.of();
  }

  /** Changes to the defaults from which a fit also starts, for a model with several optima. */
  default List<Map<String, Double>> otherStarts() {
    return List.of();
  }

  /** What the model expects of a list, with some parameters changed by name or symbol. */
  default Prediction predict(Map<String, Double> changes, ListDesign list) {
    return new Prediction(this, Prediction.changed(parameters(), changes), list);
  }
}
