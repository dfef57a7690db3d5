package dev.primacy.speech;

import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;

/** The parameters of a streaming field, with their symbols and defaults. */
final class Settings {
  static final Parameter BANKS = Parameter.count("banks", "banks", 32, 2, 48);
  static final Parameter GRADIENT = Parameter.within("gradient", "rho", 0.7, 0.5, 0.9);

  static final Parameter DECAY = Parameter.within("decay", "A", 10, 0.1, 100);
  static final Parameter TIME_CONSTANT = Parameter.within("timeConstant", "tau", 4, 0.1, 100);
  static final Parameter ITEM_GAIN = Parameter.within("itemGain", "alpha", 3, 0.1, 100);
  static final Parameter MISMATCH_COST = Parameter.within("mismatchCost", "beta", 1.3, 0, 100);
  static final Parameter SIGNAL_SCALE = Parameter.within("signalScale", "c0", 0.02, 0.002, 0.5);
  static final Parameter MASKING = Parameter.within("masking", "mask", 1, 0, 10);

  static final Parameter FREQUENCY_WEIGHT = Parameter.within("frequencyWeight", "phi", 0, 0, 1);
  static final Parameter BARE_COST = Parameter.within("bareCost", "bare", 1.5, 0, 100);
  static final Parameter ELASTIC_FROM = Parameter.count("elasticFrom", "elastic", 5, 0, 100);
  static final Parameter SHORTER_COST = Parameter.within("shorterCost", "shorter", 1.1, 0, 100);
  static final Parameter LONGER_COST = Parameter.within("longerCost", "longer", 0.5, 0, 100);
  static final Parameter SILENCE_COST = Parameter.within("silenceCost", "silenceCost", 0, 0, 100);

  static final Parameter LOOK_AHEAD = Parameter.count("lookAhead", "d", 4, 1, 100);
  static final Parameter FEEDBACK = Parameter.within("feedback", "eta", 10, 0, 100);
  static final Parameter CLARITY = Parameter.within("clarity", "kappa", 0, 0, 10);

  // An item needs this long to reach its place in the gradient.
  static final Parameter PULSE = Parameter.within("pulse", "on", 0.5, 0.1, 100);
  static final Parameter GAP = Parameter.within("gap", "off", 0.5, 0, 100);

  static final Parameter SLEEP = Parameter.count("sleep", "sleep", 1, 0, 1);
  static final Parameter STEP = Parameter.within("step", "dt", 0.02, 1e-5, 0.1);
  static final Parameter TOLERANCE = Parameter.within("tolerance", "tolerance", 1e-3, 1e-10, 1e-3);

  /** The frequency weight of a lexicon that has frequencies. */
  static final double WEIGHT_WITH_FREQUENCIES = 0.5;

  static final Parameters DEFAULTS =
      Parameters.of(
          BANKS,
          GRADIENT,
          DECAY,
          TIME_CONSTANT,
          ITEM_GAIN,
          MISMATCH_COST,
          SIGNAL_SCALE,
          MASKING,
          FREQUENCY_WEIGHT,
          BARE_COST,
          ELASTIC_FROM,
          SHORTER_COST,
          LONGER_COST,
          SILENCE_COST,
          LOOK_AHEAD,
          FEEDBACK,
          CLARITY,
          PULSE,
          GAP,
          SLEEP,
          STEP,
          TOLERANCE);

  private Settings() {}
}
