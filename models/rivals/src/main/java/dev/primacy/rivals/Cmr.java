package dev.primacy.rivals;

import static dev.primacy.kernel.support.Parameter.within;

import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.experiments.Retrieval;
import dev.primacy.experiments.SearchRange;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.TrialModel;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Our restatement of the Context Maintenance and Retrieval model, after Polyn, Norman and Kahana
 * (2009) and Morton and Polyn (2016), without semantic or source context. We added {@code rate},
 * {@code sleft}, {@code sioi} and {@code sdelay}, so that one set of values can span lengths, rates
 * and delays. The defaults are a fit to Murdock (1962).
 *
 * <pre>{@code
 * step(c, x, beta) = rho c + beta x, with x and the result of length 1
 * study i:  c <- step(c, unit_i, enc)        in_i = (1 - gamma) unit_i + gamma c
 *           out_i = (1 + ps exp(-pd i)) (IOI / 1 s)^rate c + delta unit_i + alpha other items
 * delay:    c <- step(c, a new unit, dist)
 * cue:      c <- step(c, start unit, start)
 * recall:   P(j) in proportion to (out_j . c)^tau, and then c <- step(c, in_j, rec)
 * P(stop) = logistic(s0 + s1 k - sleft ln(n - k) + sioi ln(IOI / 1 s) + sdelay delay / 10 s)
 * }</pre>
 */
public final class Cmr implements TrialModel {
  private static final Parameter ENCODING = within("encodingDrift", "enc", 0.593, 0, 1);
  private static final Parameter RECALL = within("recallDrift", "rec", 0.790, 0, 1);
  private static final Parameter START = within("startDrift", "start", 0.086, 0, 1);
  private static final Parameter DISTRACTION = within("delayDrift", "dist", 0.8, 0, 1);
  private static final Parameter LEARNED = within("learnedShare", "gamma", 0.236, 0, 1);
  private static final Parameter SHARED = within("sharedSupport", "alpha", 0.244, 0, 1e4);
  private static final Parameter OWN = within("ownSupport", "delta", 0.454, 0, 1e4);
  private static final Parameter PRIMACY = within("primacyScale", "ps", 2.72, 0, 1e4);
  private static final Parameter PRIMACY_DECAY = within("primacyDecay", "pd", 1.58, 0, 100);
  private static final Parameter RATE = within("rate", "rate", -0.12, -10, 10);
  private static final Parameter SENSITIVITY = within("sensitivity", "tau", 4.83, 0.001, 1000);
  private static final Parameter STOP = within("stop", "s0", -1.25, -1e4, 1e4);
  private static final Parameter STOP_PER_RECALL = within("stopPerRecall", "s1", 0.415, -100, 100);
  private static final Parameter STOP_PER_LEFT = within("stopPerLeft", "sleft", 0.962, -100, 100);
  private static final Parameter STOP_PER_IOI = within("stopPerIoi", "sioi", -1.49, -100, 100);
  private static final Parameter STOP_PER_DELAY = within("stopPerDelay", "sdelay", 0, -100, 100);

  private static final Parameters DEFAULTS =
      Parameters.of(
          ENCODING,
          RECALL,
          START,
          DISTRACTION,
          LEARNED,
          SHARED,
          OWN,
          PRIMACY,
          PRIMACY_DECAY,
          RATE,
          SENSITIVITY,
          STOP,
          STOP_PER_RECALL,
          STOP_PER_LEFT,
          STOP_PER_IOI,
          STOP_PER_DELAY);

  /** The model at its defaults. */
  public Cmr() {}

  @Override
  public String name() {
    return "cmr";
  }

  @Override
  public Task task() {
    return Task.FREE;
  }

  @Override
  public Parameters parameters() {
    return DEFAULTS;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.DELAY);
  }

  @Override
  public List<SearchRange> ranges() {
    return List.of(
        SearchRange.of(ENCODING, 0, 0.999),
        SearchRange.of(RECALL, 0, 0.999),
        SearchRange.of(START, 0, 0.999),
        SearchRange.of(DISTRACTION, 0, 0.999).onlyWith(Feature.DELAY),
        SearchRange.of(LEARNED, 0, 1),
        SearchRange.of(SHARED, 1e-3, 100),
        SearchRange.of(OWN, 1e-3, 100),
        SearchRange.of(PRIMACY, 0.01, 200),
        SearchRange.of(PRIMACY_DECAY, 0.01, 10),
        SearchRange.of(RATE, -3, 3).onlyIfVaried(ListDesign::ioi),
        SearchRange.of(SENSITIVITY, 0.1, 100),
        SearchRange.of(STOP, -100, 60),
        SearchRange.of(STOP_PER_RECALL, -1, 4),
        SearchRange.of(STOP_PER_LEFT, -25, 10),
        SearchRange.of(STOP_PER_IOI, -10, 10).onlyIfVaried(ListDesign::ioi),
        SearchRange.of(STOP_PER_DELAY, -20, 20).onlyIfVaried(ListDesign::delay));
  }

  @Override
  public Supplier<Retrieval> study(Parameters values, ListDesign list) {
    int length = list.length();
    // The items' units come first, then the start unit and that of the delay.
    int units = length + 2;
    double[] context = unit(length, units);
    double[][] in = new double[length][];
    double[][] out = new double[length][];
    double pace = Math.pow(list.ioi() / 1000, values.get(RATE));
    for (int i = 0; i < length; i++) {
      step(context, unit(i, units), values.get(ENCODING));
      in[i] = scaled(context, values.get(LEARNED));
      in[i][i] += 1 - values.get(LEARNED);
      in[i] = scaled(in[i], 1 / Math.sqrt(dot(in[i], in[i])));
      double attention = 1 + values.get(PRIMACY) * Math.exp(-values.get(PRIMACY_DECAY) * i);
      out[i] = scaled(context, attention * pace);
      double shared = values.get(SHARED);
      for (int unit = 0; unit < length; unit++) {
        out[i][unit] += unit == i ? values.get(OWN) : shared;
      }
    }
    if (list.has(Feature.DELAY)) {
      step(context, unit(length + 1, units), values.get(DISTRACTION));
    }
    step(context, unit(length, units), values.get(START));
    var studied = new Studied(values, list, context, in, out);
    return () -> studied.new Search();
  }

  private static void step(double[] context, double[] input, double drift) {
    double kept = kept(dot(context, input), drift);
    for (int unit = 0; unit < context.length; unit++) {
      context[unit] = kept * context[unit] + drift * input[unit];
    }
  }

  /** {@code rho}, which keeps the context at length 1. */
  private static double kept(double overlap, double drift) {
    return Math.max(0, Math.sqrt(1 + drift * drift * (overlap * overlap - 1)) - drift * overlap);
  }

  private static double[] unit(int index, int units) {
    double[] unit = new double[units];
    unit[index] = 1;
    return unit;
  }

  private static double[] scaled(double[] vector, double factor) {
    return Arrays.stream(vector).map(value -> value * factor).toArray();
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int unit = 0; unit < one.length; unit++) {
      sum += one[unit] * other[unit];
    }
    return sum;
  }

  private static double[] dots(double[][] rows, double[] vector) {
    return Arrays.stream(rows).mapToDouble(row -> dot(row, vector)).toArray();
  }

  /**
   * The associations after study. A step is linear in the context, so recall follows only its
   * products with {@code in} and {@code out}, at O(n) per response.
   */
  private static final class Studied {
    private final int length;
    private final double[] firstOverlap;
    private final double[] firstSupport;
    private final double[][] overlapFrom;
    private final double[][] supportFrom;
    private final double[] stopOdds;
    private final double drift;
    private final double sensitivity;

    Studied(Parameters values, ListDesign list, double[] context, double[][] in, double[][] out) {
      length = list.length();
      firstOverlap = dots(in, context);
      firstSupport = dots(out, context);
      overlapFrom = Arrays.stream(in).map(item -> dots(in, item)).toArray(double[][]::new);
      supportFrom = Arrays.stream(in).map(item -> dots(out, item)).toArray(double[][]::new);
      double stop =
          values.get(STOP)
              + values.get(STOP_PER_IOI) * Math.log(list.ioi() / 1000)
              + values.get(STOP_PER_DELAY) * list.delay() / 10_000;
      stopOdds = new double[length];
      for (int k = 0; k < length; k++) {
        double left = values.get(STOP_PER_LEFT) * Math.log(length - k);
        stopOdds[k] = Math.exp(stop + values.get(STOP_PER_RECALL) * k - left);
      }
      drift = values.get(RECALL);
      sensitivity = values.get(SENSITIVITY);
    }

    private final class Search implements Retrieval {
      private final double[] overlap = firstOverlap.clone();
      private final double[] support = firstSupport.clone();
      private final boolean[] recalled = new boolean[length];
      private int count;

      @Override
      public void next(double[] chances) {
        // The floor makes items without any support equally likely.
        double top = 0;
        for (int i = 0; i < length; i++) {
          chances[i] = recalled[i] ? 0 : support[i] + Double.MIN_NORMAL;
          top = chances[i] > top ? chances[i] : top;
        }
        double sum = 0;
        for (int i = 0; i < length; i++) {
          chances[i] = recalled[i] ? 0 : Math.pow(chances[i] / top, sensitivity);
          sum += chances[i];
        }
        double scale = 1 / (1 + stopOdds[count]) / sum;
        for (int i = 0; i < length; i++) {
          chances[i] *= scale;
        }
        chances[length] = 1 / (1 + 1 / stopOdds[count]);
      }

      @Override
      public void respond(int item) {
        recalled[item] = true;
        count++;
        double kept = kept(overlap[item], drift);
        for (int i = 0; i < length; i++) {
          overlap[i] = kept * overlap[i] + drift * overlapFrom[item][i];
          support[i] = kept * support[i] + drift * supportFrom[item][i];
        }
      }
    }
  }
}
