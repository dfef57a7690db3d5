package dev.primacy.kernel.internal.stepping;

/** Compares times up to rounding, so that 0.1 + 0.2 and 0.3 are one edge and not two. */
public final class Times {
  private static final double JUST_ABOVE_ONE = 1 + 1e-12;

  private Times() {}

  /** Whether {@code moment} has come by {@code now}. */
  public static boolean reached(double moment, double now) {
    return moment <= now * JUST_ABOVE_ONE;
  }

  /** The number of whole intervals that have passed by {@code now}. */
  public static long ticks(double now, double interval) {
    return (long) (now * JUST_ABOVE_ONE / interval);
  }
}
