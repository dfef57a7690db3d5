package dev.primacy.benchmarks;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Kernel;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Wiring;

/** A composed network under constant input, advanced by a number of Euler steps per run. */
record Stepping(Simulation sim, Layer output, double duration) implements Workload {
  /** A recurrent competitive field with a sigmoid signal and a pooled surround. */
  static Stepping field(int cells, int steps) {
    var net = Network.builder();
    var input = net.input("input", cells);
    Layer field = competitiveField(net, input);
    var sim = net.build().simulate(Integrator.euler(STEP));
    sim.set(input, Workload.pattern(cells));
    return new Stepping(sim, field, steps * STEP);
  }

  static Layer competitiveField(NetworkBuilder net, Input input) {
    var field = net.shunting("field", input.size()).decay(0.1);
    var signal = field.through(Signal.sigmoid(0.25));
    return field.excitedBy(input, signal).inhibitedBy(signal.offSurround());
  }

  /** Amari's field on a wrapped sheet of 100 x 100, with two stimuli. */
  static Stepping amari(int steps) {
    var sheet = Shape.of(100, 100);
    var net = Network.builder();
    var u = net.additive("u", sheet).decay(1).restingAt(-5).rate(1.0 / 20);
    Term f = u.through(Signal.logistic(4));
    Kernel hat = Kernel.gaussian(5, 25).times(25).minus(Kernel.gaussian(10, 49).times(20));
    Shape.Profile stimuli =
        (row, column) -> 7 * bump(row - 25, column - 25) + 6 * bump(row - 75, column - 75);
    u.excitedBy(Term.constant(sheet.pattern(stimuli)), f.convolved(hat, Kernel.Edge.WRAP));
    u.inhibitedBy(f.sum().times(0.01));
    return new Stepping(net.build().simulate(Integrator.euler(1)), u, steps);
  }

  private static double bump(double down, double across) {
    return Math.exp(-(down * down + across * across) / 50);
  }

  /** A dense adaptive filter in which every weight learns at every step. */
  static Stepping instar(int cells, int steps) {
    var net = Network.builder();
    var input = net.input("input", cells);
    var weights = net.weights("weights", Wiring.dense(cells, cells));
    var output = net.additive("output", cells).decay(1);
    output.excitedBy(input.via(weights).times(1.0 / cells));
    weights
        .startingAt((target, source) -> 0.1 + 0.05 * ((source + 3 * target) % 11))
        .learning(LearningLaw.instar(1), input, output);
    var sim = net.build().simulate(Integrator.euler(STEP));
    sim.set(input, Workload.pattern(cells));
    return new Stepping(sim, output, steps * STEP);
  }

  @Override
  public void run() {
    sim.run(duration);
  }

  @Override
  public double[] result() {
    return sim.values(output);
  }
}
