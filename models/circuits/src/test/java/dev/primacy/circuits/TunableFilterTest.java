package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TunableFilterTest {
  private static final TunableFilter FILTER = TunableFilter.builder().build();

  /** The contrast during a pattern, and what is stored long after it. */
  private static double[][] respond(TunableFilter filter, double[] pattern, double arousal) {
    var net = Network.builder();
    var input = net.input("input", pattern.length);
    var layers = filter.addTo(net, "filter", input, Term.constant(arousal));
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.1));
    sim.present(input, Stimulus.pattern(pattern).lasting(5));
    sim.run(4.9);
    double[] contrast = sim.values(layers.contrast());
    sim.run(200);
    return new double[][] {contrast, sim.values(layers.stored())};
  }

  private static long countStored(double[] sorted, double arousal) {
    double[] stored = respond(FILTER, sorted, arousal)[1];
    long quenched = Arrays.stream(stored).filter(y -> y < 1e-6).count();
    assertThat(Arrays.stream(stored).skip(quenched)).allMatch(y -> y > 0.1);
    return stored.length - quenched;
  }

  @Property(tries = 15, seed = "1")
  void aUniformPatternIsSuppressedOnlyByTheBalance(@ForAll long seed) {
    var draw = new Draws(seed);
    double[] uniform = new double[draw.count(2, 20)];
    Arrays.fill(uniform, Math.pow(10, draw.number(-1, 3)));
    for (double[] layer : respond(FILTER, uniform, draw.number(0, 100))) {
      assertThat(layer).containsExactly(new double[uniform.length], within(1e-12));
    }
    var unbalanced = FILTER.toBuilder().set("balance", 0).build();
    for (double[] layer : respond(unbalanced, uniform, 100)) {
      assertThat(Arrays.stream(layer)).allMatch(x -> x > 0.02);
    }
  }

  @Property(tries = 15, seed = "2")
  void contrastIsTheExcessOverTheMean(@ForAll long seed) {
    var draw = new Draws(seed);
    int size = draw.count(2, 20);
    double[] shares = draw.pattern(size);
    double total = draw.number(5, 1000);
    double gain = size / (size - 1.0) * total / (1 + total);
    assertThat(respond(FILTER, Draws.scaled(shares, total), 0)[0])
        .containsExactly(
            Arrays.stream(shares).map(x -> gain * (x - 1.0 / size)).toArray(), within(1e-9));
  }

  @Property(tries = 15, seed = "3")
  void moreArousalStoresMoreOfTheLargestCells(@ForAll long seed) {
    var draw = new Draws(seed);
    double[] pattern = draw.vector(draw.count(16, 30), 0, 1);
    Arrays.sort(pattern);
    long[] counts =
        DoubleStream.of(0, 1, 3, 10, 30).mapToLong(a -> countStored(pattern, a)).toArray();
    assertThat(counts).isSorted();
    assertThat(counts[2]).isGreaterThan(counts[0]).isLessThan(counts[4]);
    assertThat(counts[0]).isPositive();
  }
}
