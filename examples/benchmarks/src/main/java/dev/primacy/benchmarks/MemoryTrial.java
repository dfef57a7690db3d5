package dev.primacy.benchmarks;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.listparse.ListParse;
import dev.primacy.store.Store;
import java.util.stream.IntStream;

/** One list presented to a library memory, including the reset and the scheduling of its pulses. */
record MemoryTrial(Simulation sim, Input input, Stimulus list, Layer stored) implements Workload {
  static final double ON = 1;
  static final double OFF = 4;
  static final double RK4_STEP = 0.05;

  static MemoryTrial store(int items) {
    var net = Network.builder();
    var input = net.input("input", items);
    Layer stored = Store.builder().build().addTo(net, "memory", input).stored();
    return of(net.build(), input, stored);
  }

  static MemoryTrial listParse(int items) {
    var net = Network.builder();
    var input = net.input("input", items);
    Layer stored = ListParse.human().build().workingMemory().addTo(net, "memory", input).stored();
    return of(net.build(), input, stored);
  }

  private static MemoryTrial of(Network network, Input input, Layer stored) {
    var list = Stimulus.sequence(ON, OFF, IntStream.range(0, input.size()).toArray());
    return new MemoryTrial(network.simulate(Integrator.rk4(RK4_STEP)), input, list, stored);
  }

  @Override
  public void run() {
    sim.reset();
    sim.present(input, list);
    sim.run(list.duration());
  }

  @Override
  public double[] result() {
    return sim.values(stored);
  }
}
