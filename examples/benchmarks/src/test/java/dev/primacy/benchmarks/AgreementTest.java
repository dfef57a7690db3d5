package dev.primacy.benchmarks;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the baselines computing what the library computes. */
class AgreementTest {
  @ParameterizedTest
  @CsvSource({
    "field, fieldByHand, 100",
    "store, storeByHand, 7",
    "listParse, listParseByHand, 7",
    "linearSurround, denseSurround, 4"
  })
  void bothSidesComputeTheSame(String ours, String baseline, int size) {
    assertThatNoException().isThrownBy(() -> Agreement.require(ours, size, baseline, size));
  }

  @Test
  void aDifferenceIsCaught() {
    assertThatThrownBy(() -> Agreement.require("store", 7, "listParseByHand", 7))
        .hasMessageContaining("counterpart");
  }
}
