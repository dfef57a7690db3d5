package dev.primacy.cartword;

import static dev.primacy.kernel.support.Parameter.count;
import static dev.primacy.kernel.support.Parameter.nonNegative;
import static dev.primacy.kernel.support.Parameter.positive;
import static dev.primacy.kernel.support.Parameter.within;

import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.List;
import java.util.stream.Stream;

/** The parameters that every preset has. Their defaults give the paper's model. */
final class Constants {
  static final Parameter DECAY = nonNegative("decay", "decay", 0.1);
  static final Parameter FEATURE_FEEDBACK = nonNegative("featureFeedback", "b", 0.2);
  static final Parameter LAYER_4_GAIN = nonNegative("layer4Gain", "e", 0.05);
  static final Parameter MEMORY_FEEDBACK = nonNegative("memoryFeedback", "d", 0.7);
  static final Parameter EXPECTATION_GAIN = nonNegative("expectationGain", "eta", 8);
  static final Parameter ITEM_FEEDBACK = nonNegative("itemFeedback", "psi", 0.125);
  static final Parameter RECOVERY = nonNegative("recovery", "eps", 0.01);
  static final Parameter LINEAR_DEPLETION = nonNegative("linearDepletion", "lam", 0.1);
  static final Parameter QUADRATIC_DEPLETION = nonNegative("quadraticDepletion", "mu", 3);
  static final Parameter ITEM_THRESHOLD = within("itemThreshold", "gammaI", 0.5, 0, 1);
  static final Parameter MEMORY_THRESHOLD = within("memoryThreshold", "gammaY", 0.5, 0, 1);
  static final Parameter FEATURE_THRESHOLD = within("featureThreshold", "gammaF", 0.65, 0, 1);
  static final Parameter CHUNK_THRESHOLD = within("chunkThreshold", "gammaL", 0.2, 0, 1);
  static final Parameter FEEDBACK = nonNegative("feedback", "feedback", 3);
  static final Parameter FEEDBACK_HALF = positive("feedbackHalfPoint", "f1Half", 0.01);
  static final Parameter FEATURE_SURROUND = nonNegative("featureSurround", "featureSurround", 4);
  static final Parameter ITEM_GAIN = nonNegative("itemGain", "itemGain", 2);
  static final Parameter MEMORY_SURROUND = nonNegative("memorySurround", "memorySurround", 1.25);
  static final Parameter MEMORY_TAU = within("memoryTau", "memoryTau", 1, 0.01, 1e6);
  static final Parameter CHUNK_GAIN = nonNegative("chunkGain", "chunkGain", 70);
  static final Parameter CHUNK_TAU = within("chunkTau", "chunkTau", 0.5, 0.01, 1e6);
  static final Parameter CHUNK_HABITUATION = nonNegative("chunkHabituation", "chunkHabituation", 1);
  static final Parameter MASKING_HALF = positive("maskingHalfPoint", "gHalf", 0.2);

  /** At 0, each chunk takes the printed sum of Eq. 17. */
  static final Parameter MASKING_NORMALIZER = nonNegative("maskingNormalizer", "N", 0);

  static final Parameter PULSE = within("pulse", "pulse", 1.25, 0.001, 100);
  static final Parameter AMPLITUDE = positive("amplitude", "amplitude", 0.18);
  static final Parameter NOISE_DRAWS = count("noiseDraws", "noiseDraws", 0, 0, 2000);
  static final Parameter END = within("end", "end", 100, 1, 1000);
  static final Parameter STEP = within("step", "dt", 0.05, 0.001, 1);

  private static final List<Parameter> ALL =
      List.of(
          DECAY,
          FEATURE_FEEDBACK,
          LAYER_4_GAIN,
          MEMORY_FEEDBACK,
          EXPECTATION_GAIN,
          ITEM_FEEDBACK,
          RECOVERY,
          LINEAR_DEPLETION,
          QUADRATIC_DEPLETION,
          ITEM_THRESHOLD,
          MEMORY_THRESHOLD,
          FEATURE_THRESHOLD,
          CHUNK_THRESHOLD,
          FEEDBACK,
          FEEDBACK_HALF,
          FEATURE_SURROUND,
          ITEM_GAIN,
          MEMORY_SURROUND,
          MEMORY_TAU,
          CHUNK_GAIN,
          CHUNK_TAU,
          CHUNK_HABITUATION,
          MASKING_HALF,
          MASKING_NORMALIZER,
          PULSE,
          AMPLITUDE,
          NOISE_DRAWS,
          END,
          STEP);

  private Constants() {}

  /** The common parameters, followed by those of a preset's own weight formulas. */
  static Parameters and(Parameter... own) {
    return Parameters.of(Stream.concat(ALL.stream(), Stream.of(own)).toList());
  }
}
