package dev.primacy.circuits;

import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;

/** Outstars that learn only while there is a pattern, so that recall does not wear them away. */
final class Outstars {
  private Outstars() {}

  static Weights addTo(NetworkBuilder net, String name, Term sampling, Term pattern, double rate) {
    return net.weights(name + ".outstars", Wiring.dense(sampling.size(), pattern.size()))
        .learning(LearningLaw.outstar(rate), sampling.times(pattern.anyOn()), pattern);
  }
}
