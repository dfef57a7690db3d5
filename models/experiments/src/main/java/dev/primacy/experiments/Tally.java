package dev.primacy.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** Every measure is a count over a number of chances, at each of a range of whole numbers x. */
final class Tally {
  final int first;
  final boolean proportion;
  final double[] count;
  final double[] chances;
  private final BiConsumer<Trial, Tally> rule;

  Tally(int first, int size, boolean proportion, BiConsumer<Trial, Tally> rule) {
    this.first = first;
    this.proportion = proportion;
    this.count = new double[size];
    this.chances = new double[size];
    this.rule = rule;
  }

  /** Starts again from zero and counts these trials. */
  void recount(List<Trial> trials) {
    Arrays.fill(count, 0);
    Arrays.fill(chances, 0);
    trials.forEach(trial -> rule.accept(trial, this));
  }

  void chance(int x, boolean taken) {
    add(x, taken ? 1 : 0);
  }

  void add(int x, double amount) {
    count[x - first] += amount;
    chances[x - first]++;
  }
}
