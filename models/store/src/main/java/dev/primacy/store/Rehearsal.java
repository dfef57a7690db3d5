package dev.primacy.store;

import dev.primacy.kernel.Recording;
import java.util.List;

/**
 * What a rehearsal wave read out of a memory. Immutable.
 *
 * @param <T> the type of the items
 */
public final class Rehearsal<T> {
  private final List<T> items;
  private final int[] order;
  private final double[] times;
  private final Recording activity;

  Rehearsal(List<T> items, int[] order, double[] times, Recording activity) {
    this.items = items;
    this.order = order;
    this.times = times;
    this.activity = activity;
  }

  /** The items in the order of output. */
  public List<T> items() {
    return items;
  }

  /** The list position of each output, from 0. */
  public int[] order() {
    return order.clone();
  }

  /** The time of each output, from the start of the wave. */
  public double[] times() {
    return times.clone();
  }

  /** The stored activities, each falling to zero after its output. */
  public Recording activity() {
    return activity;
  }
}
