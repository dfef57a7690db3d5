package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OnCenterOffSurroundTest {
  /** The activities after some multiples of the time constant, 1 / (A + I). */
  private static double[] response(
      double decay, double ceiling, double multiples, double... input) {
    var net = Network.builder();
    var light = net.input("light", input.length);
    var cells = OnCenterOffSurround.addTo(net, "x", light).decay(decay).bounds(0, ceiling);
    var sim = net.build().simulate(Integrator.adaptive(1e-11));
    sim.set(light, input);
    sim.run(multiples / (decay + Draws.sum(input)));
    return sim.values(cells);
  }

  @Property(tries = 30, seed = "1")
  void followsTheTimeCourseOfEquation16(@ForAll long seed) {
    var draw = new Draws(seed);
    double[] pattern = draw.pattern(draw.count(1, 8));
    double a = draw.number(0.1, 2);
    double b = draw.number(0.5, 3);
    double total = draw.number(0.1, 5);
    double t = draw.number(0, 2);
    double gain = b * total / (a + total) * (1 - Math.exp(-(a + total) * t));
    assertThat(response(a, b, (a + total) * t, Draws.scaled(pattern, total)))
        .containsExactly(Draws.scaled(pattern, gain), within(1e-10));
  }

  @Property(tries = 10, seed = "2")
  void keepsRatiosOverSixOrdersOfMagnitude(@ForAll long seed) {
    double[] pattern = new Draws(seed).pattern(5);
    for (int power = -3; power <= 3; power++) {
      double[] activity = response(1, 1, 30, Draws.scaled(pattern, Math.pow(10, power)));
      assertThat(Draws.relative(activity)).containsExactly(pattern, within(1e-10));
    }
  }

  @Property(tries = 30, seed = "3")
  void aBrighterSurroundShiftsTheCurveByEquation19(@ForAll long seed) {
    var draw = new Draws(seed);
    double center = Math.exp(draw.number(-3, 6));
    double dim = draw.number(0, 5);
    double bright = draw.number(10, 1000);
    double shift = Math.log((2 + bright) / (2 + dim));
    assertThat(response(2, 1, 30, center * Math.exp(shift), bright)[0])
        .isCloseTo(response(2, 1, 30, center, dim)[0], within(1e-10));
  }
}
