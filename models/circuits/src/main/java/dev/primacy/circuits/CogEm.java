package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Rate;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;

/**
 * The cognitive-emotional-motor circuit, in which a cue comes to call up the response to a reward.
 * A reconstruction: Grossberg and Pearson (2008, section 2.2 and Figure 3) name its pathways, and
 * the equations are ours.
 *
 * <p>Sensory cells {@code s} share a limited activity. A drive cell {@code d} needs both its need
 * {@code H} and a reward {@code U} or a learned cue. An orbitofrontal cell {@code o} needs both its
 * cue and a drive cell, and turns attention to that cue, which blocks learning about others.
 *
 * <pre>{@code
 * (1) ds_i/dt = -s_i + (1 - s_i) E_i - s_i sum_{k != i} E_k,    E_i = I_i (1 + F o_i)
 * (2) 0.05 dd_j/dt = -d_j + (1 - d_j) G H_j (U_j + sum_i s_i w_ji)
 * (3) 0.05 do_i/dt = -o_i + (1 - o_i) G s_i sum_j d_j v_ij
 * (4) dw_ji/dt = M [s_i - Gamma]+ [d_j - Gamma]+ (1 - w_ji),    and the same for v_ij
 * (5) dm_ji/dt = o_i (U_j - m_ji) while a reward is on;         response_j = sum_i o_i m_ji
 * }</pre>
 */
public final class CogEm extends Circuit<CogEm> {
  private static final Parameter ATTENTION = Parameter.nonNegative("attention", "F", 20);
  private static final Parameter GAIN = Parameter.nonNegative("gain", "G", 10);
  private static final Parameter THRESHOLD = Parameter.within("threshold", "Gamma", 0.2, 0, 1);
  private static final Parameter RATE = Parameter.nonNegative("learningRate", "M", 0.2);

  // Attention must act before a new cue's slower sensory cell reaches the threshold for learning.
  private static final double FAST = 20;
  private static final double MOTOR_RATE = 1;

  /**
   * The parts of the circuit.
   *
   * @param sensory {@code s}, one cell per cue
   * @param drives {@code d}, one cell per reward
   * @param orbitofrontal {@code o}, one cell per cue
   * @param reinforcers {@code w}, by which a cue becomes a conditioned reinforcer
   * @param incentives {@code v}, by which a drive motivates attention to a cue
   * @param response the conditioned response, one cell per reward
   */
  public record Layers(
      Layer sensory,
      Layer drives,
      Layer orbitofrontal,
      Weights reinforcers,
      Weights incentives,
      Term response) {}

  private CogEm(Parameters parameters) {
    super(parameters, CogEm::new);
  }

  /** Starts from constants for inputs of about 1, and trials that last about 5. */
  public static Builder<CogEm> builder() {
    return new Builder<>(Parameters.of(ATTENTION, GAIN, THRESHOLD, RATE), CogEm::new);
  }

  /** Adds the circuit. Each reward, such as food, has its need, such as hunger. None is below 0. */
  public Layers addTo(NetworkBuilder net, String name, Term cues, Term rewards, Term needs) {
    int kinds = Require.sameSize("the rewards", rewards.size(), "the needs", needs.size());
    Layer drives = net.shunting(name + ".drives", kinds).decay(1).rate(FAST);
    Layer orbitofrontal = net.shunting(name + ".orbitofrontal", cues.size()).decay(1).rate(FAST);
    Term attended = cues.times(orbitofrontal.times(get(ATTENTION)).plus(1));
    Layer sensory = OnCenterOffSurround.addTo(net, name + ".sensory", attended);

    Signal strong = Signal.threshold(get(THRESHOLD));
    LearningLaw pairing =
        s -> Rate.toward(Term.constant(1)).gatedBy(s.source().times(s.target()).times(get(RATE)));
    Weights reinforcers =
        net.weights(name + ".reinforcers", Wiring.dense(cues.size(), kinds))
            .learning(pairing, sensory.through(strong), drives.through(strong));
    Weights incentives =
        net.weights(name + ".incentives", Wiring.dense(kinds, cues.size()))
            .learning(pairing, drives.through(strong), sensory.through(strong));
    drives.excitedBy(needs.times(rewards.plus(sensory.via(reinforcers))).times(get(GAIN)));
    orbitofrontal.excitedBy(sensory.times(drives.via(incentives)).times(get(GAIN)));

    Weights motor = Outstars.addTo(net, name, orbitofrontal, rewards, MOTOR_RATE);
    Term response = orbitofrontal.via(motor).named(name + ".response");
    return new Layers(sensory, drives, orbitofrontal, reinforcers, incentives, response);
  }
}
