package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Wiring;

/** An outstar learns the pattern that comes with a cue, and recalls it from the cue alone. */
public final class LearningAPattern {
  private LearningAPattern() {}

  /** Prints the recalled pattern. */
  public static void main(String[] args) {
    var net = Network.builder();
    var bell = net.input("bell", 1);
    var food = net.input("food", 3);
    var cells = net.additive("cells", 3).decay(1);
    var weights = net.weights("weights", Wiring.dense(1, 3));
    weights.learning(LearningLaw.outstar(0.5), bell, food);
    cells.excitedBy(food, bell.via(weights));

    var sim = net.build().simulate(Integrator.rk4(0.05));
    sim.set(bell, 1);
    sim.set(food, 0.6, 0.1, 0.3);
    sim.run(20);

    sim.reset(); // Activities and inputs return to 0; the weights stay.
    sim.freezeLearning();
    sim.set(bell, 1);
    sim.run(20);
    System.out.println(Output.rounded(sim.values(cells)));
  }
}
