package dev.primacy.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.experiments.Standing.Difference;
import org.junit.jupiter.api.Test;

class ComparingModelsTest {
  @Test
  void theFitFindsTheWeightThatMadeTheTrials() {
    assertThat(ComparingModels.recoverForwardWeight()).isCloseTo(5, within(0.35));
  }

  @Test
  void aUsersPositionalModelBeatsTheGradientOnPositionalData() {
    Difference lead = ComparingModels.compareOwnModel();
    assertThat(lead.perResponse()).isGreaterThan(2 * lead.standardError());
  }
}
