package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Term;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HartlineRatliffTest {
  @Test
  void anEdgeGetsABrightAndADarkBand() {
    double[] step = IntStream.range(0, 40).mapToDouble(i -> i < 20 ? 1 : 2).toArray();
    var eye = HartlineRatliff.line(40, 3, 0.08, 0.1);
    var net = Network.builder();
    var dynamic = eye.addTo(net, "eye", Term.constant(step), 1);
    var sim = net.build().simulate(Integrator.rk4(0.1));
    double[] r = sim.values(eye.steady(Term.constant(step)));

    assertThat(r[10]).isCloseTo((1 + 0.48 * 0.1) / 1.48, within(1e-3));
    assertThat(r[19]).isLessThan(r[10] - 0.1);
    assertThat(r[20]).isGreaterThan(r[30] + 0.1);
    assertThat(sim.values(dynamic.response())).as("before inhibition builds up").isEqualTo(step);
  }

  @Property(tries = 25, seed = "1")
  void theDynamicFormSettlesOnTheSolutionOfEquation4(@ForAll long seed) {
    var draw = new Draws(seed);
    int size = draw.count(2, 8);
    double[][] k = new double[size][];
    double[][] thresholds = new double[size][];
    Arrays.setAll(k, i -> draw.vector(size, 0, 0.9 / size));
    Arrays.setAll(thresholds, i -> draw.vector(size, 0, 1));
    double[] e = draw.vector(size, 0, 3);
    var eye = HartlineRatliff.of(k, thresholds);
    var net = Network.builder();
    var dynamic = eye.addTo(net, "eye", Term.constant(e), draw.number(0.2, 2));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    double[] r = sim.values(eye.steady(Term.constant(e)));

    for (int i = 0; i < size; i++) {
      double expected = e[i];
      for (int j = 0; j < size; j++) {
        expected -= k[i][j] * Math.max(r[j] - thresholds[i][j], 0);
      }
      assertThat(r[i]).isCloseTo(expected, within(1e-11));
    }
    sim.runUntilSettled(1e-10, 500);
    assertThat(sim.values(dynamic.response())).containsExactly(r, within(1e-8));
  }

  @Test
  void aRingOfStrongOneWayInhibitionIsRefusedRatherThanGuessed() {
    double[][] ring = {{0, 3, 0}, {0, 0, 3}, {3, 0, 0}};
    var eye = HartlineRatliff.of(ring, new double[3][3]);
    var net = Network.builder();
    eye.addTo(net, "eye", Term.constant(1), 1);
    var sim = net.build().simulate(Integrator.rk4(0.1));
    assertThatThrownBy(() -> sim.values(eye.steady(Term.constant(1, 1, 1))))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("no steady response");
  }
}
