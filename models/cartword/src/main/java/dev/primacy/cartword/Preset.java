package dev.primacy.cartword;

import static dev.primacy.kernel.support.Parameter.nonNegative;
import static dev.primacy.kernel.support.Parameter.positive;
import static dev.primacy.kernel.support.Parameter.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.List;
import java.util.function.DoubleFunction;

/** What sets one version of the model apart: constants, weight formulas and verified range. */
record Preset(
    String name,
    Parameters parameters,
    WeightRule bottomUp,
    WeightRule topDown,
    DoubleFunction<Integrator> integrator,
    VerifiedRange range) {

  /** Gives the weight between a chunk and its item at a position. */
  @FunctionalInterface
  interface WeightRule {
    double weight(Parameters parameters, List<String> chunk, int position);
  }

  private static final Parameter WEIGHT_GAIN = nonNegative("weightGain", "weightGain", 0.08);
  private static final Parameter LENGTH_POWER = within("lengthPower", "lengthPower", 0.8, -4, 4);
  private static final Parameter WEIGHT_RATIO = within("weightRatio", "weightRatio", 0.85, 0, 2);
  private static final Parameter TOP_DOWN_GAIN = nonNegative("topDownGain", "topDownGain", 0.15);
  private static final Parameter TOP_DOWN_RATIO =
      within("topDownRatio", "topDownRatio", 0.65, 0, 2);
  private static final Parameter TOP_DOWN_LEAD = positive("topDownLead", "topDownLead", 1);
  private static final Parameter TOP_DOWN_FLOOR = nonNegative("topDownFloor", "topDownFloor", 0);

  static final Preset PAPER =
      new Preset(
          "paper",
          Constants.and(WEIGHT_GAIN).with(WEIGHT_GAIN, 0.2),
          Preset::linearGradient,
          Preset::linearGradient,
          Integrator::rk4,
          new VerifiedRange(3, 3, 2, false));

  /**
   * The chunks are slow enough to wait for the last item, so a slot can last about as long as an
   * item's turn in the percept. A silent slot then delays the next turn by enough to leave a gap.
   */
  static final Preset TIMED =
      new Preset(
          "timed",
          PAPER
              .parameters
              .with(Constants.CHUNK_HABITUATION, 0)
              .with(Constants.END, 200)
              .with(Constants.STEP, 0.25)
              // The rest is the result of SilenceSearch, among this module's tests.
              .with(Constants.PULSE, 5.29)
              .with(Constants.AMPLITUDE, 0.00801)
              .with(Constants.CHUNK_TAU, 27.9)
              .with(Constants.FEATURE_THRESHOLD, 0.747),
          PAPER.bottomUp,
          PAPER.topDown,
          Integrator::exponentialMidpoint,
          new VerifiedRange(3, 3, 2, false, 2));

  static final Preset LARGE =
      new Preset(
          "large",
          Constants.and(WEIGHT_GAIN, LENGTH_POWER, WEIGHT_RATIO, TOP_DOWN_GAIN, TOP_DOWN_RATIO)
              .with(Constants.MEMORY_THRESHOLD, 0.4)
              .with(Constants.FEATURE_THRESHOLD, 0.8)
              .with(Constants.MASKING_HALF, 0.5)
              .with(Constants.MEMORY_SURROUND, 1)
              .with(Constants.MASKING_NORMALIZER, 16)
              .with(Constants.PULSE, 0.5)
              .with(Constants.AMPLITUDE, 0.035)
              .with(Constants.END, 60),
          Preset::normalizedGradient,
          (p, chunk, r) -> p.get(TOP_DOWN_GAIN) * StrictMath.pow(p.get(TOP_DOWN_RATIO), r),
          Integrator::rk4,
          new VerifiedRange(3, 6, 2000, true));

  /**
   * The winner latches, and slow memory cells integrate its expectation. The time that one takes to
   * reach threshold is inverse to its weight, so weights that fall as {@code 1 / position} give
   * each position its own evenly spaced turn. The turn of a silent position stays empty.
   */
  static final Preset LONG_WORDS =
      new Preset(
          "long",
          Constants.and(WEIGHT_GAIN, LENGTH_POWER, TOP_DOWN_GAIN, TOP_DOWN_LEAD, TOP_DOWN_FLOOR)
              .with(Constants.CHUNK_HABITUATION, 0)
              .with(Constants.CHUNK_TAU, 1)
              .with(Constants.MASKING_HALF, 0.5)
              .with(Constants.MASKING_NORMALIZER, 16)
              .with(Constants.PULSE, 0.25)
              .with(Constants.AMPLITUDE, 0.06)
              .with(Constants.END, 130)
              .with(Constants.STEP, 0.25)
              .with(WEIGHT_GAIN, 0.01)
              .with(LENGTH_POWER, 0.5)
              // The rest is the result of PresetSearch, among this module's tests.
              .with(Constants.MEMORY_TAU, 108)
              .with(Constants.FEATURE_THRESHOLD, 0.796)
              .with(TOP_DOWN_GAIN, 2.68)
              .with(TOP_DOWN_LEAD, 0.191)
              .with(TOP_DOWN_FLOOR, 0.0111),
          (p, chunk, r) -> byLength(p, chunk),
          (p, chunk, r) ->
              p.get(TOP_DOWN_GAIN) / (r + p.get(TOP_DOWN_LEAD)) + p.get(TOP_DOWN_FLOOR),
          Integrator::exponentialMidpoint,
          new VerifiedRange(3, 10, 2000, true));

  private static double linearGradient(Parameters p, List<String> chunk, int position) {
    return p.get(WEIGHT_GAIN) * (chunk.size() - position) / (chunk.size() + 1);
  }

  private static double normalizedGradient(Parameters p, List<String> chunk, int position) {
    double ratio = p.get(WEIGHT_RATIO);
    double squares = 0;
    for (int r = 0; r < chunk.size(); r++) {
      squares = 1 + squares * ratio * ratio;
    }
    return byLength(p, chunk) * StrictMath.pow(ratio, position) / Math.sqrt(squares);
  }

  private static double byLength(Parameters p, List<String> chunk) {
    return p.get(WEIGHT_GAIN) * StrictMath.pow(chunk.size(), p.get(LENGTH_POWER));
  }
}
