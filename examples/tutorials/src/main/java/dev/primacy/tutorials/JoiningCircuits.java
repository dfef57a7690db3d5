package dev.primacy.tutorials;

import dev.primacy.circuits.CompetitiveField;
import dev.primacy.circuits.GatedDipole;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;

/** A competitive field picks the strongest rebound of three gated dipoles. */
public final class JoiningCircuits {
  private JoiningCircuits() {}

  /** Prints the cell that holds the afterimage. */
  public static void main(String[] args) {
    var net = Network.builder();
    var light = net.input("light", 3);
    var dipoles = GatedDipole.builder().set("depletion", 0.2).build();
    Term rebound = dipoles.addTo(net, "dipoles", light, Term.constant(1)).off();
    var field = CompetitiveField.addTo(net, "field", rebound, Signal.power(2)).decay(0.05);

    var sim = net.build().simulate();
    sim.present(light, Stimulus.pattern(0.5, 2, 1).lasting(30));
    sim.run(100);
    System.out.println(sim.largestCell(field)); // 1: the brightest light leaves the afterimage
  }
}
