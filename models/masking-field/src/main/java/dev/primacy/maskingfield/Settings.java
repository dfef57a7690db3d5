package dev.primacy.maskingfield;

import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;

/** The parameters of a field and of its working memory, with their symbols and defaults. */
final class Settings {
  static final Parameter DECAY = Parameter.nonNegative("decay", "A", 0.5);
  static final Parameter FILTER_GAIN = Parameter.nonNegative("filterGain", "B", 3);
  static final Parameter SELF_EXCITATION = Parameter.nonNegative("selfExcitation", "D", 30);
  static final Parameter FLOOR = Parameter.nonNegative("floor", "F", 1);
  static final Parameter ITEM_SURROUND = Parameter.nonNegative("itemSurround", "L", 100);
  static final Parameter MASKING_PER_CELL = Parameter.nonNegative("maskingPerCell", "h", 30_000);
  // Above 0, this takes the place of h n.
  static final Parameter MASKING = Parameter.nonNegative("masking", "H", 0);
  static final Parameter F_HALF = Parameter.positive("excitationHalfPoint", "fHalf", 0.75);
  static final Parameter G_HALF = Parameter.positive("inhibitionHalfPoint", "gHalf", 1);

  static final Parameter INPUT_GAIN = Parameter.positive("inputGain", "inputGain", 0.01);
  static final Parameter MEMORY_DECAY = Parameter.nonNegative("memoryDecay", "memoryDecay", 0.7);
  static final Parameter TRACKING_RATE = Parameter.positive("trackingRate", "trackingRate", 5);
  static final Parameter RECOVERY = Parameter.nonNegative("recovery", "eps", 0.01);
  static final Parameter DEPLETION = Parameter.nonNegative("depletion", "lam", 0.1);
  static final Parameter SQUARE_DEPLETION = Parameter.nonNegative("squareDepletion", "mu", 3);

  static final Parameter UNSUPERVISED_RATE =
      Parameter.nonNegative("unsupervisedRate", "unsupervisedRate", 0.001);
  static final Parameter SUPERVISED_RATE =
      Parameter.nonNegative("supervisedRate", "supervisedRate", 3);
  // Beyond 1 / sqrt(3), a two-item cell could start with a negative weight.
  static final Parameter WEIGHT_NOISE =
      Parameter.within("weightNoise", "p", 3 / (10 * Math.sqrt(3)), 0, 0.577);

  static final Parameter PULSE = Parameter.within("pulse", "on", 0.75, 0.01, 10);
  static final Parameter GAP = Parameter.within("gap", "off", 0.75, 0.01, 10);
  static final Parameter THRESHOLD = Parameter.within("threshold", "threshold", 0.2, 0.001, 1);
  static final Parameter HOLD = Parameter.within("hold", "hold", 5, 0, 1000);
  static final Parameter TIME_LIMIT = Parameter.within("timeLimit", "timeLimit", 400, 1, 10_000);
  // A longer step can end in no choice, with no other sign of trouble.
  static final Parameter STEP = Parameter.within("step", "dt", 0.01, 1e-4, 0.015);

  static final Parameters DEFAULTS =
      Parameters.of(
          DECAY,
          FILTER_GAIN,
          SELF_EXCITATION,
          FLOOR,
          ITEM_SURROUND,
          MASKING_PER_CELL,
          MASKING,
          F_HALF,
          G_HALF,
          INPUT_GAIN,
          MEMORY_DECAY,
          TRACKING_RATE,
          RECOVERY,
          DEPLETION,
          SQUARE_DEPLETION,
          UNSUPERVISED_RATE,
          SUPERVISED_RATE,
          WEIGHT_NOISE,
          PULSE,
          GAP,
          THRESHOLD,
          HOLD,
          TIME_LIMIT,
          STEP);

  private Settings() {}
}
