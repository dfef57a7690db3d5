package dev.primacy.experiments;

import dev.primacy.listparse.ListParse;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiFunction;

/** The last few noise-free simulations, so that a change of noise or threshold needs no new one. */
final class RecentPatterns<T> {
  private static final int CAPACITY =
      Search.THOROUGH_SEEDS + 2 * Runtime.getRuntime().availableProcessors();

  private record Entry<T>(ListParse model, long seed, T patterns) {}

  private final BiFunction<ListParse, Long, T> simulation;
  private final Deque<Entry<T>> entries = new ArrayDeque<>();

  RecentPatterns(BiFunction<ListParse, Long, T> simulation) {
    this.simulation = simulation;
  }

  T get(ListParse model, long seed) {
    return find(model, seed).orElseGet(() -> keep(model, seed, simulation.apply(model, seed)));
  }

  private synchronized Optional<T> find(ListParse model, long seed) {
    return entries.stream()
        .filter(entry -> entry.seed() == seed && entry.model().storesLike(model))
        .findFirst()
        .map(Entry::patterns);
  }

  private synchronized T keep(ListParse model, long seed, T patterns) {
    if (entries.size() == CAPACITY) {
      entries.removeLast();
    }
    entries.addFirst(new Entry<>(model, seed, patterns));
    return patterns;
  }
}
