package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Wiring;

/** The parts from which a network is described, and its listing. */
public final class DescribingNetworks {
  private DescribingNetworks() {}

  /** Prints the equations of a network that has one part of each kind, and what it learns. */
  public static void main(String[] args) {
    var net = Network.builder("tour");
    var input = net.input("input", 8);
    var features = net.shunting("features", 8).decay(1).bounds(-0.2, 1);
    var categories = net.additive("categories", 2).decay(1).rate(0.5);

    var surround = input.via(Pathway.ring(8, 2, offset -> offset == 0 ? 0 : 0.25));
    features.excitedBy(input).inhibitedBy(surround);
    var signal = features.through(Signal.sigmoid(0.25)).named("signal");

    var gate = net.habituativeGate("gate", signal).recovery(0.05).depletion(0.1, 0);
    var sent = signal.times(gate).named("sent");

    var weights = net.weights("weights", Wiring.dense(8, 2));
    weights.startingAt((target, source) -> source / 4 == target ? 0.2 : 0);
    weights.learning(LearningLaw.instar(0.1), sent, categories.through(Signal.threshold(0.1)));
    categories.excitedBy(sent.via(weights));

    Network network = net.build();
    System.out.println(network.equations());

    var sim = network.simulate(Integrator.rk4(0.05));
    sim.present(input, Stimulus.cells(1, 2));
    sim.run(30);
    double[][] learned = sim.matrix(weights);
    System.out.println(Output.rounded(learned[0]));
  }
}
