package dev.primacy.kernel.internal.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowsTest {
  @Test
  void aRowWithItsHeaderFillsWholeCacheLines() {
    assertThat(IntStream.of(48, 54, 55, 256).map(Rows::widthFrom)).containsExactly(54, 54, 62, 262);
  }

  @Test
  void noArrayIsHandedOutTwiceOrAtAnotherSize() {
    var rows = new Rows(2, 6);
    for (int size : new int[] {6, 1, 6, 6}) {
      double[] row = rows.take(size);
      assertThat(row).hasSize(size).containsOnly(0);
      row[0] = 1;
    }
  }
}
