package dev.primacy.store;

import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A list as a memory holds it at the end of the last pulse. Immutable: recall reads a copy.
 *
 * @param <T> the type of the items
 */
public final class StoredList<T> {
  private final Store store;
  private final List<T> items;
  private final List<double[]> history;
  private final double[] activity;
  private final int[] repeatCells;

  StoredList(Store store, List<T> items, List<double[]> history, int[] repeatCells) {
    this.store = store;
    this.items = items;
    this.history = history;
    this.activity = history.get(history.size() - 1);
    this.repeatCells = repeatCells;
  }

  /** The memory that stored the list, with its parameters. */
  public Store model() {
    return store;
  }

  /** The items in the order of presentation. */
  public List<T> items() {
    return items;
  }

  /** The activity {@code x} of each item, in the order of presentation. */
  public double[] activity() {
    return activity.clone();
  }

  /** The number of events; fewer than the items if some were on together. */
  public int eventCount() {
    return history.size();
  }

  /** The activity of the items presented so far, at the end of an event counted from 0. */
  public double[] activityAfter(int event) {
    return history.get(Require.count("event", event, 0, history.size() - 1)).clone();
  }

  /** The total activity of the items, which normalization bounds. */
  public double totalActivity() {
    return Arrays.stream(activity).sum();
  }

  /** The shape of the pattern. */
  public Gradient gradient() {
    return Gradient.of(activity);
  }

  /** The serial position of the least active item, counted from 1 as in the paper. */
  public int bowPosition() {
    int lowest = 0;
    for (int i = 1; i < activity.length; i++) {
      lowest = activity[i] < activity[lowest] ? i : lowest;
    }
    return lowest + 1;
  }

  /** For each item, the cell of its STORE 3 slice that took it, from 0; else all zeros. */
  public int[] repeatCells() {
    return repeatCells.clone();
  }

  /** The items as the rehearsal wave reads them out, without noise. */
  public List<T> recall() {
    return rehearse().items();
  }

  /** Runs the rehearsal wave, and gives its output with times and traces. */
  public Rehearsal<T> rehearse() {
    return RehearsalWave.read(items, activity, store.parameters());
  }

  /** The items as recalled on one noisy trial; see {@link #noisyOrder}. */
  public List<T> noisyRecall(long seed) {
    return Arrays.stream(noisyOrder(seed)).mapToObj(items::get).toList();
  }

  /**
   * The list positions, from 0, as recalled on one noisy trial. Each activity gets its own normal
   * noise; those above the threshold come out largest first, which is the order of the rehearsal
   * wave. A seed gives the same draws whatever the parameters.
   */
  public int[] noisyOrder(long seed) {
    Random random = Seeds.random(seed, 0);
    double noise = store.parameters().get(Settings.NOISE);
    double threshold = store.parameters().get(Settings.THRESHOLD);
    double[] noisy = Arrays.stream(activity).map(x -> x + noise * random.nextGaussian()).toArray();
    return largestFirst(IntStream.range(0, noisy.length).filter(i -> noisy[i] > threshold), noisy);
  }

  @Override
  public String toString() {
    return items + " stored as " + Arrays.toString(activity);
  }

  /** Ties keep the order of presentation. */
  static int[] largestFirst(IntStream positions, double[] values) {
    return positions
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
