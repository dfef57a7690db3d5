package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CohenGrossbergTest {
  private static final Term NO_INPUT = Term.constant(0);

  private static double largestRise(double[] trace) {
    return IntStream.range(1, trace.length)
        .mapToDouble(k -> trace[k] - trace[k - 1])
        .max()
        .orElseThrow();
  }

  @Property(tries = 10, seed = "1")
  void theLiapunovFunctionNeverRisesForSymmetricCoefficients(@ForAll long seed) {
    var draw = new Draws(seed);
    int size = draw.count(2, 6);
    double[] gains = draw.vector(size, 0.5, 3);
    Signal d = draw.count(0, 1) == 0 ? Math::tanh : w -> Math.max(0, Math.min(w - 0.1, 1));
    var system =
        CohenGrossberg.of(
            (i, x) -> 1.2 + Math.cos(gains[i] * x),
            (i, x) -> Math.sin(2 * x) - gains[i] * x,
            Pathway.dense(draw.symmetric(size, -2, 2)),
            (i, x) -> d.apply(gains[i] * x));
    Term input = Term.constant(draw.vector(size, -1, 1));
    var net = Network.builder();
    var cells = system.addTo(net, "x", input).startingAt(draw.vector(size, -2, 2));
    var sim = net.build().simulate(Integrator.adaptive(1e-11));
    Probe probe = sim.record(system.liapunov(cells, input), 0.1);
    sim.run(6);
    probe.stop();

    assertThat(largestRise(probe.recording().trace(0))).isLessThan(1e-9);
    assertThat(sim.runUntilSettled(1e-7, 1000).reached()).isTrue();
  }

  @Property(tries = 15, seed = "2")
  void itFallsAtTheRateOfEquation34(@ForAll long seed) {
    var draw = new Draws(seed);
    var system =
        CohenGrossberg.of(
            (i, x) -> 2,
            (i, x) -> -x,
            Pathway.dense(draw.symmetric(4, -2, 2)),
            (i, x) -> Math.tanh(x));
    Term input = Term.constant(draw.vector(4, -1, 1));
    var net = Network.builder();
    var cells = system.addTo(net, "x", input).startingAt(draw.vector(4, -1, 1));
    var sim = net.build().simulate(Integrator.rk4(1e-4));
    Probe probe = sim.record(system.liapunov(cells, input), 1e-4);
    sim.run(1e-4);
    double expected = 0;
    for (int i = 0; i < 4; i++) {
      expected -= Math.pow(sim.rates(cells)[i] / Math.cosh(sim.value(cells, i)), 2) / 2;
    }
    sim.run(1e-4);
    double[] v = probe.recording().trace(0);
    assertThat((v[2] - v[0]) / 2e-4).isCloseTo(expected, within(1e-5 * -expected));
  }

  @Test
  void itAlsoFallsAlongARunOfAShuntingLayerBuiltElsewhere() {
    double[] input = {0.1, 0.3, 0.2};
    var net = Network.builder();
    var field = CompetitiveField.addTo(net, "x", Term.constant(input), Signal.power(2));
    field.startingAt(0.6, 0.05, 0.1);
    var sim = net.build().simulate(Integrator.rk4(0.02));
    var system =
        CohenGrossberg.of(
            (i, x) -> x,
            (i, x) -> x + input[i] / x - 0.1 - input[i],
            Pathway.dense(new double[][] {{1, 1, 1}, {1, 1, 1}, {1, 1, 1}}),
            (i, x) -> x * x);
    Probe probe = sim.record(system.liapunov(field, NO_INPUT, 0.5), 0.2);
    sim.run(10);

    assertThat(largestRise(probe.recording().trace(0))).isNegative();
    assertThatThrownBy(() -> sim.values(system.liapunov(field, NO_INPUT)))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("not finite at activity 0");
  }

  @Test
  void itCanRiseForAsymmetricCoefficients() {
    var system = CohenGrossberg.mayLeonard(0.5, 2);
    var net = Network.builder();
    var species = system.addTo(net, "x", NO_INPUT).startingAt(0.6, 0.3, 0.1);
    var sim = net.build().simulate(Integrator.rk4(0.1));
    Probe probe = sim.record(system.liapunov(species, NO_INPUT), 1);
    sim.run(50);
    assertThat(largestRise(probe.recording().trace(0))).isGreaterThan(0.01);
  }

  @Test
  void theIntegralIsAccurateAcrossACorner() {
    assertThat(Stieltjes.integral(Math::exp, x -> Math.max(x - 0.3, 0), -1, 2))
        .isCloseTo(Math.exp(2) - Math.exp(0.3), within(1e-10));
  }

  @Test
  void mayLeonardsSpeciesTakeTurnsForEver() {
    var system = CohenGrossberg.mayLeonard(0.5, 1.5);
    var net = Network.builder();
    var species = system.addTo(net, "x", NO_INPUT).startingAt(0.6, 0.3, 0.1);
    var sim = net.build().simulate(Integrator.rk4(0.05));
    for (int turn = 0; turn < 15; turn++) {
      assertThat(sim.runUntil(species.select(2 * turn % 3).anyAbove(0.55), 15).reached()).isTrue();
    }
    assertThat(Draws.range(sim.rates(species))).isGreaterThan(0.01);
  }
}
