package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.listparse.ChunkLayer.Chunk;
import java.util.Arrays;
import java.util.List;

/**
 * The list chunks (Grossberg and Pearson, 2008, Eqs. 4-8). Chunk {@code j} is wired to {@code J_j}
 * items, and {@code a_jk} comes from the {@link ChunkSurround}.
 *
 * <pre>{@code
 * (4)  f1(c)    = [c]+^3 / (h^3 + [c]+^3),  and f2 (7) has 10 h for h
 * (5)  dC_j/dt  = -0.1 C_j + (1 - C_j) (20 / (10 + J_j) sum_i [X_i]+ W_ij + 0.001 J_j f1(C_j))
 *                 - 2 (1 + C_j) sum_k a_jk f1(C_k)
 * (6)  dW_ij/dt = f2(C_j) ((1 - W_ij) X_i - 2 W_ij sum_{k != i} X_k)
 * (8)  dM_ji/dt = f2(C_j) (Y_i - M_ji)
 * }</pre>
 *
 * <p>The 20 is {@code filterGain}, the 10 of {@code f2} is {@code gateRatio}, and the 2 of Eq. 6 is
 * {@code weightCompetition}. {@code topDownGain} scales the chunks' term in Eq. 3.
 */
final class ChunkEquations {
  static final double INITIAL_WEIGHT = 0.001;

  private static final double DECAY = 0.1;
  private static final double FILTER_DAMPING = 10;
  private static final double SELF_EXCITATION = 0.001;
  private static final double MASKING = 2;
  // A method is stable while the step times the fastest rate stays below its reach.
  private static final double RK4_REACH = 2.78;
  private static final double MIDPOINT_REACH = 2;

  private ChunkEquations() {}

  static ChunkLayers add(
      NetworkBuilder net, String name, Term x, Term y, List<Chunk> chunks, Parameters parameters) {
    double h = parameters.get(Settings.HALF_POINT);
    double competition = parameters.get(Settings.WEIGHT_COMPETITION);
    int[][] wired = chunks.stream().map(chunk -> chunk.items).toArray(int[][]::new);
    Input plasticity = net.input(name + ".plasticity", 1).startingAt(1);
    Input teacher = net.input(name + ".teacher", chunks.size());
    Layer c = net.shunting(name + ".C", chunks.size()).decay(DECAY).bounds(-1, 1);
    Term f1 = c.through(Signal.sigmoid(h, 3));
    Term f2 = c.through(Signal.sigmoid(parameters.get(Settings.GATE_RATIO) * h, 3));
    Term gate = plasticity.times(f2).plus(teacher);
    Weights w =
        net.weights(name + ".W", Wiring.sparse(x.size(), wired))
            .startingAt((chunk, item) -> chunks.get(chunk).filter[item])
            .learning(LearningLaw.selfNormalizingInstar(1, competition), x, gate);
    Weights m =
        net.weights(name + ".M", Wiring.dense(chunks.size(), y.size()))
            .startingAt((item, chunk) -> chunks.get(chunk).expectation[item])
            .learning(LearningLaw.outstar(1), gate, y);

    Term fanIn = Term.constant(Arrays.stream(wired).mapToDouble(items -> items.length).toArray());
    Term drive =
        x.rectified()
            .via(w)
            .times(parameters.get(Settings.FILTER_GAIN))
            .dividedBy(fanIn.plus(FILTER_DAMPING));
    c.excitedBy(drive, fanIn.times(SELF_EXCITATION).times(f1))
        .inhibitedBy(f1.via(new ChunkSurround(x.size(), wired)).times(MASKING));
    Term stableStep = drive.max().through(Signal.of("stableStep", u -> stableStep(u, h)));
    Term topDown = f1.via(m).times(parameters.get(Settings.TOP_DOWN_GAIN));
    return new ChunkLayers(c, w, m, topDown, plasticity, teacher, stableStep);
  }

  /**
   * Our addition: the Masking Field's item surround, {@code -(1 + C_j) L sum_{i not in J} X_i}.
   * Without it, the chunk of a list's beginning wins for the whole list.
   */
  static void addItemSurround(ChunkLayers layers, Term x, Term totalOfAllItems, double strength) {
    Term inside = x.via(Pathway.sparse(layers.filter().wiring(), 1));
    layers.activity().inhibitedBy(totalOfAllItems.minus(inside).rectified().times(strength));
  }

  /**
   * An untaught chunk's {@code W}. Our {@code headStart} moves it from the printed value toward the
   * one that Eq. 6 would learn if all of the chunk's items were equally active.
   */
  static double initialFilter(int items, Parameters parameters) {
    double flat = 1 / (1 + parameters.get(Settings.WEIGHT_COMPETITION) * (items - 1));
    return INITIAL_WEIGHT + parameters.get(Settings.HEAD_START) * (flat - INITIAL_WEIGHT);
  }

  /** The step at which a method of order 2 is stable, while no {@code X} is above the given one. */
  static double longestStep(List<Chunk> chunks, double mostX, Parameters parameters) {
    double gain = parameters.get(Settings.FILTER_GAIN);
    double drive = 0;
    for (Chunk chunk : chunks) {
      double weight = Arrays.stream(chunk.filter).sum();
      drive = Math.max(drive, gain * mostX * weight / (FILTER_DAMPING + chunk.items.length));
    }
    return stableStep(drive, parameters.get(Settings.HALF_POINT)) * MIDPOINT_REACH / RK4_REACH;
  }

  /** C is of the order of h, so the error allowed has to shrink with h. */
  static Integrator adaptive(double h) {
    return Integrator.adaptive(Math.min(1e-6, h / 1000));
  }

  /**
   * A winner settles where {@code 2 (C/h)^3} equals its drive, and relaxes at {@code 3 drive / C}.
   */
  private static double stableStep(double drive, double half) {
    double rate = 3 * Math.cbrt(2 * drive * drive) / half;
    return RK4_REACH / Math.max(rate, 1);
  }
}
