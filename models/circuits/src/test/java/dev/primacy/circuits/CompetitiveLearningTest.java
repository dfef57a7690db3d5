package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CompetitiveLearningTest {
  private static final CompetitiveLearning CIRCUIT = CompetitiveLearning.builder().build();

  /** A pattern on the item's own three cells, over a faint background. */
  private static double[] sparse(Draws draw, int item, int items) {
    double[] pattern = draw.vector(3 * items, 0, 0.02);
    System.arraycopy(draw.vector(3, 0.5, 1), 0, pattern, 3 * item, 3);
    return pattern;
  }

  /** Shows a pattern and then a gap, and returns a term's values at the pattern's end. */
  private static double[] show(Simulation sim, Input input, double[] pattern, Term read) {
    sim.present(input, Stimulus.pattern(pattern).lasting(3));
    sim.run(2.9);
    double[] values = sim.values(read);
    sim.run(1.1);
    return values;
  }

  @Property(tries = 10, seed = "1")
  void sparsePatternsGetDistinctStableCategoriesInAnyOrder(@ForAll long seed) {
    var draw = new Draws(seed);
    int items = draw.count(2, 6);
    double[][] patterns = new double[items][];
    Arrays.setAll(patterns, item -> sparse(draw, item, items));
    var net = Network.builder();
    var input = net.input("input", 3 * items);
    var layers = CIRCUIT.addTo(net, "c", input, items + draw.count(0, 3), seed);
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.05));
    int[] category = new int[items];
    Arrays.setAll(category, k -> Draws.largest(show(sim, input, patterns[k], layers.choice())));
    assertThat(category).doesNotHaveDuplicates();

    for (int trial = 0; trial < 8 * items; trial++) {
      int k = trial < 4 * items ? draw.count(0, items - 1) : trial % items;
      double[] choice =
          show(sim, input, Draws.scaled(patterns[k], draw.number(0.01, 100)), layers.choice());
      assertThat(choice[category[k]]).isGreaterThan(0.8).isEqualTo(Draws.sum(choice));
    }
    double[][] weights = sim.matrix(layers.instars());
    for (int k = 0; k < items; k++) {
      assertThat(weights[category[k]]).containsExactly(Draws.relative(patterns[k]), within(1e-4));
    }
  }

  @Test
  void aDenseRunOfPatternsRecodesACategory() {
    var net = Network.builder();
    var input = net.input("input", 3);
    var layers = CIRCUIT.addTo(net, "c", input, 2, 1);
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.05));
    double[] first = {1, 0, 0};
    int before = Draws.largest(show(sim, input, first, layers.choice()));
    for (int drift = 0; drift <= 10; drift++) {
      show(sim, input, new double[] {10 - drift, drift, 0}, layers.choice());
    }
    assertThat(Draws.largest(show(sim, input, first, layers.choice()))).isNotEqualTo(before);
  }

  @Property(tries = 8, seed = "2")
  void aLearnedMapReadsOutItsTargets(@ForAll long seed) {
    var draw = new Draws(seed);
    double[][] targets = new double[4][];
    Arrays.setAll(targets, k -> draw.vector(5, 0, 1));
    var net = Network.builder();
    var input = net.input("input", 12);
    var target = net.input("target", 5);
    var map = CIRCUIT.addMapTo(net, "map", input, target, 6, seed);
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.05));
    for (int trial = 0; trial < 16; trial++) {
      sim.set(target, targets[trial % 4]);
      show(sim, input, sparse(draw, trial % 4, 4), map.output());
    }
    sim.set(target, 0);
    for (int trial = 0; trial < 8; trial++) {
      assertThat(show(sim, input, sparse(draw, trial % 4, 4), map.output()))
          .containsExactly(targets[trial % 4], within(0.03));
    }
  }
}
