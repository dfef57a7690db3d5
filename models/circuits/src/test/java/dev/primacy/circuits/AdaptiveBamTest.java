package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AdaptiveBamTest {
  private static final Signal SIGNAL = w -> Math.tanh(2 * w);

  @Property(tries = 15, seed = "1")
  void activitiesAndWeightsConvergeTogetherFromAnyStart(@ForAll long seed) {
    var draw = new Draws(seed);
    var net = Network.builder();
    Term left = Term.constant(draw.vector(4, -1, 1));
    Term right = Term.constant(draw.vector(3, -1, 1));
    var bam = AdaptiveBam.addTo(net, "bam", left, right, SIGNAL, 1);
    bam.left().startingAt(draw.vector(4, -2, 2));
    bam.right().startingAt(draw.vector(3, -2, 2));
    bam.weights().startingAt(draw.vector(12, -2, 2));
    var sim = net.build().simulate(Integrator.rk4(0.1));

    assertThat(sim.runUntilSettled(1e-9, 1000).reached()).isTrue();
    double product =
        SIGNAL.apply(sim.value(bam.left(), 1)) * SIGNAL.apply(sim.value(bam.right(), 0));
    assertThat(sim.value(bam.weights(), 1)).isCloseTo(product, within(1e-8));
  }

  @Property(tries = 8, seed = "2")
  void eitherSideRecallsTheOtherOfTwoStoredPairs(@ForAll long seed) {
    var draw = new Draws(seed);
    double[][][] pairs = {orthogonal(draw.signs(8)), orthogonal(draw.signs(6))};
    var net = Network.builder();
    List<Input> inputs = List.of(net.input("left", 8), net.input("right", 6));
    var bam = AdaptiveBam.addTo(net, "bam", inputs.get(0), inputs.get(1), SIGNAL, 0.01);
    var sim = net.build().simulate(Integrator.rk4(0.1));
    for (int trial = 0; trial < 20; trial++) {
      sim.reset();
      sim.set(inputs.get(0), pairs[0][trial % 2]);
      sim.set(inputs.get(1), pairs[1][trial % 2]);
      sim.run(5);
    }
    for (int test = 0; test < 4; test++) {
      int side = test / 2;
      sim.reset();
      sim.present(inputs.get(side), Stimulus.pattern(pairs[side][test % 2]).lasting(2));
      sim.run(5);
      assertThat(sim.values((side == 0 ? bam.right() : bam.left()).through(SIGNAL)))
          .containsExactly(pairs[1 - side][test % 2], within(0.01));
    }
  }

  private static double[][] orthogonal(double[] signs) {
    double[] other =
        IntStream.range(0, signs.length)
            .mapToDouble(i -> i % 2 == 0 ? signs[i] : -signs[i])
            .toArray();
    return new double[][] {signs, other};
  }
}
