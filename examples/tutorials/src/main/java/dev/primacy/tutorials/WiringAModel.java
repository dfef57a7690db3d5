package dev.primacy.tutorials;

import dev.primacy.circuits.CompetitiveField;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import dev.primacy.store.Store;

/** A library model between layers of one's own: a working memory that feeds a choice. */
public final class WiringAModel {
  private WiringAModel() {}

  /** Prints the stored list, and the item that the reader picks from it. */
  public static void main(String[] args) {
    var net = Network.builder();
    var items = net.input("items", 4);
    var go = net.input("go", 1);
    var memory = Store.builder().inputGain(0.02).build().addTo(net, "memory", items);
    var reader = CompetitiveField.addTo(net, "reader", memory.stored().times(go), Signal.power(2));

    var sim = net.build().simulate(Integrator.rk4(0.01));
    Stimulus list = Stimulus.sequence(5, 5, 2, 0, 3);
    sim.present(items, list);
    sim.present(go, Stimulus.pattern(10).lasting(1).after(list.duration()));
    sim.run(list.duration() + 30);
    System.out.println("stored " + Output.rounded(sim.values(memory.stored())));
    System.out.println("chosen " + Output.rounded(sim.values(reader)));
  }
}
