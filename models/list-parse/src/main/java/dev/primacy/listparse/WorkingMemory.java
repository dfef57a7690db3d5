package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pace;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.listparse.StudyList.GainChange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * The cognitive working memory (Eqs. 2-3), with one pair of cells per item. Immutable.
 *
 * <pre>{@code
 *      s_i     = I_i + e [Y_i]+
 * (2)  dX_i/dt = -0.1 X_i + (1 - X_i) s_i - F X_i sum_{k != i} s_k
 * (3)  dY_i/dt = -0.1 Y_i + (1 - Y_i) (I_i + b [X_i]+)
 * }</pre>
 *
 * <p>As our extensions, {@code s_i} has {@code [Y_i - feedbackThreshold]+}, and the sum has {@code
 * tonicInhibition} added to it. Both are 0 in the paper.
 */
public final class WorkingMemory implements SequenceMemory {
  // Adaptive, because a fit can reach gains at which any one fixed step is wasteful or wrong.
  static final Integrator INTEGRATOR = Integrator.adaptive(1e-5);
  private static final double RATE_TIMES_STEP = 1.5;
  private static final int MOST_STEPS_PER_UNIT = 6;

  private final Parameters parameters;

  WorkingMemory(Parameters parameters) {
    this.parameters = parameters;
  }

  /** Adds the memory to a network. An input of 1 presents an item at the usual strength. */
  public WorkingMemoryLayers addTo(NetworkBuilder net, String name, Term input) {
    double decay = parameters.get(Settings.DECAY);
    Input gain = net.input(name + ".F", 1).startingAt(parameters.get(Settings.INHIBITION));
    Layer x = net.shunting(name + ".X", input.size()).decay(decay);
    Layer y = net.shunting(name + ".Y", input.size()).decay(decay);
    Term pulse = input.times(parameters.get(Settings.INPUT));
    double threshold = parameters.get(Settings.FEEDBACK_THRESHOLD);
    double tonic = parameters.get(Settings.TONIC_INHIBITION);
    // A term that is 0 is left out, since fits run this network many thousands of times.
    Term fedBack = threshold > 0 ? y.through(Signal.threshold(threshold)) : y.rectified();
    Term signal = pulse.plus(fedBack.times(parameters.get(Settings.FEEDBACK_GAIN)));
    Term surround = tonic > 0 ? signal.offSurround().plus(tonic) : signal.offSurround();
    x.excitedBy(signal).inhibitedBy(gain.times(surround));
    y.excitedBy(pulse, x.rectified().times(parameters.get(Settings.STORAGE_GAIN)));
    return new WorkingMemoryLayers(x, y, gain);
  }

  /** Adds the memory for other parts to read: {@code Y}, paced and read as in serial recall. */
  @Override
  public MemoryCells addTo(NetworkBuilder net, String name, List<String> items) {
    Input input = net.input(name + ".items", items.size());
    Layer stored = addTo(net, name, input).stored();
    return MemoryCells.of(net, name, items, input, stored, pace(StudyList.USUAL_IOI));
  }

  /** The noise-free {@code Y} of each item at the read time, {@code readDelay} after the cue. */
  public double[] store(StudyList list) {
    Rig rig = rig(list.cells());
    Simulation simulation = rig.start(list, INTEGRATOR);
    simulation.run(readTime(list));
    return simulation.values(rig.layers.stored());
  }

  /** {@code Y} from the start until the read time, sampled at even intervals. */
  public Recording record(StudyList list, double interval) {
    Rig rig = rig(list.cells());
    Simulation simulation = rig.start(list, INTEGRATOR);
    Probe probe = simulation.record(rig.layers.stored(), interval);
    simulation.run(readTime(list));
    return probe.recording().named("Y");
  }

  Pace pace(double ioi) {
    return Pace.of(StudyList.PULSE, ioi - StudyList.PULSE)
        .readAfter(parameters.get(Settings.READ_DELAY));
  }

  /** One of the layers at the read time, for lists of 1 to {@code longest} items. */
  List<double[]> patterns(int longest, Function<WorkingMemoryLayers, Layer> layer) {
    Rig rig = rig(longest);
    Simulation simulation = rig.net.build().simulate(INTEGRATOR);
    List<double[]> patterns = new ArrayList<>();
    for (int length = 1; length <= longest; length++) {
      StudyList list = StudyList.of(length);
      simulation.reset();
      simulation.present(rig.items, list.stimulus());
      simulation.run(readTime(list));
      patterns.add(Arrays.copyOf(simulation.values(layer.apply(rig.layers)), length));
    }
    return patterns;
  }

  double readTime(StudyList list) {
    return list.cueTime() + parameters.get(Settings.READ_DELAY);
  }

  /**
   * For lists that are studied thousands of times: RK4 at the longest step that the cells' rates
   * allow, which is a third of the adaptive method's work at the usual gains.
   */
  Integrator quickIntegrator(StudyList list) {
    double decay = parameters.get(Settings.DECAY);
    double input = parameters.get(Settings.INPUT);
    double gain = parameters.get(Settings.STORAGE_GAIN);
    double inhibition = parameters.get(Settings.INHIBITION);
    // The total of X is at most max(1, 1/F), and the total of Y is largest when items share it.
    double drive = gain * Math.min(1, Math.max(1, 1 / inhibition) / list.length());
    double totalY = list.length() * drive / (decay + drive);
    double totalSignal = input + parameters.get(Settings.FEEDBACK_GAIN) * totalY;
    double tonic = inhibition * parameters.get(Settings.TONIC_INHIBITION);
    double rate = decay + Math.max(input + gain, Math.max(1, inhibition) * totalSignal + tonic);
    double steps = Math.ceil(rate / RATE_TIMES_STEP);
    boolean steady = list.gainChanges(inhibition).isEmpty();
    return steady && steps <= MOST_STEPS_PER_UNIT ? Integrator.rk4(1 / steps) : INTEGRATOR;
  }

  Rig rig(int cells) {
    return new Rig(cells);
  }

  /** A network under construction that holds the memory and its input; more parts can join it. */
  final class Rig {
    final NetworkBuilder net = Network.builder("LIST PARSE");
    final Input items;
    final WorkingMemoryLayers layers;

    private Rig(int cells) {
      items = net.input("items", cells);
      layers = addTo(net, "memory", items);
    }

    /** Builds the network, and schedules the list in a new simulation of it. */
    Simulation start(StudyList list, Integrator integrator) {
      Simulation simulation = net.build().simulate(integrator);
      simulation.present(items, list.stimulus());
      simulation.present(layers.inhibition(), gainPulses(list));
      return simulation;
    }
  }

  /** The list's changes of {@code F}, as pulses on top of its resting value. */
  Stimulus gainPulses(StudyList list) {
    List<GainChange> changes = list.gainChanges(parameters.get(Settings.DISTRACTED));
    changes.sort(Comparator.comparingDouble(GainChange::from));
    Stimulus pulses = Stimulus.silence(0);
    double free = 0;
    for (GainChange change : changes) {
      if (change.from() < free) {
        throw new PrimacyException(
            "two changes of F overlap at " + StudyList.milliseconds(change.from()));
      }
      free = change.until();
      Stimulus step = Stimulus.pattern(change.inhibition() - parameters.get(Settings.INHIBITION));
      pulses = pulses.and(step.lasting(free - change.from()).after(change.from()));
    }
    return pulses;
  }
}
