package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An avalanche that learns its cells, the links between them and the patterns that they perform.
 * The review sketches it; these equations are ours.
 *
 * <p>{@link CompetitiveLearning} gives each item a cell, whose choice signal {@code c} leaves a
 * trace {@code x}. The same trace, delayed by about {@code tau}, samples the other cells' traces.
 * Under a command signal {@code G}, performers {@code p} fire one burst each along the links, and
 * outstars read out their items.
 *
 * <pre>{@code
 * dx_j/dt  = -A x_j + c_j
 * dz_jk/dt = M [delayed x_j - Gamma]+ (x_k - z_jk)     for k != j;     Z_jk = z_jk / sum_m z_jm
 * dp_k/dt  = -p_k + (1 - p_k) G (2 c_k + sum_j f(p_j) Z_jk / max(1, sum f) + D f(p_k) y_k)
 * dy_k/dt  = H (1 - y_k) - L f(p_k) y_k
 * }</pre>
 */
public final class SelfOrganizingAvalanche extends Circuit<SelfOrganizingAvalanche> {
  private static final Parameter DECAY = Parameter.positive("traceDecay", "A", 0.28);
  private static final Parameter DELAY = Parameter.positive("delay", "tau", 2);
  private static final Parameter THRESHOLD = Parameter.nonNegative("threshold", "Gamma", 0.2);
  private static final Parameter RATE = Parameter.nonNegative("learningRate", "M", 0.1);
  private static final Parameter START = Parameter.positive("initialLink", "z0", 0.05);
  private static final Parameter BURST = Parameter.nonNegative("selfExcitation", "D", 20);
  private static final Parameter RECOVERY = Parameter.nonNegative("recovery", "H", 0.002);
  private static final Parameter DEPLETION = Parameter.nonNegative("depletion", "L", 1.5);

  static final int MAX_CELLS = 1000;
  private static final int DELAY_STAGES = 4;
  private static final double CUE_GAIN = 2;
  private static final double OUTSTAR_RATE = 10;

  /**
   * The parts of a self-organizing avalanche.
   *
   * @param categorizer gives each item its cell
   * @param trace {@code x}
   * @param links {@code z}, from each cell to every other
   * @param performers {@code p}
   * @param output the items that are being performed
   */
  public record Layers(
      CompetitiveLearning.Layers categorizer,
      Layer trace,
      Weights links,
      Layer performers,
      Term output) {}

  private SelfOrganizingAvalanche(Parameters parameters) {
    super(parameters, SelfOrganizingAvalanche::new);
  }

  /** Starts from constants for items that last 1 and come 2 apart, and a command signal of 1. */
  public static Builder<SelfOrganizingAvalanche> builder() {
    return new Builder<>(
        Parameters.of(DECAY, DELAY, THRESHOLD, RATE, START, BURST, RECOVERY, DEPLETION),
        SelfOrganizingAvalanche::new);
  }

  /** A simulation that studies lists of these items, which are sparse patterns of one size. */
  public SerialLearner learner(double[][] items, long seed) {
    return new SerialLearner(this, items, seed);
  }

  /** Adds from 2 to 1000 cells. With the command off it only listens; with it on, an item cues. */
  public Layers addTo(
      NetworkBuilder net, String name, Term item, Term command, int cells, long seed) {
    Require.count("the number of cells", cells, 2, MAX_CELLS);
    var categorizer = CompetitiveLearning.builder().build().addTo(net, name, item, cells, seed);
    Term choice = categorizer.choice();

    Layer trace = net.additive(name + ".trace", cells).decay(get(DECAY)).excitedBy(choice);
    Term sampling = delayed(net, name, trace).through(Signal.threshold(get(THRESHOLD)));
    Weights links =
        net.weights(name + ".links", toEveryOther(cells))
            .startingAt(get(START))
            .learning(LearningLaw.outstar(get(RATE)), sampling, trace);

    Term totals =
        Term.constant(DoubleStream.generate(() -> 1).limit(cells).toArray()).backVia(links);
    Layer performers = addPerformers(net, name, choice, links, totals, command);

    Weights outstars = Outstars.addTo(net, name, choice, item, OUTSTAR_RATE);
    Term output = performers.through(Avalanche.FIRING).via(outstars).named(name + ".output");
    return new Layers(categorizer, trace, links, performers, output);
  }

  /** The equations of {@code p} and {@code y}, with {@code Z_jk = z_jk / totals_j}. */
  Layer addPerformers(
      NetworkBuilder net, String name, Term choice, Weights links, Term totals, Term command) {
    Layer performers = net.shunting(name + ".performers", choice.size()).decay(1);
    Term firing = performers.through(Avalanche.FIRING);
    Term transmitter =
        net.habituativeGate(name + ".transmitter", firing)
            .recovery(get(RECOVERY))
            .depletion(get(DEPLETION), 0);
    // Overlapping bursts share one unit of signal, or the performance would race and skip items.
    Term crowd = firing.sum().through(Signal.threshold(1)).plus(1);
    Term passedOn = firing.dividedBy(totals.times(crowd)).via(links);
    Term burst = firing.times(transmitter).times(get(BURST));
    return performers.excitedBy(command.times(choice.times(CUE_GAIN).plus(passedOn).plus(burst)));
  }

  /** A cascade of averages stands in for the time that a signal takes along an axon. */
  private Term delayed(NetworkBuilder net, String name, Term signal) {
    Term stage = signal;
    for (int k = 1; k <= DELAY_STAGES; k++) {
      stage =
          net.additive(name + ".delay" + k, signal.size())
              .decay(1)
              .rate(DELAY_STAGES / get(DELAY))
              .excitedBy(stage);
    }
    return stage;
  }

  private static Wiring toEveryOther(int cells) {
    int[][] sources = new int[cells][];
    Arrays.setAll(sources, k -> IntStream.range(0, cells).filter(j -> j != k).toArray());
    return Wiring.sparse(cells, sources);
  }
}
