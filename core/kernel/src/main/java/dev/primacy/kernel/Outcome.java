package dev.primacy.kernel;

/**
 * When and why a run stopped.
 *
 * @param reason why it stopped
 * @param time the simulation's time at the stop
 */
public record Outcome(Reason reason, double time) {
  /** Why a run stopped. */
  public enum Reason {
    /** The condition came true. */
    CONDITION_MET,
    /** Nothing was changing any more. */
    SETTLED,
    /** The time allowed ran out first. */
    TIME_LIMIT
  }

  /** Whether the run got what it was waiting for before the time ran out. */
  public boolean reached() {
    return reason != Reason.TIME_LIMIT;
  }
}
