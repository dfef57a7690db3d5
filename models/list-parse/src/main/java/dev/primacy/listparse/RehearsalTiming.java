package dev.primacy.listparse;

import dev.primacy.kernel.support.Require;

/**
 * When the responses of serial recall come, by our reduction of the rehearsal gate of Eq. 11. The
 * wave {@code R} starts to rise when the memory is read. A selection cell charges at {@code R}
 * times its item's share {@code w} of the competition, and the next starts when it fires.
 *
 * <pre>{@code
 * rise dR/dt = 1 - R        charge dS/dt = R w        a response at S = 1
 * }</pre>
 *
 * @param rise the time constant of the wave, in units of 100 ms
 * @param charge the time that an item without rivals takes at the wave's full height
 */
public record RehearsalTiming(double rise, double charge) {
  private static final double PRECISION = 1e-10;

  /** Refuses times that are not positive. */
  public RehearsalTiming {
    Require.positive("rise", rise);
    Require.positive("charge", charge);
  }

  /** The time of each response since the one before, or since the cue, given its share. */
  public double[] latencies(double... shares) {
    double[] latencies = new double[shares.length];
    double area = 0;
    double last = -Settings.HUMAN.get(Settings.READ_DELAY);
    for (int output = 0; output < shares.length; output++) {
      area += charge / Require.positive("a share", shares[output]);
      double time = rise * timeOfArea(area / rise);
      latencies[output] = time - last;
      last = time;
    }
    return latencies;
  }

  /** Solves {@code t - 1 + exp(-t) = area}, which is convex, by Newton's method from above. */
  private static double timeOfArea(double area) {
    double time = area + 1;
    double step;
    do {
      double height = -Math.expm1(-time);
      step = (time - height - area) / height;
      time -= step;
    } while (step > PRECISION * time);
    return time;
  }
}
