package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ActivityLawsTest {
  @Property(seed = "1", tries = 200)
  void shuntingActivityStaysInBoundsAtAnyStepAndInput(
      @ForAll @DoubleRange(min = 0, max = 2) double floor,
      @ForAll @DoubleRange(min = 0.1, max = 5) double ceiling,
      @ForAll @IntRange(min = -3, max = 9) int inputExponent,
      @ForAll @DoubleRange(min = 0.01, max = 50) double step,
      @ForAll long seed) {
    var net = Network.builder();
    Noise noise = Noise.uniform(0, Math.pow(10, inputExponent));
    var x = net.shunting("x", 4).decay(0.1).bounds(-floor, ceiling);
    x.excitedBy(net.input("on", 4).withNoise(noise, 3 * step).times(Term.constant(1, 0, 1, 0.01)))
        .inhibitedBy(
            net.input("off", 4).withNoise(noise, 2 * step).times(Term.constant(0, 1, 1, 1)));
    var sim = net.build().simulate(Integrator.exponentialMidpoint(step), seed);
    for (int k = 0; k < 20; k++) {
      sim.run(step);
      assertThat(sim.holds(x.allAbove(-floor - 1e-12).and(x.allBelow(ceiling + 1e-12)))).isTrue();
    }
  }

  @Property(seed = "2", tries = 50)
  void theGeneralizedEquationReducesToTheOtherTwo(
      @ForAll @DoubleRange(min = -0.5, max = 2) double x,
      @ForAll @DoubleRange(min = 0, max = 9) double on,
      @ForAll @DoubleRange(min = 0, max = 9) double off) {
    var net = Network.builder();
    Layer[] layers = {
      net.additive("additive", 1),
      net.generalized("asAdditive", 1).excitationFactor(1, 0).inhibitionFactor(1, 0),
      net.shunting("shunting", 1).bounds(-0.5, 2),
      net.generalized("asShunting", 1).excitationFactor(2, 1).inhibitionFactor(0.5, 1),
      net.generalized("neither", 1).excitationFactor(2, 0.3).inhibitionFactor(0.5, 0.7)
    };
    for (Layer layer : layers) {
      layer.decay(0.4).startingAt(x).excitedBy(Term.constant(on)).inhibitedBy(Term.constant(off));
    }
    double additive = -0.4 * x + on - off;
    double shunting = -0.4 * x + (2 - x) * on - (0.5 + x) * off;
    double[] expected = {
      additive, additive, shunting, shunting, -0.4 * x + (2 - 0.3 * x) * on - (0.5 + 0.7 * x) * off
    };
    var sim = net.build().simulate(Integrator.euler(1));
    for (int k = 0; k < layers.length; k++) {
      assertThat(sim.rates(layers[k])[0]).isCloseTo(expected[k], within(1e-12));
    }
  }

  @Test
  void aGateScalesTheWholeEquationAndHoldsTheCellWhenShut() {
    var net = Network.builder();
    var gate = net.input("gate", 2);
    var x = net.shunting("x", 2).decay(1).startingAt(0.3).rate(5).gatedBy(gate);
    x.drivenBy(Term.constant(2)).shuntedBy(x.sum());
    var sim = net.build().simulate(Integrator.rk4(0.01));
    sim.set(gate, 0, 0.5);
    assertThat(sim.rates(x)[1]).isCloseTo(5 * 0.5 * (-0.3 + 2 - 0.3 * 0.6), within(1e-12));
    sim.run(1);
    assertThat(sim.value(x, 0)).isEqualTo(0.3);
  }

  @Property(seed = "3", tries = 30)
  void aHabituativeGateSettlesAtItsClosedForm(
      @ForAll @DoubleRange(min = 0, max = 3) double signal,
      @ForAll @DoubleRange(min = 0.01, max = 1) double recovery,
      @ForAll @DoubleRange(min = 0, max = 1) double linear,
      @ForAll @DoubleRange(min = 0, max = 3) double quadratic,
      @ForAll @DoubleRange(min = 0.5, max = 3) double capacity) {
    var net = Network.builder();
    var z =
        net.habituativeGate("z", Term.constant(signal))
            .recovery(recovery)
            .capacity(capacity)
            .depletion(linear, quadratic);
    var sim = net.build().simulate(Integrator.exponentialMidpoint(5));
    assertThat(sim.value(z, 0)).isEqualTo(capacity);
    assertThat(sim.runUntilSettled(1e-12, 1e4).reached()).isTrue();
    assertThat(sim.value(z, 0))
        .isCloseTo(
            capacity * recovery / (recovery + linear * signal + quadratic * signal * signal),
            within(1e-9));
  }
}
