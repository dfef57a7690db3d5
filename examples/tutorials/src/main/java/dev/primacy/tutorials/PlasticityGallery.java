package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Wiring;
import dev.primacy.plot.Plot;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** A linear cell that learns by Oja's rule, and one that learns by the BCM rule. */
public final class PlasticityGallery {
  private PlasticityGallery() {}

  /** Saves a picture of each in the folder given. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);
    Plot.traces(oja())
        .threshold(0.6, "")
        .threshold(0.8, "")
        .save(folder.resolve("gallery-oja.svg"));
    Plot.traces(bcm().named("response").labelled(List.of("to a", "to b")))
        .save(folder.resolve("gallery-bcm.svg"));
  }

  static Recording oja() {
    var net = Network.builder("Oja");
    Term strong = net.ornsteinUhlenbeck("strong", 1, 1, 1).times(Term.constant(0.6, 0.8));
    Term weak = net.ornsteinUhlenbeck("weak", 1, 1, 0.3).times(Term.constant(-0.8, 0.6));
    Term x = strong.plus(weak);
    var w = net.weights("w", Wiring.dense(2, 1)).startingAt(0.3, -0.1);
    w.learning(LearningLaw.oja(0.01), x, x.via(w));

    var sim = net.build().simulate(Integrator.euler(0.05), 1);
    var probe = sim.record(w, 5);
    sim.run(1500);
    return probe.recording();
  }

  static Recording bcm() {
    var net = Network.builder("BCM");
    var x = net.input("x", 2);
    var w = net.weights("w", Wiring.dense(2, 1)).startingAt(0.5, 0.4);
    Term y = x.via(w);
    var threshold = net.additive("threshold", 1).rate(0.1).decay(1).drivenBy(y.times(y));
    w.learning(LearningLaw.bcm(0.01, threshold), x, y);
    double[] a = {1, 0.3};
    double[] b = {0.3, 1};
    Stimulus pair = Stimulus.pattern(a).lasting(1).then(Stimulus.pattern(b).lasting(1));

    var sim = net.build().simulate(Integrator.rk4(0.25));
    var probe = sim.record(Term.concat(Term.constant(a).via(w), Term.constant(b).via(w)), 10);
    sim.present(x, Stimulus.inTurn(Collections.nCopies(1500, pair)));
    sim.run(3000);
    return probe.recording();
  }
}
