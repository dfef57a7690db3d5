package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.after;
import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ParametersAndLimitsTest {
  private final NetworkBuilder net = Network.builder();

  static List<Integrator> integrators() {
    return List.of(
        Integrator.euler(0.001),
        Integrator.rk4(0.01),
        Integrator.exponentialMidpoint(0.01),
        Integrator.adaptive(1e-7));
  }

  @Test
  void parametersChangeWithoutARebuildAndOutlastAReset() {
    var tau = net.parameter("tau", 2);
    var top = net.parameter("top", 1);
    var x =
        net.shunting("x", 1)
            .bounds(Term.constant(0), top)
            .rate(Term.constant(1).dividedBy(tau))
            .excitedBy(Term.constant(1));
    Network network = net.build();
    var sim = network.simulate();
    sim.run(2);
    close(sim.value(x, 0), 1 - Math.exp(-1), 1e-6);
    sim.set(Map.of("tau", 0.5, "top", 3.0));
    sim.reset();
    sim.run(2);
    close(sim.value(x, 0), 3 * (1 - Math.exp(-4)), 1e-6);
    assertThat(sim.parameters()).containsExactly(Map.entry("tau", 0.5), Map.entry("top", 3.0));
    assertThat(network.simulate().parameters()).containsEntry("tau", 2.0);
    assertThat(network.parameters()).containsExactly(tau, top);
    assertThat(network.inputs()).isEmpty();
  }

  @Test
  void aStartFollowsItsParameterUntilTheFirstStep() {
    var level = net.parameter("level", 1);
    var x = net.additive("x", 2).startingAt(level.times(Term.constant(1, 2)));
    var gate = net.habituativeGate("gate", Term.constant(0)).capacity(level).recovery(0);
    var sim = net.build().simulate();
    var probe = sim.record(gate, 1);
    sim.set(level, 3);
    sim.run(1);
    sim.set(level, 5);
    close(sim.values(Term.concat(x, gate)), 0, 3, 6, 3);
    close(probe.recording().trace(0), 0, 3, 3);
  }

  @Test
  void aValueOutOfRangeIsRefusedAndChangesNothing() {
    var a = net.parameter("a", 1);
    var half = net.parameter("half", 1);
    var x = net.shunting("x", 1).decay(a).bounds(a.minus(2), Term.constant(1));
    x.excitedBy(x.through(Signal.sigmoid(half)));
    refused(() -> x.rate(a.minus(1)), "rate of 'x', 'a - 1',", "above 0");
    refused(() -> x.decay(x), "decay of 'x' must be made of parameters and constants");
    refused(() -> x.decay(Term.time()), "parameters and constants");
    refused(() -> x.floor(net.input("input", 1)), "parameters and constants");
    refused(() -> net.parameter("b", Double.NaN), "'b'");
    refused(() -> Signal.sigmoid(half).apply(1), "sigmoid(w; half half)", "simulation");
    var sim = net.build().simulate();
    refused(() -> sim.set(Map.of("half", 2.0, "a", -1.0)), "decay of 'x'", "-1");
    refused(() -> sim.set(half, 0), "halfPoint");
    refused(() -> sim.set(a, 2.5), "resting level of 'x'");
    refused(() -> sim.set(a, Double.NaN), "parameter 'a'");
    refused(() -> sim.set(Map.of("c", 1.0)), "unknown parameter 'c'", "[a, half]");
    refused(() -> sim.set(Network.builder().parameter("a", 1), 1), "another network");
    close(sim.values(Term.concat(a, half)), 0, 1, 1);
  }

  @Test
  void boundsNeedNotIncludeZero() {
    var input = net.input("input", 1);
    var v =
        net.shunting("v", 1)
            .bounds(-80, -10)
            .decay(1)
            .restingAt(-65)
            .excitedBy(input)
            .inhibitedBy(input.times(2));
    var below = net.shunting("below", 1).bounds(-80, -10).decay(1).startingAt(-50);
    var above = net.shunting("above", 1).bounds(2, 3).decay(1);
    var sim = net.build().simulate();
    close(sim.values(Term.concat(v, below, above)), 0, -65, -50, 2);
    sim.set(input, 1);
    sim.run(30);
    close(sim.values(Term.concat(v, below, above)), 1e-5, (-65 - 10 - 160) / 4.0, -10, 2);
    assertThat(sim.network().equations())
        .contains("dv/dt = -(v + 65) + (-10 - v) * input - (80 + v) * 2 * input");
  }

  @ParameterizedTest
  @MethodSource("integrators")
  void aCellRestsOnItsLimitsAndLeavesThemWhenPushedBack(Integrator integrator) {
    var x =
        net.additive("x", 2)
            .drivenBy(Term.time().through(Math::cos).times(Term.constant(1, -1)))
            .floor(-0.25)
            .ceiling(0.5);
    var seen = net.additive("seen", 1).excitedBy(x.select(0).through(Signal.threshold(0.5)));
    var w = net.weights("w", Wiring.dense(2, 1)).floor(0).ceiling(0.125);
    w.learning(s -> Rate.of(s.source(), Term.constant(0)), x, Term.constant(1));
    var sim = net.build().simulate(integrator);
    sim.run(1);
    close(sim.values(Term.concat(x, seen, w)), 0, 0.5, -0.25, 0, 0.125, 0);
    close(sim.rates(x), 0, 0, 0);
    sim.run(1.5);
    close(sim.values(x), 1e-3, Math.sin(2.5) - 0.5, 0.75 - Math.sin(2.5));
  }

  @Test
  void aFloorDoesNotHideADivergence() {
    net.additive("x", 1).floor(0).drivenBy(Term.constant(0).through(Math::log));
    refused(() -> net.build().simulate(Integrator.euler(0.1)).run(1), "undefined");
  }

  @Test
  void nothingGetsPastALimit() {
    var level = net.parameter("level", 1);
    var x = net.additive("x", 2).floor(level).ceiling(4);
    var w = net.weights("w", Wiring.dense(1, 1)).startingAt(3).floor(level);
    refused(() -> x.ceiling(0.5), "ceiling of 'x' less its floor");
    var sim = net.build().simulate();
    close(sim.values(x), 0, 1, 1);
    refused(() -> sim.set(x, 2, 0), "floor of 'x' is 1", "set to 0");
    refused(() -> sim.setCell(x, 1, 5), "ceiling of 'x' is 4");
    refused(() -> sim.set(level, 3.5), "start of 'w' less its floor");
    sim.run(1);
    sim.set(level, 2);
    close(sim.values(Term.concat(x, w)), 0, 2, 2, 3);
    close(sim.rates(w), 0, 0);
  }

  @Test
  void aStartOrRestOutOfRangeIsRefusedByBuildAndCanBeMended() {
    var x = net.shunting("x", 1).ceiling(0.5).startingAt(0.75);
    refused(net::build, "ceiling of 'x' less its start");
    x.startingAt(0.25).restingAt(2);
    refused(net::build, "upper bound of 'x' less its resting level");
    x.restingAt(0.5).decay(1);
    close(after(20, net.build(), Integrator.rk4(0.1), x), 0.5, 1e-6);
  }
}
