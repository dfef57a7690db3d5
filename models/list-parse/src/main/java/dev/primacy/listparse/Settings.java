package dev.primacy.listparse;

import static dev.primacy.kernel.support.Parameter.count;
import static dev.primacy.kernel.support.Parameter.nonNegative;
import static dev.primacy.kernel.support.Parameter.positive;
import static dev.primacy.kernel.support.Parameter.within;

import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.List;
import java.util.stream.Stream;

/** The parameters of {@link ListParse}. Upper limits keep the equations from getting too stiff. */
final class Settings {
  static final double MOST_INHIBITION = 1000;
  static final double MOST_SPEED = 100;

  static final Parameter STORAGE_GAIN = within("storageGain", "b", 0.7, 0, 100);
  static final Parameter FEEDBACK_GAIN = within("feedbackGain", "e", 0.05, 0, 10);
  static final Parameter INHIBITION = within("inhibition", "F", 1.25, 0, MOST_INHIBITION);
  static final Parameter FEEDBACK_THRESHOLD = ranged("feedbackThreshold", 0, 0, 1);
  static final Parameter TONIC_INHIBITION = ranged("tonicInhibition", 0, 0, 1);
  static final Parameter DECAY = ranged("decay", 0.1, 0, 10);
  static final Parameter INPUT = within("input", "I", 0.1, 0, 10);
  static final Parameter DISTRACTED = ranged("distractedInhibition", 2, 0, MOST_INHIBITION);
  static final Parameter READ_DELAY = ranged("readDelay", 5, 0, 1000);

  static final Parameter REHEARSAL_START = ranged("rehearsalStart", 1, 0, 1);
  static final Parameter REHEARSAL_END = ranged("rehearsalEnd", 0, 0, 1);
  static final Parameter REHEARSAL_SPAN = positive("rehearsalSpan", "rehearsalSpan", 18);
  static final Parameter REHEARSALS_PER_GAP =
      count("rehearsalsPerGap", "rehearsalsPerGap", 1, 0, 20);
  static final Parameter REHEARSAL_HABIT = ranged("rehearsalHabit", 0, 0, 10);
  static final Parameter RACE_STEP = ranged("raceStep", 0.2, 0.001, 10);
  static final Parameter RACE_THRESHOLD = ranged("raceThreshold", 0.5, 0, 10);

  static final Parameter NOISE = within("noise", "sigma", 0.015, 0, 10);
  static final Parameter THRESHOLD = within("threshold", "theta", 0.165, -1, 1);
  static final Parameter THRESHOLD_PER_MEAN = ranged("thresholdPerMean", 0, -10, 10);
  static final Parameter THRESHOLD_PER_TOTAL = ranged("thresholdPerTotal", 0, -1, 1);

  static final Parameter HALF_POINT = within("halfPoint", "h", 1e-3, 1e-6, 0.1);
  static final Parameter CHUNK_STEP = nonNegative("chunkStep", "step", 0);
  static final Parameter FILTER_GAIN = ranged("filterGain", 20, 0, 100);
  static final Parameter TOP_DOWN_GAIN = ranged("topDownGain", 1, 0, 10);
  static final Parameter ITEM_SURROUND = within("itemSurround", "L", 0, 0, 100);
  static final Parameter GATE_RATIO = ranged("gateRatio", 10, 0.1, 100);
  static final Parameter WEIGHT_COMPETITION = within("weightCompetition", "h1", 2, 0, 10);
  static final Parameter HEAD_START = ranged("headStart", 0, 0, 1);
  static final Parameter READ_OUT_PULSE = ranged("readOutPulse", 1, 0.1, 10);

  static final Parameter SPEED = within("speed", "Vm", 1, 0, MOST_SPEED);
  static final Parameter ESTIMATOR_DECAY = within("estimatorDecay", "d", 0.5, 0, 100);
  static final Parameter MOVE_GAIN = within("moveGain", "g", 1, 0, 100);
  static final Parameter TARGET_DECAY = ranged("targetDecay", 0.5, 0, 10);
  static final Parameter GO_DELAY = ranged("goDelay", 5, 0, 1000);
  static final Parameter LOAD_TIME = ranged("loadTime", 0, 0, 1000);
  static final Parameter EARLIEST_CUE = ranged("earliestCue", 0, 0, 1000);
  static final Parameter BOOST = within("boost", "E", 0, 0, 10);

  /** Everything that shapes the noise-free pattern at the read time. */
  static final List<Parameter> STORAGE =
      List.of(
          STORAGE_GAIN,
          FEEDBACK_GAIN,
          INHIBITION,
          DECAY,
          INPUT,
          DISTRACTED,
          READ_DELAY,
          REHEARSAL_START,
          REHEARSAL_END,
          REHEARSAL_SPAN,
          REHEARSALS_PER_GAP,
          REHEARSAL_HABIT,
          RACE_STEP,
          RACE_THRESHOLD,
          FEEDBACK_THRESHOLD,
          TONIC_INHIBITION);

  static final Parameters HUMAN =
      Parameters.of(
          Stream.of(
                  STORAGE,
                  List.of(NOISE, THRESHOLD, THRESHOLD_PER_MEAN, THRESHOLD_PER_TOTAL),
                  List.of(HALF_POINT, CHUNK_STEP),
                  List.of(
                      SPEED, ESTIMATOR_DECAY, MOVE_GAIN, GO_DELAY, LOAD_TIME, EARLIEST_CUE, BOOST),
                  List.of(
                      TARGET_DECAY,
                      FILTER_GAIN,
                      TOP_DOWN_GAIN,
                      ITEM_SURROUND,
                      GATE_RATIO,
                      WEIGHT_COMPETITION,
                      HEAD_START,
                      READ_OUT_PULSE))
              .flatMap(List::stream)
              .toList());

  private Settings() {}

  private static Parameter ranged(String name, double value, double least, double most) {
    return within(name, name, value, least, most);
  }
}
