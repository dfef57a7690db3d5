package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GeneralizedAdditiveTest {
  @Property(tries = 24, seed = "1")
  void relativeWeightsConvergeToThePatternWhateverTheStrengths(
      @ForAll long seed, @ForAll boolean recurrent, @ForAll boolean gated) {
    var draw = new Draws(seed);
    double[] pattern = draw.pattern(4);
    Term intensity = Term.time().through(t -> 1.5 + Math.sin(t));
    Term cues =
        Term.constant(draw.vector(4, 0.2, 1))
            .times(Term.time().through(t -> Math.max(0, Math.cos(0.7 * t))));
    var net = Network.builder();
    var field =
        GeneralizedAdditive.addTo(
            net,
            "field",
            Term.constant(pattern).times(intensity),
            x -> recurrent ? x.through(Signal.slowerThanLinear(0.1)) : cues,
            gated ? LearningLaw.outstar(2) : LearningLaw.passiveDecay(0.5),
            Arrays.stream(draw.vector(4, -2, 1)).map(power -> Math.pow(10, power)).toArray());
    Weights weights = field.weights().startingAt(draw.vector(16, 0, 1));
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.1));
    sim.run(400);

    double[][] learned = sim.matrix(weights);
    assertThat(Draws.relative(sim.values(field.activity()))).containsExactly(pattern, within(1e-4));
    for (int j = 0; j < 4; j++) {
      int source = j;
      assertThat(Draws.relative(Arrays.stream(learned).mapToDouble(row -> row[source]).toArray()))
          .containsExactly(pattern, within(1e-4));
    }
  }

  @Test
  void aCueAloneCallsUpItsOwnPattern() {
    double[][] patterns = {{0.7, 0.2, 0.1}, {0.1, 0.3, 0.6}};
    var net = Network.builder();
    var cue = net.input("cue", 2);
    var pattern = net.input("pattern", 3);
    var field =
        GeneralizedAdditive.addTo(net, "f", pattern, x -> cue, LearningLaw.outstar(1), 0.1, 5);
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.1));
    for (int k = 0; k < 2; k++) {
      sim.reset();
      sim.setCell(cue, k, 1);
      sim.set(pattern, patterns[k]);
      sim.run(10);
    }
    for (int k = 0; k < 2; k++) {
      sim.reset();
      sim.setCell(cue, k, 1);
      sim.run(5);
      assertThat(Draws.relative(sim.values(field.activity())))
          .containsExactly(patterns[k], within(1e-9));
    }
  }
}
