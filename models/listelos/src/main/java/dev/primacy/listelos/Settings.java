package dev.primacy.listelos;

import static dev.primacy.kernel.support.Numbers.text;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;

/** What a user can set. The article's other constants stand in {@link Equations}. */
final class Settings {
  static final int MOST_RANKS = 12;

  // A selected item is erased at a rate of 500, and RK4 at 0.005 makes wrong saccades.
  static final double LONGEST_RK4_STEP = 0.002;
  // The exponential midpoint method is stable at any step, but this one is already 1.5 ms late.
  static final double QUICK_STEP = 0.005;
  private static final double SHORTEST_STEP = 1e-4;

  static final Parameter RANKS = Parameter.count("ranks", "K", 4, 1, MOST_RANKS);
  static final Parameter MEMORY_GAIN = Parameter.within("memoryGain", "mu", 1, 0, 10);
  static final Parameter NOISE = Parameter.within("noise", "nu", 0, 0, 100);
  static final Parameter INPUT_DELAY = Parameter.within("inputDelay", "inputDelay", 50, 1, 1000);
  static final Parameter STIMULATION = Parameter.within("stimulation", "sigma", 0.4, 0, 10);
  static final Parameter SPREAD = Parameter.within("spread", "spread", 3, 0.1, 100);
  static final Parameter STEP = Parameter.positive("step", "dt", 0.001);

  static final Parameters MEMORY = Parameters.of(RANKS, MEMORY_GAIN, NOISE);
  static final Parameters MODEL =
      Parameters.of(RANKS, MEMORY_GAIN, NOISE, INPUT_DELAY, STIMULATION, SPREAD, STEP);

  /** What the parts suggest when they are used alone. */
  static final Integrator COARSEST = Integrator.rk4(LONGEST_RK4_STEP);

  private Settings() {}

  static Integrator integrator(double step, boolean quick) {
    double longest = quick ? QUICK_STEP : LONGEST_RK4_STEP;
    if (step < SHORTEST_STEP || step > longest) {
      throw new PrimacyException(
          "%s of %s is too %s for lisTELOS; use %s to %s, in units of 100 ms"
              .formatted(
                  STEP,
                  text(step),
                  step > longest ? "long" : "short",
                  text(SHORTEST_STEP),
                  text(longest)));
    }
    return quick ? Integrator.exponentialMidpoint(step) : Integrator.rk4(step);
  }

  static double units(double milliseconds) {
    return milliseconds / LisTelos.MILLISECONDS_PER_UNIT;
  }
}
