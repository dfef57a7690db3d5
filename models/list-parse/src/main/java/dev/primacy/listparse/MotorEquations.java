package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;

/**
 * The motor side of LIST PARSE (Grossberg and Pearson, 2008, Eqs. 9-21), with one channel per item.
 * Each stage has its equations above the method that wires it.
 */
final class MotorEquations {
  static final double SELECTED = 0.5;

  private static final Signal F3 = Signal.sigmoid(0.8, 1.2);
  private static final Signal F4 = Signal.sigmoid(0.02);
  private static final double DECAY = 0.1;
  private static final double PLAN_RATE = 0.5;
  private static final double PLAN_ERASURE = 100;
  private static final double SELECTION_SURROUND = 20;
  private static final double TARGET_GAIN = 100;
  private static final double FAST_ESTIMATE_RATE = 3;
  private static final double DECELERATION_GAIN = 10;
  // Counts when another part fixes the step: a selected plan is erased at a rate of up to 50.
  private static final double LONGEST_FIXED_STEP = 0.02;

  private final Parameters parameters;
  private final Input volition;
  private final Input attention;
  private final Input loading;
  private final Layer plans;
  private final Layer interneurons;
  private final Layer selection;
  private final Layer target;
  private final Layer difference;
  private final Layer position;
  private final Layer go;
  private final Layer rehearsal;
  private final Layer fast;
  private final Layer slow;

  // Snapshots depend on the order of these declarations.
  private MotorEquations(NetworkBuilder net, String name, int size, Parameters parameters) {
    this.parameters = parameters;
    volition = net.input(name + ".Vm", 1);
    attention = net.input(name + ".E", size);
    loading = net.input(name + ".loading", 1).startingAt(1);
    plans = net.shunting(name + ".F", size);
    interneurons = net.additive(name + ".Q", size);
    selection = net.shunting(name + ".S", size);
    target = net.shunting(name + ".T", size);
    difference = net.additive(name + ".D", size);
    position = net.additive(name + ".P", size);
    go = net.additive(name + ".G", 1);
    rehearsal = net.additive(name + ".R", 1);
    fast = net.additive(name + ".A", 1);
    slow = net.additive(name + ".B", 1);
  }

  static MotorLayers add(NetworkBuilder net, String name, Term stored, Parameters parameters) {
    net.suggest(Performer.INTEGRATOR.withMaxStep(LONGEST_FIXED_STEP));
    return new MotorEquations(net, name, stored.size(), parameters).connect(stored);
  }

  private MotorLayers connect(Term stored) {
    Term chosen = selectPlans();
    storePlans(stored, chosen);
    Term remaining = difference.rectified();
    Term velocity = move(chosen, remaining);
    Term speedingUp = timeRehearsal(velocity);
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
        acceleration(remaining),
        slow,
        speedingUp);
  }

  /**
   * The motor working memory (Eqs. 9-13).
   *
   * <pre>{@code
   * (9)   2 dF_i/dt = -0.1 F_i + (1 - F_i) ((1 + G) f3(F_i) + u_i)
   *                   - F_i (100 w_i + (1 + G) sum_{k != i} f3(Q_k) + sum_{k != i} u_k)
   * (10)  f3(z)     = [z]+^1.2 / (0.8^1.2 + [z]+^1.2)
   * (11)  f4(z)     = z^2 / (0.02^2 + z^2)
   * (12)  u_i       = E_i + (1 - f4(G)) [Y_i - theta]+
   * (13)  dQ_i/dt   = F_i - Q_i
   * }</pre>
   */
  private void storePlans(Term stored, Term chosen) {
    Term passed = stored.through(Signal.threshold(parameters.get(Settings.THRESHOLD)));
    Term u = attention.plus(go.through(F4).complement().times(passed));
    Term arousal = go.plus(1);
    plans
        .decay(DECAY)
        .rate(PLAN_RATE)
        .gatedBy(loading)
        .excitedBy(arousal.times(plans.through(F3)), u)
        .inhibitedBy(
            chosen.times(PLAN_ERASURE),
            arousal.times(interneurons.through(F3).offSurround()),
            u.offSurround());
    interneurons.decay(1).excitedBy(plans);
  }

  /**
   * The choice of the next plan (Eq. 14). Returns {@code w_i = [S_i - 0.5]+}.
   *
   * <pre>{@code
   * (14)  dS_i/dt = -0.1 S_i + (1 - S_i) ([R]+ F_i + w_i) - 20 S_i sum_{k != i} w_k
   * }</pre>
   */
  private Term selectPlans() {
    Term chosen = selection.through(Signal.threshold(SELECTED));
    selection
        .decay(DECAY)
        .excitedBy(rehearsal.rectified().times(plans), chosen)
        .inhibitedBy(chosen.offSurround().times(SELECTION_SURROUND));
    return chosen;
  }

  /**
   * The VITE trajectory generator (Eqs. 15-18). Returns the velocity {@code v = sum_i dP_i/dt}. The
   * 0.5 of Eq. 15 is {@code targetDecay}.
   *
   * <pre>{@code
   * (15)  dT_i/dt = -0.5 T_i + 100 (1 - T_i) w_i
   * (16)  dD_i/dt = -D_i + [T_i]+ - P_i
   * (17)  dP_i/dt = g G [D_i]+
   * (18)  dG/dt   = -G + Vm
   * }</pre>
   */
  private Term move(Term chosen, Term remaining) {
    Term outflow = go.times(parameters.get(Settings.MOVE_GAIN)).times(remaining);
    target.decay(parameters.get(Settings.TARGET_DECAY)).excitedBy(chosen.times(TARGET_GAIN));
    difference.decay(1).excitedBy(target.rectified()).inhibitedBy(position);
    position.excitedBy(outflow);
    go.decay(1).excitedBy(volition);
    return outflow.sum();
  }

  /**
   * The rehearsal signal, which rises as a movement slows (Eqs. 19-21). Returns {@code A - B}.
   *
   * <pre>{@code
   * (19)  dA/dt = 3 (-d A + v)
   * (20)  dB/dt = -d B + v
   * (21)  dR/dt = -R + Vm + 10 (B - A)
   * }</pre>
   */
  private Term timeRehearsal(Term velocity) {
    double d = parameters.get(Settings.ESTIMATOR_DECAY);
    fast.decay(d).rate(FAST_ESTIMATE_RATE).excitedBy(velocity);
    slow.decay(d).excitedBy(velocity);
    Term speedingUp = fast.minus(slow);
    rehearsal.decay(1).excitedBy(volition).inhibitedBy(speedingUp.times(DECELERATION_GAIN));
    return speedingUp;
  }

  /** The product rule on Eq. 17, with the rates of {@code G} and {@code D} written out. */
  private Term acceleration(Term remaining) {
    Term closing = target.rectified().minus(position).minus(difference);
    return volition
        .minus(go)
        .times(remaining)
        .plus(go.times(closing).times(difference.through(Signal.step(0))))
        .sum()
        .times(parameters.get(Settings.MOVE_GAIN));
  }
}
