package dev.primacy.experiments;

import static dev.primacy.kernel.support.Parameter.within;

import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Serial recall from LIST PARSE's stored gradient {@code Y} and a cue of rank, as in
 * Item-Order-Rank memory. The cue is our extension. Ranks count from 1 and restart after a pause,
 * and {@code G} numbers the groups. The defaults are a fit to Farrell and Lewandowsky (2004).
 *
 * <pre>{@code
 * T(a, b) = exp(-sharp (1 + c0) |ln(a + c0) - ln(b + c0)|)
 * E[p][i] = g Y_i + r T(rank_p, rank_i) (cross + (1 - cross) T(G_p, G_i)) + rg T(G_p, G_i)
 * }</pre>
 *
 * <p>A run of items that was studied k times before has a list chunk. By the outstar law of Eq. 8,
 * its top-down weights have come {@code 1 - exp(-rate k)} of the way to the stored pattern. While
 * the run is being recalled, it adds that pattern to its items' evidence with the gain {@code h}.
 */
public final class ListParseRank extends SerialModel {
  private static final Parameter FEEDBACK = within("feedbackGain", "e", 0.011, 0, 10);
  private static final Parameter INHIBITION = within("inhibition", "F", 12, 0, 1000);
  private static final Parameter DECAY = within("decay", "A", 0.002, 0, 10);
  private static final Parameter DISTRACTED = within("distractedInhibition", "Fd", 20, 0, 1000);
  private static final Parameter GRADIENT = within("gradientGain", "g", 8.37, -1e4, 1e4);
  private static final Parameter RANK = within("rankGain", "r", 6.08, 0, 1e4);
  private static final Parameter SHARPNESS = within("sharpness", "sharp", 1.24, 0, 100);
  private static final Parameter EVENNESS = within("evenness", "c0", 0.99, 0, 1e4);
  private static final Parameter CROSS = within("crossGroup", "cross", 0.5, 0, 1);
  private static final Parameter GROUP = within("groupGain", "rg", 1, -1e4, 1e4);
  private static final Parameter TOP_DOWN = within("topDownGain", "h", 0.6, 0, 100);
  private static final Parameter LEARNING = within("learningRate", "rate", 0.2, 0, 100);

  private final RecentTraces traces = new RecentTraces(FEEDBACK, INHIBITION, DECAY, DISTRACTED);

  /** The model at its defaults. */
  public ListParseRank() {
    super(
        "list-parse-rank",
        List.of(
            FEEDBACK,
            INHIBITION,
            DECAY,
            DISTRACTED,
            GRADIENT,
            RANK,
            SHARPNESS,
            EVENNESS,
            CROSS,
            GROUP,
            TOP_DOWN,
            LEARNING),
        List.of(
            SearchRange.of(FEEDBACK, 1e-4, 0.2),
            SearchRange.of(INHIBITION, 0.05, 12),
            SearchRange.of(DECAY, 0.002, 0.5),
            SearchRange.of(DISTRACTED, 0.05, 50).onlyWith(Feature.DISTRACTERS),
            SearchRange.of(GRADIENT, -100, 300),
            SearchRange.of(RANK, 0, 60),
            SearchRange.of(SHARPNESS, 0.02, 10),
            SearchRange.of(EVENNESS, 0.01, 300),
            SearchRange.of(CROSS, 0, 1).onlyWith(Feature.GROUPS),
            SearchRange.of(GROUP, -20, 40).onlyWith(Feature.GROUPS),
            SearchRange.of(TOP_DOWN, 0, 5).onlyWith(Feature.LEARNING),
            SearchRange.of(LEARNING, 0.02, 2).onlyWith(Feature.LEARNING)),
        Set.of(Feature.GROUPS, Feature.DELAY, Feature.DISTRACTERS, Feature.LEARNING));
  }

  @Override
  public List<Map<String, Double>> otherStarts() {
    return List.of(
        Map.of("c0", 150.0, "sharp", 0.1, "r", 15.0, "tn", 7.0),
        Map.of("e", 0.05, "F", 1.25, "A", 0.1, "g", 20.0));
  }

  @Override
  public double[][] evidence(Parameters values, ListDesign list) {
    int length = list.length();
    double[] y = traces.get(values, list).stored();
    int[] ranks = IntStream.range(0, length).map(list::rank).toArray();
    int[] groups = IntStream.range(0, length).map(list::group).toArray();
    double[][] tuning = tuning(values, length);
    double gradient = values.get(GRADIENT);
    double rank = values.get(RANK);
    double cross = values.get(CROSS);
    double group = values.get(GROUP);
    double[] topDown = new double[length];
    Arrays.setAll(
        topDown,
        i -> -values.get(TOP_DOWN) * Math.expm1(-values.get(LEARNING) * list.exposures(i)));
    double[][] evidence = new double[length][length];
    for (int p = 0; p < length; p++) {
      double[] row = evidence[p];
      for (int i = 0; i < length; i++) {
        double near = tuning[groups[p]][groups[i]];
        double cue = tuning[ranks[p]][ranks[i]] * (cross + (1 - cross) * near);
        row[i] = gradient * y[i] + rank * cue + group * near;
      }
      if (list.exposures(p) > 0) {
        double mean = Arrays.stream(row).sum() / length;
        Arrays.setAll(row, i -> row[i] + topDown[i] * (row[i] - mean));
      }
    }
    return evidence;
  }

  /** {@code T} for ranks counted from 0. It widens with rank, so short groups help. */
  private static double[][] tuning(Parameters values, int length) {
    double evenness = values.get(EVENNESS);
    double scale = values.get(SHARPNESS) * (1 + evenness);
    double[][] tuning = new double[length][length];
    for (int a = 0; a < length; a++) {
      for (int b = 0; b <= a; b++) {
        tuning[a][b] = Math.pow((b + 1 + evenness) / (a + 1 + evenness), scale);
        tuning[b][a] = tuning[a][b];
      }
    }
    return tuning;
  }
}
