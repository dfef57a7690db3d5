package dev.primacy.experiments;

import static dev.primacy.kernel.support.Parameter.within;

import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * How every {@link SerialModel} turns evidence into responses. At output p:
 *
 * <pre>{@code
 * u_i = a (E[p][i] - mean_i E[p][i] - supp s_i)      L = ln sum exp(u_i)      w_i = exp(u_i - L)
 * o   = logistic(t0 + t1 p + tn ln(n / 6) - eta L)
 * P(i) = (1 - lapse) (1 - o) w_i + lapse / (n + 1)   P(other) = (1 - lapse) o + lapse / (n + 1)
 * after item j: s_j = 1                              after other: s_i += skip w_i (1 - s_i)
 * }</pre>
 *
 * <p>The arousal {@code a = exp(spread z)} holds for a whole list, and z takes the three points of
 * Gauss-Hermite quadrature.
 */
final class ResponseStage {
  private static final Parameter SPREAD = within("spread", "spread", 0.525, 0, 5);
  private static final Parameter SUPPRESSION = within("suppression", "supp", 3.67, 0, 1000);
  private static final Parameter OMIT = within("omit", "t0", 1.53, -1e4, 1e4);
  private static final Parameter OMIT_PER_OUTPUT = within("omitPerOutput", "t1", -0.159, -100, 100);
  private static final Parameter OMIT_PER_LENGTH = within("omitPerLength", "tn", 0, -100, 100);
  private static final Parameter URGE = within("urge", "eta", 0.99, 0, 100);
  private static final Parameter SKIP = within("skip", "skip", 0.213, 0, 1);
  private static final Parameter LAPSE = within("lapse", "lapse", 0.035, 0, 1);
  private static final Parameter SIMILARITY = within("similarity", "sim", 0.43, 0, 1);
  private static final Parameter ECHO = within("echo", "echo", 2, 0, 1000);

  static final List<Parameter> PARAMETERS =
      List.of(
          SPREAD,
          SUPPRESSION,
          OMIT,
          OMIT_PER_OUTPUT,
          OMIT_PER_LENGTH,
          URGE,
          SKIP,
          LAPSE,
          SIMILARITY,
          ECHO);
  static final List<SearchRange> RANGES =
      List.of(
          SearchRange.of(SPREAD, 0, 2),
          SearchRange.of(SUPPRESSION, 0.2, 200),
          SearchRange.of(OMIT, -30, 30),
          SearchRange.of(OMIT_PER_OUTPUT, -3, 3),
          SearchRange.of(OMIT_PER_LENGTH, -20, 20).onlyIfVaried(ListDesign::length),
          SearchRange.of(URGE, 0, 3),
          SearchRange.of(SKIP, 0, 1),
          SearchRange.of(LAPSE, 1e-4, 0.5),
          SearchRange.of(SIMILARITY, 0, 1).onlyWith(Feature.SIMILARITY),
          SearchRange.of(ECHO, 0, 20).onlyWith(Feature.SPEECH));
  static final Set<Feature> FEATURES = Set.of(Feature.SIMILARITY, Feature.SPEECH, Feature.REPEATS);

  private static final double[] LEVELS = {-Math.sqrt(3), 0, Math.sqrt(3)};
  private static final double[] LEVEL_WEIGHTS = {1 / 6.0, 2 / 3.0, 1 / 6.0};

  private final int length;
  private final double[][] evidence;
  private final double[] arousal;
  private final int[] similar;
  private final int[] repeated;
  private final double suppression;
  private final double omit;
  private final double omitPerOutput;
  private final double urge;
  private final double skip;
  private final double lapse;
  private final double similarity;

  ResponseStage(Parameters values, ListDesign list, double[][] given) {
    length = list.length();
    double echo = list.has(Feature.SPEECH) ? values.get(ECHO) : 0;
    evidence = new double[length][];
    for (int p = 0; p < length; p++) {
      double mean = Arrays.stream(given[p]).sum() / length;
      evidence[p] = Arrays.stream(given[p]).map(value -> value - mean).toArray();
      // The last item heard is still sounding, which marks it as the last.
      evidence[p][length - 1] += p == length - 1 ? echo : -echo;
    }
    arousal = Arrays.stream(LEVELS).map(z -> Math.exp(values.get(SPREAD) * z)).toArray();
    similar = list.similar();
    repeated = list.repeated();
    suppression = values.get(SUPPRESSION);
    omit = values.get(OMIT) + values.get(OMIT_PER_LENGTH) * Math.log(length / 6.0);
    omitPerOutput = values.get(OMIT_PER_OUTPUT);
    urge = values.get(URGE);
    skip = values.get(SKIP);
    lapse = values.get(LAPSE);
    similarity = values.get(SIMILARITY);
  }

  Retrieval start() {
    return new Mixture();
  }

  /** Weighs the levels of arousal by how well each explains the responses so far. */
  private final class Mixture implements Retrieval {
    private final Level[] levels = new Level[LEVELS.length];
    private final double[] weights = LEVEL_WEIGHTS.clone();

    Mixture() {
      Arrays.setAll(levels, k -> new Level(arousal[k]));
    }

    @Override
    public void next(double[] chances) {
      Arrays.fill(chances, 0);
      for (int k = 0; k < levels.length; k++) {
        levels[k].compete();
        for (int response = 0; response <= length; response++) {
          chances[response] += weights[k] * levels[k].chance(response);
        }
      }
    }

    @Override
    public void respond(int response) {
      double total = 0;
      for (int k = 0; k < levels.length; k++) {
        weights[k] *= levels[k].chance(response);
        total += weights[k];
        levels[k].respond(response);
      }
      for (int k = 0; k < levels.length; k++) {
        weights[k] /= total;
      }
    }
  }

  /** A recall at one level of arousal. */
  private final class Level {
    private final double gain;
    private final double[] suppressed = new double[length];
    private final double[] shares = new double[length];
    private final double guess = lapse / (length + 1);
    private double other;
    private int output;
    private int previous = length;

    Level(double gain) {
      this.gain = gain;
    }

    void compete() {
      double[] row = evidence[output];
      for (int i = 0; i < length; i++) {
        shares[i] = gain * (row[i] - suppression * suppressed[i]);
      }
      other = Race.logistic(omit + omitPerOutput * output - urge * Race.run(shares, length));
      if (similar.length > 1) {
        confuse(row);
      }
    }

    double chance(int response) {
      return (1 - lapse) * (response == length ? other : (1 - other) * shares[response]) + guess;
    }

    void respond(int response) {
      if (response < length) {
        suppressed[response] = 1;
      } else {
        for (int i = 0; i < length; i++) {
          suppressed[i] += skip * shares[i] * (1 - suppressed[i]);
        }
      }
      // An item's self-inhibition reaches its other rank one output later.
      if (repeated.length > 0 && (previous == repeated[0] || previous == repeated[1])) {
        suppressed[repeated[0]] = 1;
        suppressed[repeated[1]] = 1;
      }
      previous = response;
      output++;
    }

    /** Similar items pool their shares, and compete for them again on weaker evidence. */
    private void confuse(double[] row) {
      double pool = 0;
      double[] again = new double[similar.length];
      for (int k = 0; k < similar.length; k++) {
        pool += shares[similar[k]];
        again[k] = gain * (similarity * row[similar[k]] - suppression * suppressed[similar[k]]);
      }
      Race.run(again, again.length);
      for (int k = 0; k < similar.length; k++) {
        shares[similar[k]] = pool * again[k];
      }
    }
  }
}
