package dev.primacy.kernel.internal.loops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.kernel.internal.graph.Connections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorLoopsTest {
  @ParameterizedTest
  @CsvSource({"32, 128, true", "31, 999, false", "32, 127, false", "4096, 1, true"})
  void onlyLongRowsOfLargeFiltersAreWorthVectors(int sources, int targets, boolean large) {
    var dense = new Connections(sources, targets, new int[0], new int[0]);
    assertThat(Vectors.isLarge(dense)).isEqualTo(large);
    assertThat(Vectors.suit(dense)).isEqualTo(large && Vectors.WIDTH > 0);
  }
}
