package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.store.Store;
import dev.primacy.testkit.Generators;
import dev.primacy.testkit.MemoryCheck;
import dev.primacy.testkit.NetworkCheck;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The testkit aimed at a network that takes patterns, and at a model's memory. */
class OwnNetworkTest {
  @Provide
  Arbitrary<double[]> patterns() {
    return Generators.patterns(4);
  }

  @Property(seed = "1", tries = 10)
  void myLayerFactorsPatternFromEnergy(@ForAll("patterns") double[] pattern) {
    var net = Network.builder();
    var input = net.input("input", 4);
    var x = net.shunting("x", 4).decay(1).excitedBy(input).inhibitedBy(input.offSurround());

    NetworkCheck.of(net.build(), input, x, pattern)
        .lasting(1)
        .isNormalized(1)
        .keepsRatiosAt(100, 1e-6)
        .isSymmetricUnder(new int[] {1, 2, 3, 0}, 1e-6)
        .survivesHalving(Integrator::rk4, 0.02, 1e-6);
  }

  @Test
  void aModelsMemoryNeedsNoNumbers() {
    MemoryCheck.of(Store.builder().build(), List.of("B", "A", "C")).storesPrimacy().isNormalized(1);
  }
}
