package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CompetitiveFieldTest {
  private static final double DECAY = 0.1;

  private static double[] stored(Signal signal, double... start) {
    var net = Network.builder();
    var field = CompetitiveField.addTo(net, "x", net.input("input", start.length), signal);
    field.startingAt(start);
    var sim = net.build().simulate(Integrator.adaptive(1e-10));
    assertThat(sim.runUntilSettled(1e-9, 5000).reached()).isTrue();
    return sim.values(field);
  }

  @Property(tries = 20, seed = "1")
  void aLinearSignalKeepsThePatternAndNormalizesItsTotal(@ForAll long seed) {
    var draw = new Draws(seed);
    double[] pattern = draw.pattern(draw.count(2, 8));
    double gain = draw.number(0.3, 3);
    assertThat(stored(Signal.linear(gain), Draws.scaled(pattern, draw.number(0.001, 1))))
        .containsExactly(Draws.scaled(pattern, 1 - DECAY / gain), within(1e-7));
  }

  @Property(tries = 20, seed = "2")
  void aSlowerThanLinearSignalFlattensIt(@ForAll long seed) {
    var draw = new Draws(seed);
    double[] activity =
        stored(Signal.slowerThanLinear(draw.number(0.1, 1)), draw.pattern(draw.count(2, 8)));
    assertThat(Draws.range(activity)).isLessThan(1e-7);
    assertThat(activity[0]).isGreaterThan(0.05);
  }

  @Property(tries = 20, seed = "3")
  void aFasterThanLinearSignalKeepsOnlyTheLargest(@ForAll long seed) {
    var draw = new Draws(seed);
    double[] pattern = draw.pattern(draw.count(2, 6));
    double[] expected = new double[pattern.length];
    // The stable root of Eq. 25, x = A / (1 - x).
    expected[Draws.largest(pattern)] = (1 + Math.sqrt(1 - 4 * DECAY)) / 2;
    assertThat(stored(Signal.power(2), pattern)).containsExactly(expected, within(1e-7));
  }

  @Test
  void aFasterThanLinearSignalSuppressesWhatLiesBelowTheUnstableRoot() {
    double root = (1 - Math.sqrt(1 - 4 * DECAY)) / 2;
    assertThat(stored(Signal.power(2), 0.99 * root, 0)[0]).isLessThan(1e-7);
    assertThat(stored(Signal.power(2), 1.01 * root, 0)[0]).isGreaterThan(0.8);
  }

  @Property(tries = 20, seed = "4")
  void aSigmoidQuenchesTheSmallAndStoresSeveralOfTheLarge(@ForAll long seed) {
    var draw = new Draws(seed);
    double[] start = draw.vector(8, 0.01, 0.2);
    Arrays.sort(start);
    start[0] = 0.005;
    double[] activity = stored(Signal.sigmoid(0.1), start);
    long quenched = Arrays.stream(activity).filter(x -> x < 1e-6).count();
    assertThat(quenched).isBetween(1L, 6L);
    assertThat(Arrays.stream(activity).skip(quenched)).allMatch(x -> x > 0.1);
  }

  @Test
  void anInputIsStillHeldLongAfterItEnds() {
    var net = Network.builder();
    var input = net.input("input", 3);
    var field = CompetitiveField.addTo(net, "x", input, Signal.power(2));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    sim.present(input, Stimulus.pattern(0.2, 0.5, 0.3).lasting(1));
    sim.run(200);
    assertThat(sim.values(field)).containsExactly(new double[] {0, 0.887, 0}, within(1e-3));
  }
}
