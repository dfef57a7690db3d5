package dev.primacy.circuits;

import dev.primacy.kernel.Integrator;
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
import java.util.stream.IntStream;

/**
 * An avalanche whose links join list chunks and not items, so that it can learn lists that repeat
 * or share an item. A reconstruction: the review and Grossberg and Pearson (2008, section 6.3) name
 * its parts, and the equations are ours.
 *
 * <p>A working memory {@code x} holds a recency gradient. {@code P} is {@code (x, 1)} scaled to
 * length 1. Once {@code x} has settled, chunks compete for the input {@code T}, and {@code c} is 1
 * for the winner. A chunk that has learned nothing responds faintly to any pattern, through {@code
 * u}, which starts just above {@code rho}. {@code on} is 1 during an item.
 *
 * <pre>{@code
 * (1) dx_i/dt = 50 on (I_i + lambda y_i - x_i)      dy_i/dt = 50 (1 - on)(x_i - y_i)
 * (2) T_j = [sum_i P_i w_ji + u_j - rho]+
 * (3) dw_ji/dt = M c_j (P_i - w_ji)                 du_j/dt = -M c_j u_j
 * (4) dh_j/dt = 50 on (c_j - h_j)                   dl_j/dt = 50 (1 - on)(h_j - l_j)
 * (5) dz_jk/dt = M |c| l_j (c_k - z_jk)             from the last chunk to the present one
 * }</pre>
 *
 * <p>Outstars learn each chunk's last item. Under a command signal, the performers of {@link
 * SelfOrganizingAvalanche} fire along the links, with {@code Z = z} and {@code L = 6}, and read
 * those items out.
 */
public final class ContextSensitiveAvalanche extends Circuit<ContextSensitiveAvalanche> {
  private static final Parameter CARRY = Parameter.within("carry", "lambda", 0.7, 0, 1);
  private static final Parameter VIGILANCE =
      Parameter.within("vigilance", "rho", 0.9999, 0.5, 0.999999);
  private static final Parameter RATE = Parameter.nonNegative("learningRate", "M", 30);

  private static final double FAST = 50;
  private static final double SETTLING = 0.25;
  // Short bursts, so that an item is over before it comes again.
  private static final double DEPLETION = 6;

  /**
   * The parts of a context-sensitive avalanche.
   *
   * @param memory {@code x}
   * @param choice {@code c}
   * @param links {@code z}
   * @param performers one cell per chunk, which fires as its item is performed
   * @param output the items that are being performed
   */
  public record Layers(Layer memory, Term choice, Weights links, Layer performers, Term output) {}

  private ContextSensitiveAvalanche(Parameters parameters) {
    super(parameters, ContextSensitiveAvalanche::new);
  }

  /** Starts from constants that learn in one trial, from items that last 1.5 with gaps of 0.5. */
  public static Builder<ContextSensitiveAvalanche> builder() {
    return new Builder<>(Parameters.of(CARRY, VIGILANCE, RATE), ContextSensitiveAvalanche::new);
  }

  /** A simulation that studies lists. Each distinct beginning of a list takes one chunk. */
  public ContextLearner learner(int items, int chunks) {
    return new ContextLearner(this, items, chunks);
  }

  /**
   * Adds from 2 to 1000 chunks. An item is a pulse of height 1. With the command, of size 1, off it
   * only listens; with it on, the present chunk starts the performance. Reset the simulation
   * between lists. If every chunk is taken and none matches, none is chosen.
   */
  public Layers addTo(NetworkBuilder net, String name, Term item, Term command, int chunks) {
    Require.count("the number of chunks", chunks, 2, SelfOrganizingAvalanche.MAX_CELLS);
    Require.count("the size of the command signal", command.size(), 1, 1);
    Term on = item.anyOn();
    Term off = on.complement();
    Layer memory = follower(net, name + ".memory", item, on);
    memory.excitedBy(follower(net, name + ".stored", memory, off).times(get(CARRY)));

    // The constant cell tells apart patterns that differ only in size, as those of A and A A do.
    Term extended = Term.concat(memory, Term.constant(1));
    Term pattern = extended.dividedBy(extended.times(extended).sum().through(Signal.power(0.5)));
    Weights instars = net.weights(name + ".instars", Wiring.dense(pattern.size(), chunks));
    Weights fresh = net.weights(name + ".fresh", Wiring.dense(1, chunks));
    fresh.startingAt(readiness(chunks));
    Term match = pattern.via(instars).plus(Term.constant(1).via(fresh));
    Term open = on.times(on.delayed(SETTLING, 0));
    Layer field =
        WinnerTakeAll.addTo(
            net, name + ".chunks", match.through(Signal.threshold(get(VIGILANCE))), open);
    Term choice = WinnerTakeAll.winner(field).times(open).named(name + ".choice");
    instars.learning(LearningLaw.instar(get(RATE)), pattern, choice);
    fresh.learning(LearningLaw.instar(get(RATE)), Term.constant(0), choice);

    Term last = follower(net, name + ".last", follower(net, name + ".held", choice, on), off);
    Weights links =
        net.weights(name + ".links", Wiring.dense(chunks, chunks))
            .learning(LearningLaw.outstar(get(RATE)), last.times(choice.sum()), choice);
    Layer performers =
        SelfOrganizingAvalanche.builder()
            .set("depletion", DEPLETION)
            .build()
            .addPerformers(net, name, choice, links, Term.constant(1), command);
    Weights outstars = Outstars.addTo(net, name, choice, item, get(RATE));
    Term output = performers.through(Avalanche.FIRING).via(outstars).named(name + ".output");
    net.suggest(Integrator.exponentialMidpoint(0.05));
    return new Layers(memory, choice, links, performers, output);
  }

  /** Follows a signal quickly while the gate is 1, and holds its value while it is 0. */
  private static Layer follower(NetworkBuilder net, String name, Term signal, Term gate) {
    return net.additive(name, signal.size()).decay(1).rate(FAST).excitedBy(signal).gatedBy(gate);
  }

  /** Just above the vigilance, and falling, so that fresh chunks are taken in order. */
  private double[] readiness(int chunks) {
    double rho = get(VIGILANCE);
    return IntStream.range(0, chunks).mapToDouble(j -> rho + 0.1 * (1 - rho) / (j + 1)).toArray();
  }
}
