package dev.primacy.benchmarks;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Wiring;

/** A composed network under constant input, advanced by a number of Euler steps per run. */
record Stepping(Simulation sim, Layer output, int steps) implements Workload {
  /** A recurrent competitive field with a sigmoid signal and a pooled surround. */
  static Stepping field(int cells, int steps) {
    var net = Network.builder();
    var input = net.input("input", cells);
    var field = net.shunting("field", cells).decay(0.1);
    var signal = field.through(Signal.sigmoid(0.25));
    field.excitedBy(input, signal).inhibitedBy(signal.offSurround());
    var sim = net.build().simulate(Integrator.euler(STEP));
    sim.set(input, Workload.pattern(cells));
    return new Stepping(sim, field, steps);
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
    return new Stepping(sim, output, steps);
  }

  @Override
  public void run() {
    sim.run(steps * STEP);
  }

  @Override
  public double[] result() {
    return sim.values(output);
  }
}
