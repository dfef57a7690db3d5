package dev.primacy.experiments;

import static dev.primacy.kernel.support.Parameter.within;

import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.listparse.StudyTrace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Free recall in order from LIST PARSE's working memory. The read-out is our extension, and needs
 * other memory values than those of Grossberg and Pearson (2008). {@code X_i(k)} is {@code X_i} at
 * the end of item k's pulse, and {@code x} is {@code X} over its total.
 *
 * <pre>{@code
 * M_i  = x_i(i)                                            the list chunk's weights
 * Z_ji = bw X_i(j) / X_j(j) if i < j, fw X_j(i) / X_i(i) if i > j     the outstar of item j
 *
 * v_i  = y0 Y_i + m0 M_i + z0 sum_j x_j(n) Z_ji            at the cue
 * u_i  = y Y_i + m M_i + v_i          L = ln sum exp(u_i)  over the items not yet recalled
 * P(stop) = logistic(s0 + s1 k + sioi ln(IOI / 1 s) + sdelay delay / 10 s - eta L)
 * P(j)    = (1 - P(stop)) exp(u_j - L)
 * v_i <- lam v_i + Z_ji                                    after j, the k-th recall
 * }</pre>
 */
public final class ListParseOrder implements TrialModel {
  private static final Parameter FEEDBACK = within("feedbackGain", "e", 0, 0, 10);
  private static final Parameter INHIBITION = within("inhibition", "F", 5.117, 0, 1000);
  private static final Parameter DECAY = within("decay", "A", 0.00851, 0, 10);
  private static final Parameter GRADIENT = weight("gradientGain", "y", 0);
  private static final Parameter GRADIENT_CUE = weight("gradientCue", "y0", 10.22);
  private static final Parameter CHUNK = weight("chunkGain", "m", 2.435);
  private static final Parameter CHUNK_CUE = weight("chunkCue", "m0", 4.514);
  private static final Parameter OUTSTAR_CUE = weight("outstarCue", "z0", 0);
  private static final Parameter FORWARD = weight("forward", "fw", 4.194);
  private static final Parameter BACKWARD = weight("backward", "bw", 1.511);
  private static final Parameter PERSISTENCE = within("persistence", "lam", 0.5813, 0, 1);
  private static final Parameter STOP = weight("stop", "s0", 3.569);
  private static final Parameter STOP_PER_RECALL = weight("stopPerRecall", "s1", 0.2412);
  private static final Parameter STOP_PER_IOI = weight("stopPerIoi", "sioi", -0.9143);
  private static final Parameter STOP_PER_DELAY = weight("stopPerDelay", "sdelay", 0);
  private static final Parameter URGE = weight("urge", "eta", 1.239);

  private static final Parameters CORE =
      Parameters.of(
          FEEDBACK,
          INHIBITION,
          DECAY,
          GRADIENT,
          GRADIENT_CUE,
          CHUNK,
          CHUNK_CUE,
          OUTSTAR_CUE,
          FORWARD,
          BACKWARD,
          PERSISTENCE,
          STOP,
          STOP_PER_RECALL,
          STOP_PER_IOI,
          STOP_PER_DELAY,
          URGE);
  private static final Parameters FULL =
      CORE.with(FEEDBACK, 0.2)
          .with(INHIBITION, 0.6681)
          .with(DECAY, 0.3656)
          .with(GRADIENT, 27.8)
          .with(GRADIENT_CUE, -19.73)
          .with(CHUNK, 2.268)
          .with(CHUNK_CUE, 1.837)
          .with(OUTSTAR_CUE, 4.253)
          .with(FORWARD, 5.064)
          .with(BACKWARD, 2.84)
          .with(PERSISTENCE, 0.3398)
          .with(STOP, 1.437)
          .with(STOP_PER_RECALL, 0.3573)
          .with(STOP_PER_IOI, -0.8405)
          .with(URGE, 0.9913);

  private final boolean full;
  private final RecentTraces traces = new RecentTraces(FEEDBACK, INHIBITION, DECAY);

  private ListParseOrder(boolean full) {
    this.full = full;
  }

  /** The model with {@code e = y = z0 = 0}. Its defaults are a fit to Murdock (1962). */
  public static ListParseOrder core() {
    return new ListParseOrder(false);
  }

  /** The model with those three free. It fits better, but its values carry less meaning. */
  public static ListParseOrder full() {
    return new ListParseOrder(true);
  }

  @Override
  public String name() {
    return full ? "list-parse-order-full" : "list-parse-order";
  }

  @Override
  public Task task() {
    return Task.FREE;
  }

  @Override
  public Parameters parameters() {
    return full ? FULL : CORE;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.DELAY);
  }

  @Override
  public List<SearchRange> ranges() {
    List<SearchRange> ranges =
        new ArrayList<>(
            List.of(
                SearchRange.of(INHIBITION, 0.05, 12),
                SearchRange.of(DECAY, 0.002, 0.5),
                SearchRange.of(GRADIENT_CUE, -100, 300),
                SearchRange.of(CHUNK, -20, 40),
                SearchRange.of(CHUNK_CUE, -20, 40),
                SearchRange.of(FORWARD, 0, 40),
                SearchRange.of(BACKWARD, 0, 40),
                SearchRange.of(PERSISTENCE, 0, 1),
                SearchRange.of(STOP, -60, 60),
                SearchRange.of(STOP_PER_RECALL, -1, 2),
                SearchRange.of(STOP_PER_IOI, -10, 10).onlyIfVaried(ListDesign::ioi),
                SearchRange.of(STOP_PER_DELAY, -20, 20).onlyIfVaried(ListDesign::delay),
                SearchRange.of(URGE, 0, 2)));
    if (full) {
      ranges.add(SearchRange.of(FEEDBACK, 1e-5, 0.2));
      ranges.add(SearchRange.of(GRADIENT, -100, 300));
      ranges.add(SearchRange.of(OUTSTAR_CUE, -20, 40));
    }
    return List.copyOf(ranges);
  }

  @Override
  public List<Map<String, Double>> otherStarts() {
    return full ? List.of(CORE.with(FEEDBACK, 1e-3).asMap()) : List.of();
  }

  @Override
  public Supplier<Retrieval> study(Parameters values, ListDesign list) {
    var learned = new Learned(values, list, traces.get(values, list));
    return () -> learned.new Wave();
  }

  private static Parameter weight(String name, String symbol, double value) {
    return within(name, symbol, value, -1e4, 1e4);
  }

  /** What study leaves behind. */
  private static final class Learned {
    private final int length;
    private final double[][] outstars;
    private final double[] standing;
    private final double[] cue;
    private final double persistence;
    private final double stop;
    private final double stopPerRecall;
    private final double urge;

    Learned(Parameters values, ListDesign list, StudyTrace trace) {
      length = list.length();
      outstars = new double[length][length];
      standing = new double[length];
      cue = new double[length];
      double forward = values.get(FORWARD);
      double backward = values.get(BACKWARD);
      double[] y = trace.stored();
      for (int j = 0; j < length; j++) {
        double[] x = trace.atArrival(j);
        for (int i = 0; i < j; i++) {
          outstars[j][i] = backward * x[i] / x[j];
          outstars[i][j] = forward * x[i] / x[j];
        }
        double chunk = x[j] / Arrays.stream(x).sum();
        standing[j] = values.get(GRADIENT) * y[j] + values.get(CHUNK) * chunk;
        cue[j] = values.get(GRADIENT_CUE) * y[j] + values.get(CHUNK_CUE) * chunk;
      }
      double[] last = trace.atArrival(length - 1);
      double perShare = values.get(OUTSTAR_CUE) / Arrays.stream(last).sum();
      for (int j = 0; j < length; j++) {
        for (int i = 0; i < length; i++) {
          cue[i] += perShare * last[j] * outstars[j][i];
        }
      }
      persistence = values.get(PERSISTENCE);
      stop =
          values.get(STOP)
              + values.get(STOP_PER_IOI) * Math.log(list.ioi() / 1000)
              + values.get(STOP_PER_DELAY) * list.delay() / 10_000;
      stopPerRecall = values.get(STOP_PER_RECALL);
      urge = values.get(URGE);
    }

    /** The rehearsal wave: it takes the strongest item, which then inhibits itself for good. */
    private final class Wave implements Retrieval {
      private final double[] drive = standing.clone();
      private final double[] priming = cue.clone();
      private int recalled;

      @Override
      public void next(double[] chances) {
        for (int i = 0; i < length; i++) {
          chances[i] = drive[i] + priming[i];
        }
        double odds = stop + stopPerRecall * recalled - urge * Race.run(chances, length);
        double goOn = Race.logistic(-odds);
        for (int i = 0; i < length; i++) {
          chances[i] *= goOn;
        }
        chances[length] = Race.logistic(odds);
      }

      @Override
      public void respond(int item) {
        recalled++;
        drive[item] = Double.NEGATIVE_INFINITY;
        double[] outstar = outstars[item];
        for (int i = 0; i < length; i++) {
          priming[i] = persistence * priming[i] + outstar[i];
        }
      }
    }
  }
}
