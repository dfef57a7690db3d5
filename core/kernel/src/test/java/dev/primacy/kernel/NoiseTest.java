package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoiseTest {
  private static final int CELLS = 20_000;

  private final NetworkBuilder net = Network.builder();

  private static double mean(Simulation sim, Term term) {
    return sim.value(term.sum(), 0) / term.size();
  }

  @Test
  void uniformNoiseFillsItsRange() {
    var input = net.input("input", 2000).withNoise(Noise.uniform(2, 3), 1);
    net.additive("x", 1);
    var values = Arrays.stream(net.build().simulate().values(input)).summaryStatistics();
    assertThat(values.getMin()).isBetween(2.0, 2.01);
    assertThat(values.getMax()).isBetween(2.99, 3.0);
  }

  @Test
  void theStrengthOfWhiteNoiseDependsNeitherOnTheStepNorOnTheRate() {
    var input = net.input("input", 1);
    var x = net.additive("x", CELLS).rate(7).withNoise(0.3).withNoise(0.4);
    var y = net.additive("y", CELLS).withNoise(1).gatedBy(input);
    Network network = net.build();
    for (Integrator integrator :
        List.of(Integrator.euler(0.5), Integrator.rk4(0.1), Integrator.exponentialMidpoint(3))) {
      var sim = network.simulate(integrator);
      sim.present(input, Stimulus.pattern(2).lasting(0.37).after(0.2));
      sim.run(2);
      close(mean(sim, x.times(x)), 0.5, 0.015);
      close(mean(sim, y.times(y)), 4 * 0.37, 0.045);
      close(mean(sim, x.times(y)), 0, 0.02);
      assertThat(sim.rates(x)).containsOnly(0);
      assertThat(sim.runUntilSettled(1, 0.1).reached()).isFalse();
    }
  }

  @Test
  void theVarianceOfAnOrnsteinUhlenbeckCellConverges() {
    var x = net.ornsteinUhlenbeck("x", CELLS, 2, 3).restingAt(5);
    Network network = net.build();
    for (double step : new double[] {1, 0.5, 0.05}) {
      var sim = network.simulate(Integrator.euler(step));
      sim.run(8);
      close(mean(sim, x), 5, 0.08);
      // Euler's method has exactly this bias, which vanishes with the step.
      close(mean(sim, x.minus(5).times(x.minus(5))) * (1 - step / 4), 9, 0.27);
    }
  }

  @Test
  void noiseTimesTheStateIsReadAsItos() {
    var x = net.additive("x", CELLS).startingAt(1);
    x.withNoise(x.times(0.5));
    Network network = net.build();
    var sim = network.simulate();
    sim.run(1);
    close(mean(sim, x), 1, 0.012);
    close(mean(sim, x.through(Math::log)), -0.125, 0.012);
    refused(() -> network.simulate(Integrator.rk4(0.1)), "RK4", "depends on the state", "euler");
    refused(
        () -> sim.integrateWith(Integrator.adaptive(1e-3)),
        "adaptive",
        "white noise",
        "fixed step");
  }

  @Test
  void suchAStepCannotBeDivided() {
    var x = net.additive("x", 1).decay(30).startingAt(1).withNoise(0.01);
    x.gatedBy(x.times(x).plus(1));
    Network network = net.build();
    refused(
        () -> network.simulate(Integrator.euler(0.1)).run(1),
        "layer 'x'",
        "a step of at most 0.01,");
    assertThat(network.integrator()).hasToString("Euler (step 0.0001)");
  }

  @Test
  void theSeedAloneDecides() {
    var x = net.additive("x", 3).decay(1).withNoise(1);
    Network network = net.build();
    var first = network.simulate(Integrator.euler(0.1), 5);
    var second = network.simulate(Integrator.euler(0.1), 6);
    first.run(1);
    second.run(1);
    assertThat(second.values(x)).doesNotContain(first.values(x));
    second.reset(5);
    second.record(x, 0.03);
    second.run(0.5);
    second.run(0.5);
    assertThat(second.values(x)).containsExactly(first.values(x));
  }

  @Test
  void badNoiseIsRefused() {
    refused(() -> net.additive("x", 1).withNoise(-1), "noise of 'x'", "-1");
    refused(() -> net.ornsteinUhlenbeck("y", 1, 0, 1), "time constant of 'y'");
    refused(() -> net.ornsteinUhlenbeck("y", 1, 1, -1), "standard deviation of 'y'");
    net.additive("y", 1).withNoise(0);
    assertThat(net.build().integrator().toString()).startsWith("adaptive");
  }

  @Test
  void aStepTooLongForNoiseIsRefusedAndNotDivided() {
    net.ornsteinUhlenbeck("x", 3, 1, 1);
    refused(() -> net.build().simulate(Integrator.euler(5)).run(10), "'x'", "a step of at most");
  }
}
