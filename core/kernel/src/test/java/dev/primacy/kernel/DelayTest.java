package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.after;
import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelayTest {
  private final NetworkBuilder net = Network.builder();

  static List<Integrator> integrators() {
    return List.of(
        Integrator.euler(0.1),
        Integrator.rk4(0.1),
        Integrator.exponentialMidpoint(0.1),
        Integrator.adaptive(1e-9));
  }

  /** The solution of {@code x' = -x(t - lag)} after a history of 1, by the method of steps. */
  private static double exact(double time, double lag) {
    double sum = 1;
    double factorial = 1;
    for (int k = 1; (k - 1) * lag < time; k++) {
      factorial *= -k;
      sum += Math.pow(time - (k - 1) * lag, k) / factorial;
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.7317, 0.3141})
  void rungeKuttaStaysOfFourthOrderForAnyLag(double lag) {
    var x = net.additive("x", 1).startingAt(1);
    x.inhibitedBy(x.delayed(lag));
    Network network = net.build();
    double coarse = after(8, network, Integrator.rk4(0.1), x) - exact(8, lag);
    double fine = after(8, network, Integrator.rk4(0.0125), x) - exact(8, lag);
    assertThat(Math.log(Math.abs(coarse / fine)) / Math.log(8)).isGreaterThan(3.8);
    close(after(8, network, Integrator.adaptive(1e-9), x), exact(8, lag), 1e-8);
    close(after(8, network, Integrator.exponentialMidpoint(0.01), x), exact(8, lag), 1e-4);
  }

  @Test
  void aDelayedInputCostsNoSideSteps() {
    var evaluations = new AtomicInteger();
    Formula counted =
        (in, out) -> {
          evaluations.incrementAndGet();
          out[0] = in[0][0];
        };
    var input = net.input("input", 1);
    var x = net.additive("x", 1);
    x.excitedBy(Term.of("counted", 1, counted, input.delayed(1)));
    var sim = net.build().simulate(Integrator.rk4(0.01));
    sim.set(input, 1);
    sim.run(3);
    close(sim.value(x, 0), 2, 1e-12);
    assertThat(evaluations.get()).isBetween(4 * 300, 5 * 300);
  }

  @Test
  void aLagMayBeShorterThanTheStep() {
    var x = net.additive("x", 1).startingAt(1);
    x.inhibitedBy(x.delayed(0.03));
    close(after(2, net.build(), Integrator.rk4(0.5), x), exact(2, 0.03), 1e-8);
    assertThat(x.delayed(0)).isSameAs(x);
  }

  @ParameterizedTest
  @MethodSource("integrators")
  void aDelayedPulseKeepsItsEdgesThroughFurtherDelays(Integrator integrator) {
    var input = net.input("input", 2).startingAt(0.5);
    Term late = input.minus(0.5).delayed(0.777).delayed(1.01).delayed(0.25);
    var x = net.additive("x", 2).excitedBy(late);
    var sim = net.build().simulate(integrator);
    sim.present(
        input,
        Stimulus.pattern(3, 1).lasting(0.013).and(Stimulus.cells(1).lasting(0.02).after(0.4567)));
    close(sim.runUntil(late.anyAbove(0), 9).time(), 2.037, 1e-12);
    sim.run(3);
    close(sim.values(x), 1e-12, 0.039, 0.033);
  }

  @Test
  void theHistoryIsGivenOrIsTheStateAtTimeZero() {
    var x = net.additive("x", 2).startingAt(1, 2).drivenBy(Term.constant(1));
    var gain = net.parameter("gain", 1);
    Term all =
        Term.concat(
            x.times(gain).delayed(2), x.delayed(2, 7), x.delayed(2, Term.time().times(gain)));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    close(sim.values(all), 0, 1, 2, 7, 7, -2, -2);
    sim.set(x, 3, 4);
    sim.set(gain, 10);
    sim.run(1.5);
    close(sim.values(all), 1e-12, 30, 40, 7, 7, -5, -5);
    sim.set(x, 0);
    sim.run(1.95);
    close(sim.values(all), 1e-12, 44.5, 54.5, 4.45, 5.45, 4.45, 5.45);
    sim.run(0.1);
    close(sim.values(all), 1e-12, 0.5, 0.5, 0.05, 0.05, 0.05, 0.05);
    sim.reset();
    close(sim.values(all), 0, 10, 20, 7, 7, -20, -20);
  }

  @Test
  void theAdaptiveMethodKeepsAFastSourceAndFindsItsEcho() {
    Term bump = Term.time().minus(3).through(u -> Math.exp(-2500 * u * u));
    var x = net.additive("x", 1).excitedBy(bump.delayed(40));
    close(after(90, net.build(), Integrator.adaptive(1e-8), x), Math.sqrt(Math.PI) / 50, 1e-7);
  }

  @Test
  void aDelayedJumpDoesNotOvershoot() {
    var x = net.additive("x", 1).drivenBy(Term.constant(1));
    Term on = x.through(Signal.step(0.45)).delayed(1);
    var sim = net.build().simulate(Integrator.rk4(0.1));
    var probe = sim.record(on, 0.001);
    sim.run(2);
    assertThat(probe.recording().trace(0)).isSorted().startsWith(0).endsWith(1);
  }

  @Test
  void aNetworkIsNotSettledWhileAChangeIsOnItsWay() {
    var input = net.input("input", 1);
    var x = net.additive("x", 1).decay(1).excitedBy(input.delayed(5));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    assertThat(sim.runUntilSettled(1e-6, 99).time()).isZero();
    sim.present(input, Stimulus.pattern(1).lasting(1));
    assertThat(sim.runUntilSettled(1e-6, 99).time()).isBetween(19.0, 20.0);
    sim.set(input, 2);
    sim.runUntilSettled(1e-6, 99);
    close(sim.value(x, 0), 2, 1e-6);
  }

  @Test
  void manyDifferentLagsStayAffordable() {
    var x = net.additive("x", 1).startingAt(1);
    new Random(1).doubles(60, 1, 2).forEach(lag -> x.inhibitedBy(x.delayed(lag).times(0.01)));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    sim.run(10);
    assertThat(sim.steps()).isEqualTo(160);
  }

  @Test
  void badDelaysAreRefused() {
    var x = net.additive("x", 1000);
    refused(() -> x.delayed(-1), "delay of 'x'", "-1");
    refused(() -> x.delayed(Double.NaN), "delay of 'x'", "NaN");
    refused(() -> x.delayed(1, x), "history", "'x'");
    refused(() -> x.delayed(1, Term.constant(1, 2)), "size 2", "size 1000");
    refused(() -> x.decay(Term.constant(1).delayed(1)), "parameters and constants");
    x.excitedBy(x.delayed(1e4), x.delayed(1e-9));
    Network network = net.build();
    refused(
        () -> network.simulate(Integrator.rk4(0.001)),
        "history of 'x' over 10000",
        "MB",
        "shorten the delay");
    var sim = network.simulate(Integrator.rk4(100));
    refused(() -> sim.integrateWith(Integrator.rk4(0.001)), "history");
    refused(() -> sim.run(100), "limit");
    refused(() -> x.delayed(1), "before build()");
    refused(() -> sim.values(Term.time().delayed(1)), "t(t - 1)", "no equation");
  }
}
