package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BadInputTest {
  private final NetworkBuilder net = Network.builder();
  private final Input input = net.input("input", 3);
  private final Layer x = net.shunting("x", 5).decay(1);

  @Test
  void parametersThatAreNaNOrNegative() {
    refused(() -> x.decay(Double.NaN), "decay of 'x'", "NaN");
    refused(() -> x.decay(-1), "decay of 'x'", "-1");
    refused(() -> x.bounds(1, 0.5), "lower bound", "-0.5");
    refused(() -> x.startingAt(Double.NaN), "start of 'x'");
    refused(() -> x.excitationFactor(1, 1), "generalized");
    refused(() -> Signal.sigmoid(0), "halfPoint");
    refused(() -> Integrator.rk4(-0.1), "step", "-0.1");
    refused(() -> LearningLaw.instar(-2), "learning rate");
    refused(() -> Stimulus.pattern(1, Double.NaN), "pattern[1]");
    refused(() -> Stimulus.cells(1).then(Stimulus.cells(2)), "endless");
    refused(() -> Pathway.dense(new double[][] {{Double.NaN}}), "NaN");
    assertThat(net.build().equations()).contains("dx/dt = -x ");
  }

  @Test
  void mismatchedSizesGiveBoth() {
    refused(() -> x.excitedBy(x, input), "'input' has size 3", "'x' has size 5");
    refused(() -> x.plus(input), "size 3", "size 5");
    refused(() -> x.via(Pathway.pooled(6, 2)), "size 5", "size 6");
    refused(() -> Pathway.dense(new double[][] {{1, 2}, {1}}), "size 1", "size 2");
    var w = net.weights("w", Wiring.dense(3, 5));
    refused(() -> x.via(w), "size 5", "size 3");
    refused(() -> w.learning(LearningLaw.instar(1), x, input), "size 5", "size 3");
    assertThat(net.build().equations()).contains("dx/dt = -x ", "w is fixed");
  }

  @Test
  void duplicateNamesAndOversizedNetworks() {
    refused(() -> net.additive("input", 1), "'input'", "already");
    refused(() -> net.additive("big", Network.MAX_VALUES), "'big'", "50000000");
    refused(() -> net.additive("none", 0), "'none'");
    refused(() -> Wiring.dense(100_000, 100_000), "10000000000");
    refused(() -> Wiring.sparse(3, new int[][] {{1, 1}}), "twice");
    net.additive("big", 40_000_000);
    Network network = net.build();
    refused(() -> network.simulate(Integrator.adaptive(1e-3)), "-Xmx");
    refused(() -> x.decay(2), "already built");
  }

  @Test
  void partsOfAnotherNetwork() {
    var other = Field.of(5);
    refused(() -> x.excitedBy(other.cells().sum()), "field", "another network");
    refused(() -> x.times(other.input()), "another network");
    var sim = net.build().simulate(Integrator.euler(1));
    refused(() -> sim.values(other.cells()), "another network");
    refused(() -> sim.record(other.cells(), 1), "another network");
    refused(() -> sim.set(other.input(), 1), "another network");
    refused(() -> sim.runUntil(other.cells().anyAbove(1), 1), "another network");
  }

  @Test
  void aRefusedCallLeavesTheSimulationAsItWas() {
    var sim = net.build().simulate(Integrator.euler(0.1));
    refused(
        () -> sim.present(input, Stimulus.cells(0).and(Stimulus.pattern(1, 2))),
        "size 2",
        "size 3");
    refused(() -> sim.present(input, Stimulus.cells(0, 3)), "cell 3", "size 3");
    refused(() -> sim.set(x, 1, 1, 1, 1, Double.NaN), "NaN");
    refused(() -> sim.setCell(x, 5, 1), "from 0 to 4");
    refused(() -> sim.run(-1), "duration");
    refused(() -> sim.run(1e300), "limit");
    assertThat(sim.time()).isZero();
    sim.run(1);
    assertThat(sim.values(Term.concat(input, x))).containsOnly(0);
  }
}
