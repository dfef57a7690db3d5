package dev.primacy.rivals;

import static dev.primacy.kernel.support.Parameter.within;

import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.experiments.SearchRange;
import dev.primacy.experiments.SerialModel;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Our restatement of SIMPLE, of Brown, Neath and Chater (2007): items are told apart by the
 * logarithms of their ages. Distracters act only through the time that they take.
 *
 * <pre>{@code
 * T_i     = age of item i at the cue, in seconds, + T0 + out p
 * E[p][i] = -c |ln T_i - ln T_p|
 * }</pre>
 *
 * <p>In a grouped list, a share {@code w} of the distance is the difference in rank instead.
 */
public final class Simple extends SerialModel {
  private static final Parameter DISTINCTIVENESS = within("distinctiveness", "c", 15, 0, 1e5);
  private static final Parameter WAIT = within("wait", "T0", 1, 0, 1e4);
  private static final Parameter OUTPUT_TIME = within("outputTime", "out", 1, 0, 1e4);
  private static final Parameter RANK_WEIGHT = within("rankWeight", "w", 0.05, 0, 1);

  /** The model at its defaults. */
  public Simple() {
    super(
        "simple",
        List.of(DISTINCTIVENESS, WAIT, OUTPUT_TIME, RANK_WEIGHT),
        List.of(
            SearchRange.of(DISTINCTIVENESS, 0.5, 2000),
            SearchRange.of(WAIT, 0.01, 200),
            SearchRange.of(OUTPUT_TIME, 0.01, 50),
            SearchRange.of(RANK_WEIGHT, 1e-4, 1).onlyWith(Feature.GROUPS)),
        Set.of(Feature.GROUPS, Feature.DELAY, Feature.DISTRACTERS));
  }

  @Override
  public List<Map<String, Double>> otherStarts() {
    return List.of(Map.of("c", 100.0, "T0", 20.0, "out", 4.0, "w", 0.005));
  }

  @Override
  public double[][] evidence(Parameters values, ListDesign list) {
    int length = list.length();
    double[] ages = IntStream.range(0, length).mapToDouble(i -> list.age(i) / 1000).toArray();
    int[] ranks = IntStream.range(0, length).map(list::rank).toArray();
    double weight = list.has(Feature.GROUPS) ? values.get(RANK_WEIGHT) : 0;
    double distinctiveness = values.get(DISTINCTIVENESS);
    double[][] evidence = new double[length][length];
    for (int p = 0; p < length; p++) {
      double since = values.get(WAIT) + values.get(OUTPUT_TIME) * p;
      for (int i = 0; i < length; i++) {
        double inTime = Math.abs(Math.log((ages[i] + since) / (ages[p] + since)));
        double inRank = Math.abs(ranks[i] - ranks[p]);
        evidence[p][i] = -distinctiveness * ((1 - weight) * inTime + weight * inRank);
      }
    }
    return evidence;
  }
}
