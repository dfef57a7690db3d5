package dev.primacy.listparse;

/** How likely a rehearsal is in each gap of a free recall list. Threads share it. */
@FunctionalInterface
public interface RehearsalSchedule {
  /** No rehearsal at all. */
  RehearsalSchedule NONE = (position, length) -> 0;

  /**
   * The probability of rehearsing an earlier item in the gap after this position. Position 0 has no
   * earlier item, so it is never asked for.
   */
  double probability(int position, int length);
}
