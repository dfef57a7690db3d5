package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;

/**
 * The motor working memory, plan selection, the VITE trajectory generator and the rehearsal signal
 * (Eqs. 9-21), with one channel per item. Immutable.
 */
public final class MotorSystem {
  static final double SELECTED = 0.5;

  private static final Signal PLAN_SIGNAL = Signal.sigmoid(0.8, 1.2);
  private static final Signal INPUT_GATE = Signal.sigmoid(0.02);

  private final Parameters parameters;

  MotorSystem(Parameters parameters) {
    this.parameters = parameters;
  }

  /** Adds the motor side to a network. Its input is a stored pattern, such as {@code Y}. */
  public MotorLayers addTo(NetworkBuilder net, String name, Term stored) {
    int size = stored.size();
    Input volition = net.input(name + ".Vm", 1);
    Input attention = net.input(name + ".E", size);
    Input loading = net.input(name + ".loading", 1).startingAt(1);
    Layer plans = net.shunting(name + ".F", size).decay(0.1).rate(0.5).gatedBy(loading);
    Layer interneurons = net.additive(name + ".Q", size).decay(1).excitedBy(plans);
    Layer selection = net.shunting(name + ".S", size).decay(0.1);
    Layer target = net.shunting(name + ".T", size).decay(0.5);
    Layer difference = net.additive(name + ".D", size).decay(1);
    Layer position = net.additive(name + ".P", size);
    Layer go = net.additive(name + ".G", 1).decay(1).excitedBy(volition);
    Layer rehearsal = net.additive(name + ".R", 1).decay(1);
    double estimatorDecay = parameters.get(Settings.ESTIMATOR_DECAY);
    Layer fast = net.additive(name + ".A", 1).decay(estimatorDecay).rate(3);
    Layer slow = net.additive(name + ".B", 1).decay(estimatorDecay);

    Term passed = stored.through(Signal.threshold(parameters.get(Settings.THRESHOLD)));
    Term input = attention.plus(go.through(INPUT_GATE).complement().times(passed));
    Term chosen = selection.through(Signal.threshold(SELECTED));
    Term arousal = go.plus(1);
    plans
        .excitedBy(arousal.times(plans.through(PLAN_SIGNAL)), input)
        .inhibitedBy(
            chosen.times(100),
            arousal.times(interneurons.through(PLAN_SIGNAL).offSurround()),
            input.offSurround());
    selection
        .excitedBy(rehearsal.rectified().times(plans), chosen)
        .inhibitedBy(chosen.offSurround().times(20));

    double moveGain = parameters.get(Settings.MOVE_GAIN);
    Term remaining = difference.rectified();
    Term outflow = go.times(moveGain).times(remaining);
    target.excitedBy(chosen.times(100));
    difference.excitedBy(target.rectified()).inhibitedBy(position);
    position.excitedBy(outflow);

    Term velocity = outflow.sum();
    fast.excitedBy(velocity);
    slow.excitedBy(velocity);
    Term speedingUp = fast.minus(slow);
    rehearsal.excitedBy(volition).inhibitedBy(speedingUp.times(10));

    // The product rule on G [D]+, with the rates of G and D written out.
    Term closing = target.rectified().minus(position).minus(difference);
    Term acceleration =
        volition
            .minus(go)
            .times(remaining)
            .plus(go.times(closing).times(difference.through(Signal.step(0))))
            .sum()
            .times(moveGain);
    return new MotorLayers(
        volition,
        attention,
        loading,
        plans,
        selection,
        difference,
        position,
        go,
        rehearsal,
        velocity,
        acceleration,
        slow,
        speedingUp);
  }
}
