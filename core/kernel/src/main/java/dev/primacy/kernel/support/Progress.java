package dev.primacy.kernel.support;

/** Hears how far long work has come, and can stop it. Calls come one at a time. */
@FunctionalInterface
public interface Progress {
  /** Ignores progress and never cancels. */
  Progress NONE = (done, total) -> {};

  /** Called when {@code done} of {@code total} units of work are finished. */
  void advanced(long done, long total);

  /** Whether the work should stop at the end of its present unit. */
  default boolean cancelled() {
    return false;
  }

  /**
   * What the working code calls between units.
   *
   * @throws CancelledException if work remains and this is cancelled or the thread interrupted
   */
  default void checkpoint(long done, long total) {
    advanced(done, total);
    if (done < total && (cancelled() || Thread.currentThread().isInterrupted())) {
      throw new CancelledException(done, total);
    }
  }
}
