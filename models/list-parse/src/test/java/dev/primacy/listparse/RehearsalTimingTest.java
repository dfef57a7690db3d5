package dev.primacy.listparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RehearsalTimingTest {
  @Test
  void theClosedFormAgreesWithSteppingTheEquations() {
    double[] shares = {0.9, 0.3, 0.7};
    double[] stepped = {5, 0, 0};
    double step = 1e-4;
    double wave = 0;
    for (int output = 0; output < shares.length; output++) {
      for (double charged = 0; charged < 1; charged += step * wave * shares[output] / 4) {
        wave += step * (1 - wave) / 12;
        stepped[output] += step;
      }
    }
    assertThat(new RehearsalTiming(12, 4).latencies(shares)).containsExactly(stepped, within(1e-3));
  }

  @Test
  void anItemWithoutAShareIsRefused() {
    assertThatThrownBy(() -> new RehearsalTiming(1, 1).latencies(0))
        .hasMessageContaining("a share");
  }
}
