package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Rate;
import dev.primacy.kernel.Wiring;

/** A learning law that the library lacks: Oja's rule, which turns weights towards their input. */
public final class CustomLaw {
  private CustomLaw() {}

  /** {@code dw/dt = rate y (x - y w)}. */
  static LearningLaw oja(double rate) {
    return s -> Rate.of(s.source(), s.target()).gatedBy(s.target().times(rate));
  }

  /** The weights of one linear cell that has watched a pattern until they stopped changing. */
  static double[] learn(LearningLaw law, double... pattern) {
    var net = Network.builder();
    var input = net.input("input", pattern.length);
    var weights = net.weights("weights", Wiring.dense(pattern.length, 1)).startingAt(0.1);
    weights.learning(law, input, input.via(weights));

    var sim = net.build().simulate(Integrator.adaptive(1e-10));
    sim.set(input, pattern);
    sim.runUntilSettled(1e-9, 10_000);
    return sim.values(weights);
  }

  /** Prints the weights learned from the pattern (3, 4). */
  public static void main(String[] args) {
    System.out.println(Output.rounded(learn(oja(0.5), 3, 4)));
  }
}
