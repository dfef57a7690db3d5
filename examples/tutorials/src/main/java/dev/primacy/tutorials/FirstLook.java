package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import dev.primacy.store.Store;

/** A first look: a library model, and a network of one's own. */
final class FirstLook {
  private FirstLook() {}

  public static void main(String[] args) {
    var memory = Store.withRepeats().build();
    System.out.println(memory.store("B", "A", "N", "A", "N", "A").recall()); // [B, A, N, A, N, A]

    var net = Network.builder();
    var input = net.input("input", 5);
    var field = net.shunting("field", 5).decay(0.1);
    var signal = field.through(Signal.power(2));
    field.excitedBy(input, signal).inhibitedBy(signal.offSurround());
    var sim = net.build().simulate(Integrator.rk4(0.01));
    sim.present(input, Stimulus.pattern(0.2, 0.5, 0.3, 0.1, 0.4).lasting(1));
    System.out.println(sim.runUntil(field.anyAbove(0.6), 50).time()); // one cell wins, at 7.93
  }
}
