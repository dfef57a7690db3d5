package dev.primacy.store;

import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.ArrayList;
import java.util.List;

/** The parameters of each variant. Upper limits keep a run from taking hours. */
final class Settings {
  static final double SHORTEST_TIME = 1e-6;
  static final double LONGEST_TIME = 1000;
  static final double LEAST_GAIN = 1e-12;
  static final double MOST_GAIN = 1000;

  static final Parameter INPUT_GAIN = gain("inputGain", "A", 0.02);
  static final Parameter DECAY = Parameter.within("decay", "B", 0.7, 0, MOST_GAIN);
  static final Parameter ON = Parameter.within("on", "alpha", 25, SHORTEST_TIME, LONGEST_TIME);
  static final Parameter OFF = Parameter.within("off", "beta", 25, SHORTEST_TIME, LONGEST_TIME);
  static final Parameter TRACKING_RATE = gain("trackingRate", "trackingRate", 1);

  static final Parameter SELF_GAIN = gain("selfGain", "A", 1);
  static final Parameter POOL_GAIN = Parameter.within("poolGain", "B", 0.9, 0, 1);
  static final Parameter FEEDBACK_GAIN = gain("feedbackGain", "K", 1.2);
  static final Parameter FEEDBACK_FALL = Parameter.within("feedbackFall", "eps", 0.1, 0, MOST_GAIN);

  static final Parameter SLICE_RATE = Parameter.within("sliceRate", "C", 10, 0.1, MOST_GAIN);
  static final Parameter SLICE_DECAY = Parameter.nonNegative("sliceDecay", "D", 0.01);
  static final Parameter REPEAT_INHIBITION = Parameter.nonNegative("repeatInhibition", "E", 2000);
  static final Parameter SLICE_GAIN = Parameter.within("sliceGain", "F", 40, 1, MOST_GAIN);
  static final Parameter SLICE_THRESHOLD = Parameter.within("sliceThreshold", "T", 0.5, 0, 1);
  static final Parameter MAX_REPEATS = Parameter.count("maxRepeats", "n", 7, 1, 50);
  static final Parameter EXCITATION_SLOPE = Parameter.positive("excitationSlope", "etaPlus", 0.05);
  static final Parameter INHIBITION_SLOPE = Parameter.positive("inhibitionSlope", "etaMinus", 0.1);
  static final Parameter COUNT_STEP = Parameter.positive("countStep", "deltaT", 0.1);

  static final Parameter NOISE = Parameter.nonNegative("noise", "noise", 0.002);
  static final Parameter THRESHOLD = Parameter.nonNegative("threshold", "threshold", 0);
  static final Parameter SELF_INHIBITION =
      Parameter.within("selfInhibition", "selfInhibition", 10, 0, 100);

  private static final List<Parameter> SLICED =
      List.of(
          INPUT_GAIN,
          DECAY,
          TRACKING_RATE,
          SLICE_RATE,
          SLICE_DECAY,
          REPEAT_INHIBITION,
          SLICE_GAIN,
          SLICE_THRESHOLD,
          MAX_REPEATS);

  private Settings() {}

  static Parameters defaults(Store.Variant variant) {
    return switch (variant) {
      case STORE_0 -> of(List.of(INPUT_GAIN)).with(ON, 0.75).with(OFF, 0.75);
      case STORE_1 -> of(List.of(INPUT_GAIN, TRACKING_RATE));
      case STORE_2 -> of(List.of(INPUT_GAIN, DECAY, TRACKING_RATE));
      case STORE_2A -> of(List.of(SELF_GAIN, POOL_GAIN, TRACKING_RATE));
      case STORE_2B -> of(List.of(SELF_GAIN, POOL_GAIN, TRACKING_RATE)).with(SELF_GAIN, 2);
      case STORE_2C ->
          of(List.of(INPUT_GAIN, FEEDBACK_GAIN, FEEDBACK_FALL, TRACKING_RATE))
              .with(INPUT_GAIN, 0.1);
      case STORE_3_WTA -> of(SLICED);
      case STORE_3_PGS ->
          of(SLICED, EXCITATION_SLOPE, INHIBITION_SLOPE, COUNT_STEP).with(REPEAT_INHIBITION, 8);
    };
  }

  private static Parameters of(List<Parameter> own, Parameter... more) {
    List<Parameter> all = new ArrayList<>(own);
    all.addAll(List.of(more));
    all.addAll(List.of(ON, OFF, NOISE, THRESHOLD, SELF_INHIBITION));
    return Parameters.of(all);
  }

  private static Parameter gain(String name, String symbol, double defaultValue) {
    return Parameter.within(name, symbol, defaultValue, LEAST_GAIN, MOST_GAIN);
  }
}
