package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;

/** How a memory takes a list: a pulse and a gap for each item, and then a wait. Immutable. */
public final class Pace {
  /** Says which cells of the input an item reaches, and how strongly. */
  @FunctionalInterface
  public interface Entry {
    /** An endless stimulus for an item at a position of the list, both counted from 0. */
    Stimulus of(int item, int position);
  }

  private final double on;
  private final double off;
  private final double readDelay;
  private final Entry entry;

  private Pace(double on, double off, double readDelay, Entry entry) {
    this.on = Require.positive("the duration of a pulse", on);
    this.off = Require.nonNegative("the gap after a pulse", off);
    this.readDelay = Require.nonNegative("the read delay", readDelay);
    this.entry = entry;
  }

  /**
   * Item {@code i} is a pulse of 1 on cell {@code i}, and the memory is read after the last gap.
   */
  public static Pace of(double on, double off) {
    return new Pace(on, off, 0, (item, position) -> Stimulus.cells(item));
  }

  /** This pace, with the memory read some time after the last gap. */
  public Pace readAfter(double delay) {
    return new Pace(on, off, delay, entry);
  }

  /** This pace, with other cells or another strength for the pulses. */
  public Pace entering(Entry pulses) {
    return new Pace(on, off, readDelay, pulses);
  }

  /** How long an item is on. */
  public double on() {
    return on;
  }

  /** The gap after each item. */
  public double off() {
    return off;
  }

  /** The time from the end of the last gap until the memory is read. */
  public double readDelay() {
    return readDelay;
  }

  /** What each item puts on the input. */
  public Entry entry() {
    return entry;
  }
}
