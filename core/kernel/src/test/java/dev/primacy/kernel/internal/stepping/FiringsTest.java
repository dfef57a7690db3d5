package dev.primacy.kernel.internal.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FiringsTest {
  @Test
  void roomEndsAtTheLimitUnlessTheOldestAreDropped() {
    var firings = new Firings(3, false);
    firings.add(0.5, 0);
    assertThat(firings.hasRoomFor(2)).isTrue();
    assertThat(firings.hasRoomFor(3)).isFalse();
    assertThat(new Firings(3, true).hasRoomFor(4)).isTrue();
  }
}
