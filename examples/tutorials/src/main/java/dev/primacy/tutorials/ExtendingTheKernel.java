package dev.primacy.tutorials;

import dev.primacy.kernel.Formula;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Rate;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Wiring;
import java.util.Arrays;

/** A formula, a pathway and a learning law of one's own, in one network. */
public final class ExtendingTheKernel {
  private ExtendingTheKernel() {}

  /** Prints the equations, and the weights after learning. */
  public static void main(String[] args) {
    var net = Network.builder();
    var left = net.input("left", 3);
    var right = net.input("right", 3);

    Formula smaller = (in, out) -> Arrays.setAll(out, i -> Math.min(in[0][i], in[1][i]));
    Term overlap = Term.of("min", 3, smaller, left, right);

    Pathway mirror = Pathway.of("mirror", 3, 3, (in, out) -> Arrays.setAll(out, i -> in[2 - i]));
    var cells = net.additive("cells", 3).decay(1).excitedBy(overlap.via(mirror));

    LearningLaw doublyGated = s -> Rate.toward(s.source()).gatedBy(s.source().times(s.target()));
    var weights = net.weights("weights", Wiring.dense(3, 3)).learning(doublyGated, left, cells);

    var sim = net.build().simulate(Integrator.rk4(0.1));
    sim.set(left, 1, 0.5, 0);
    sim.set(right, 1, 0, 1);
    sim.run(30);
    System.out.println(sim.network().equations());
    System.out.println(Output.rounded(sim.values(weights)));
  }
}
