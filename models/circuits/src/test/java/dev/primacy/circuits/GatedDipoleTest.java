package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Simulation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GatedDipoleTest {
  private record Habituated(Simulation sim, Input input, Input arousal, GatedDipole.Layers dipole) {
    static Habituated to(double level, double tonic, double depletion) {
      var net = Network.builder();
      var input = net.input("input", 1).startingAt(level);
      var arousal = net.input("arousal", 1).startingAt(tonic);
      var dipole =
          GatedDipole.builder().set("L", depletion).build().addTo(net, "d", input, arousal);
      var sim = net.build().simulate(Integrator.exponentialMidpoint(1));
      sim.run(300);
      return new Habituated(sim, input, arousal, dipole);
    }

    double off() {
      return sim.value(dipole.off(), 0);
    }
  }

  @Property(tries = 20, seed = "1")
  void theOffChannelReboundsForAWhileWhenTheInputStops(@ForAll long seed) {
    var draw = new Draws(seed);
    double j = draw.number(0.1, 3);
    double i = draw.number(0.1, 3);
    var run = Habituated.to(j, i, 0.1);
    assertThat(run.sim.value(run.dipole.on(), 0))
        .isCloseTo(j / (1 + i) / (1 + i + j), within(1e-9));
    assertThat(run.off()).isZero();

    run.sim.set(run.input, 0);
    assertThat(run.off()).isCloseTo(i / (1 + i) - i / (1 + i + j), within(1e-9));
    run.sim.run(200);
    assertThat(run.off()).isLessThan(1e-9);
  }

  @Property(tries = 20, seed = "2")
  void aBurstOfArousalCausesAReboundIfItExceedsRecoveryOverDepletion(@ForAll long seed) {
    var draw = new Draws(seed);
    double tonic = draw.number(0.1, 3);
    double depletion = draw.number(0.05, 0.5);
    var run = Habituated.to(draw.number(0.1, 3), tonic, depletion);
    run.sim.set(run.arousal, tonic + 0.99 * 0.1 / depletion);
    assertThat(run.off()).isZero();
    run.sim.set(run.arousal, tonic + 1.01 * 0.1 / depletion);
    assertThat(run.off()).isPositive();
  }

  @Test
  void withoutHabituationThereIsNoRebound() {
    var run = Habituated.to(1, 1, 0);
    run.sim.set(run.input, 0);
    assertThat(run.off()).isZero();
  }
}
