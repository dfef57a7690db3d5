package dev.primacy.kernel.internal.stepping;

/** Where a simulation stands. The three together are also its whole random state. */
public final class Clock {
  public double time;
  public long steps;
  public long seed;

  public void setTo(Clock other) {
    time = other.time;
    steps = other.steps;
    seed = other.seed;
  }
}
