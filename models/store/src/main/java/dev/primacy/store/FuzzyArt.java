package dev.primacy.store;

import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fuzzy ART categories with the map field of simplified ARTMAP. Immutable. Patterns and weights are
 * sparse: a cell that is missing from one is at 0.
 */
final class FuzzyArt<L> {
  static final Parameter VIGILANCE = Parameter.within("vigilance", "rho", 0.95, 0, 1);
  static final Parameter CHOICE = Parameter.within("choice", "alpha", 0.001, 1e-6, 1000);
  static final Parameter LEARNING_RATE = Parameter.within("learningRate", "beta", 1, 0.001, 1);
  static final Parameter TRACKING_STEP = Parameter.within("trackingStep", "eps", 1e-6, 1e-12, 0.1);

  private record Category<L>(Map<Object, Double> weights, double norm, @Nullable L label) {
    Category(Map<Object, Double> weights, @Nullable L label) {
      this(weights, total(weights), label);
    }
  }

  /** The end of a search: the category that resonates, if any, and the vigilance by then. */
  private record Search(Optional<Integer> winner, List<Integer> resets, double vigilance) {}

  final Parameters parameters;
  private final List<Category<L>> categories;

  FuzzyArt(Parameters parameters) {
    this(parameters, List.of());
  }

  private FuzzyArt(Parameters parameters, List<Category<L>> categories) {
    this.parameters = parameters;
    this.categories = categories;
  }

  int size() {
    return categories.size();
  }

  FuzzyArt<L> with(Parameters changed) {
    return new FuzzyArt<>(changed, categories);
  }

  Categorization<L> recognize(Map<Object, Double> pattern) {
    double[] matches = matches(pattern);
    Search search = search(matches, null);
    Optional<L> label = search.winner().map(j -> categories.get(j).label());
    return new Categorization<>(search.winner(), label, search.resets(), matches);
  }

  /** Empty if match tracking passes 1, so that not even a fresh category could resonate. */
  Optional<FuzzyArt<L>> learn(Map<Object, Double> pattern, @Nullable L label) {
    Search search = search(matches(pattern), label);
    if (search.vigilance() > 1) {
      return Optional.empty();
    }
    List<Category<L>> learned = new ArrayList<>(categories);
    search
        .winner()
        .ifPresentOrElse(
            j -> learned.set(j, recoded(categories.get(j), pattern, label)),
            () -> learned.add(new Category<>(pattern, label)));
    return Optional.of(new FuzzyArt<>(parameters, learned));
  }

  /** Tries the categories in order of {@code T_j = |I ^ w_j| / (alpha + |w_j|)}, where |I| is 1. */
  private Search search(double[] matches, @Nullable L label) {
    double alpha = parameters.get(CHOICE);
    double[] choice = new double[size()];
    Arrays.setAll(choice, j -> matches[j] / (alpha + categories.get(j).norm()));
    double vigilance = parameters.get(VIGILANCE);
    List<Integer> resets = new ArrayList<>();
    // A category that gets no input is never chosen; learning would erase it.
    IntStream excited = IntStream.range(0, size()).filter(j -> choice[j] > 0);
    for (int j : StoredList.largestFirst(excited, choice)) {
      if (matches[j] >= vigilance) {
        L predicted = categories.get(j).label();
        if (label == null || predicted == null || label.equals(predicted)) {
          return new Search(Optional.of(j), resets, vigilance);
        }
        vigilance = matches[j] + parameters.get(TRACKING_STEP);
      }
      resets.add(j);
    }
    return new Search(Optional.empty(), resets, vigilance);
  }

  /** {@code |I ^ w_j| / |I|}. Dividing makes a perfect match exactly 1, despite rounding. */
  private double[] matches(Map<Object, Double> pattern) {
    double norm = total(pattern);
    return categories.stream().mapToDouble(c -> overlap(pattern, c.weights()) / norm).toArray();
  }

  /** {@code w = beta (I ^ w) + (1 - beta) w}. */
  private Category<L> recoded(Category<L> old, Map<Object, Double> pattern, @Nullable L label) {
    double beta = parameters.get(LEARNING_RATE);
    Map<Object, Double> weights = new LinkedHashMap<>(old.weights());
    weights.replaceAll((cell, w) -> w - beta * (w - Math.min(w, pattern.getOrDefault(cell, 0.0))));
    return new Category<>(weights, label == null ? old.label() : label);
  }

  private static double overlap(Map<Object, Double> pattern, Map<Object, Double> weights) {
    double sum = 0;
    for (Map.Entry<Object, Double> cell : pattern.entrySet()) {
      sum += Math.min(cell.getValue(), weights.getOrDefault(cell.getKey(), 0.0));
    }
    return sum;
  }

  private static double total(Map<Object, Double> values) {
    return overlap(values, values);
  }
}
