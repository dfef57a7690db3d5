package dev.primacy.kernel.internal.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintTest {
  /** A lane uses the weights, and a lone trial the sum, so the two must agree. */
  @ParameterizedTest
  @ValueSource(ints = {3, 7, 32, 33, 43, 255})
  void eachCellCountsWithItsWeightAndNeighboursDiffer(int size) {
    var node = new Node(new Operation.State(0), size, List.of(), "x");
    var print = new Fingerprint(new Graph.Variable(0, node, false, node, null, null, null));
    double[] weights = Fingerprint.weights(size);
    for (int cell = 0; cell < size; cell++) {
      double[][] state = new double[1][size];
      double[][] other = new double[1][size];
      state[0][cell] = 2;
      other[0][cell] = 3;
      assertThat(print.of(state)).isCloseTo(2 * weights[cell], within(1e-14));
      assertThat(print.ofBoth(state, other)).isCloseTo(2 * weights[cell], within(1e-14));
      assertThat(print.second()).isCloseTo(3 * weights[cell], within(1e-14));
      assertThat(weights[cell]).isBetween(0.1, 1.0).isNotEqualTo(cell > 0 ? weights[cell - 1] : 0);
    }
  }
}
